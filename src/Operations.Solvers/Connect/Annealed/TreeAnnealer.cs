using Operations.Solvers.Search;

namespace Operations.Solvers.Connect.Annealed;

/// <summary>Simulated annealing over <see cref="TreeMoves"/>, in rounds that each start from the best plan of this thread.</summary>
internal sealed class TreeAnnealer(ClearanceGraph graph, Rng rng, BestSoFar<ClearingJob[]> best, int thread)
{
    // The makespan alone gives most moves no slope. So every crew's time counts a little, and time past the target in full.
    private const double WeightOfAllTime = 0.15;
    private const double TargetShare = 0.98;

    // Temperatures, as shares of the time that a job takes with its approach.
    private const double Hot = 0.1;
    private const double Cold = 0.005;
    private const int MovesPerCooling = 256;

    private readonly KeyDistances _open = KeyDistances.OverOpenEdges(graph);
    private readonly KeyDistances _direct = KeyDistances.OverAllEdges(graph);
    private readonly long[] _finish = new long[graph.Crews];
    private ClearingJob[] _jobs = [];
    private long _makespan;
    private double _target;

    public void Run(ClearingJob[] start, long makespan, Budget budget, bool briefly)
    {
        (_jobs, _makespan) = (start, makespan);
        var meter = new Meter(budget);
        var moves = (briefly ? 100L : 2000L) * (graph.Components + 2) * (graph.Components + 2);
        do
        {
            Round(moves, budget, meter);
        } while (!briefly && !meter.IsSpent && _makespan > best.LowerBound);
    }

    private void Round(long moves, Budget budget, Meter meter)
    {
        var plan = new TreePlan(graph, _jobs);
        var timing = new TreeTiming(graph, plan, _open, _direct);
        if (!TryFetchDistances(meter) || !timing.TryTime(ClearanceGraph.Never))
        {
            return;
        }

        Accept(plan, timing);
        var mover = new TreeMoves(graph, plan, timing, _direct, rng);
        var timePerJob = (double)_makespan * Math.Min(graph.Crews, _jobs.Length) / _jobs.Length;
        var (shareAtStart, temperature, climbs) = (budget.ShareUsed, 0.0, 0L);
        for (var move = 0L; move < moves && _makespan > best.LowerBound; move++)
        {
            if (move % MovesPerCooling == 0)
            {
                var cooled = Math.Max((double)move / moves, (budget.ShareUsed - shareAtStart) / Math.Max(1e-9, 1 - shareAtStart));
                temperature = timePerJob * Hot * Math.Pow(Cold / Hot, cooled);
                _target = TargetShare * _makespan;
            }

            if (mover.TryMove())
            {
                Judge(plan, timing, -temperature * Math.Log(1 - rng.NextDouble()));
            }

            if (!meter.Spend(10 + plan.Tree.Climbs - climbs + _open.TakeWork() + _direct.TakeWork()))
            {
                return;
            }

            climbs = plan.Tree.Climbs;
        }
    }

    // On a large graph these rows are most of the work, so the budget is asked between them.
    private bool TryFetchDistances(Meter meter) => Array.TrueForAll(_jobs, job =>
        {
            var (tail, head) = (graph.Tail[job.Arc], graph.Head(job.Arc));
            _ = _open[tail, tail] + _open[head, head];
            return meter.Spend(1 + _open.TakeWork());
        });

    private void Judge(TreePlan plan, TreeTiming timing, double tolerance)
    {
        // Most moves fail on the edited routes alone, before any wait is counted.
        var hoped = 0.0;
        foreach (var crew in plan.EditedCrews)
        {
            hoped += Cost(timing.WithoutWaits(crew)) - Cost(_finish[crew]);
        }

        if ((hoped <= tolerance || plan.ChangesShortcuts) && timing.TryTime(ClearanceGraph.Never) && Change(timing.Finish) <= tolerance)
        {
            Accept(plan, timing);
        }
        else
        {
            plan.Undo();
        }
    }

    private void Accept(TreePlan plan, TreeTiming timing)
    {
        plan.Keep();
        var makespan = 0L;
        for (var crew = 0; crew < _finish.Length; crew++)
        {
            makespan = Math.Max(makespan, _finish[crew] = timing.Finish[crew]);
        }

        if (makespan < _makespan)
        {
            (_jobs, _makespan) = ([.. timing.Jobs], makespan);
            best.Offer(_jobs, makespan, thread);
        }
    }

    private double Change(long[] finish)
    {
        var change = 0.0;
        for (var crew = 0; crew < finish.Length; crew++)
        {
            change += Cost(finish[crew]) - Cost(_finish[crew]);
        }

        return change;
    }

    private double Cost(long finish) => (WeightOfAllTime * finish) + (finish > _target ? finish - _target : 0);
}
