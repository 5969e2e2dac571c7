using Operations.Roads.Graphs;
using Operations.Solvers.Search;

namespace Operations.Solvers.Connect.Exact;

/// <summary>
/// Branch and bound over who clears which link, leaving the order to a table of relaxed routes. Once the links span the components,
/// <see cref="ScheduleSearch"/> times them, and shortcuts are branched on only where a schedule relies on them.
/// </summary>
internal sealed class AssignmentSearch
{
    // Effort grows steeply with the target, so the low ones cost little, and raise the bound in case time runs out.
    private static readonly double[] ShareOfGap = [0.3, 0.5, 0.65, 0.8, 1];

    private readonly ClearanceGraph _graph;
    private readonly BestSoFar<ClearingJob[]> _best;
    private readonly Meter _meter;
    private readonly Assignment _assignment;
    private readonly ScheduleSearch _schedules;
    private readonly LinkChoices _choices;
    private readonly DisjointSets[] _joinedAt;
    private long _target;
    private bool _outgrewTable;

    private AssignmentSearch(ClearanceGraph graph, EarliestTimes earliest, BestSoFar<ClearingJob[]> best, Meter meter)
    {
        (_graph, _best, _meter) = (graph, best, meter);
        _assignment = new Assignment(graph, earliest, meter);
        _schedules = new ScheduleSearch(graph, _assignment, meter);
        _choices = new LinkChoices(graph, _assignment);
        _joinedAt = Array.ConvertAll(new int[graph.Components], _ => new DisjointSets(graph.Components));
    }

    private bool IsStopped => _meter.IsSpent || _outgrewTable;

    /// <summary>Raises the bound, and improves the plan, until they meet or the budget is spent.</summary>
    public static void Prove(ClearanceGraph graph, EarliestTimes earliest, BestSoFar<ClearingJob[]> best, Budget budget)
    {
        if (best.IsOptimal || budget.IsSpent)
        {
            return;
        }

        var search = new AssignmentSearch(graph, earliest, best, new Meter(budget));
        var (floor, gap) = (best.LowerBound, best.Cost - 1 - best.LowerBound);
        for (var probe = 0; probe < ShareOfGap.Length && !best.IsOptimal && !search.IsStopped; probe++)
        {
            search.RuleOut(floor + (long)(gap * ShareOfGap[probe]));
        }
    }

    private void RuleOut(long target)
    {
        _target = target;
        for (var crew = 0; crew < _graph.Crews; crew++)
        {
            _choices.Price(crew, _joinedAt[0], target);
        }

        Branch(0);
        if (!IsStopped)
        {
            _best.RaiseBound(_target + 1);
        }
    }

    private void Branch(int depth)
    {
        var joined = _joinedAt[depth];
        if (joined.SetCount == 1)
        {
            Schedule();
            return;
        }

        if (!_meter.Spend(_graph.Links.Length * (2 + _graph.Crews)))
        {
            return;
        }

        // Some link leaves the component chosen. Each branch rules out the links of the branches before it.
        var links = _choices.LinksToBranchOn(joined, _target);
        foreach (var link in links)
        {
            var (edge, next) = (_graph.Links[link], _joinedAt[depth + 1]);
            _assignment.IsDecided[edge] = true;
            next.CopyFrom(joined);
            _graph.Join(next, edge);
            for (var crew = 0; crew < _graph.Crews && !IsStopped; crew++)
            {
                if (_choices.FinishOf[crew][link] <= _target && !_assignment.HasIdleTwin(crew))
                {
                    var (set, finishes) = (Give(crew, edge), _choices.FinishOf[crew]);
                    _choices.Price(crew, next, _target);
                    Branch(depth + 1);
                    (_assignment.SetOf[crew], _choices.FinishOf[crew]) = (set, finishes);
                }
            }
        }

        foreach (var link in links)
        {
            _assignment.IsDecided[_graph.Links[link]] = false;
        }
    }

    private void Schedule()
    {
        while (!IsStopped && _schedules.TryFind(_target) && !IsStopped)
        {
            var timetable = new Timetable(_graph, _schedules.AssumedOpenings()).With(_schedules.Jobs);
            _meter.Spend(_graph.Nodes * _graph.Components);
            if (AssumedShortcut(timetable) is { } shortcut)
            {
                BranchOnShortcut(shortcut);
                return;
            }

            _best.Offer(_schedules.Jobs, timetable.Makespan);
            _target = timetable.Makespan - 1;
        }
    }

    private int? AssumedShortcut(Timetable timetable)
    {
        int? slowest = null;
        foreach (var route in timetable.Routes)
        {
            foreach (var (edge, _, _, _, _, _) in route.Steps)
            {
                if (
                    _graph.IsBlocked[edge]
                    && !_assignment.IsDecided[edge]
                    && (slowest is null || _graph.Duration[edge] > _graph.Duration[slowest.Value])
                )
                {
                    slowest = edge;
                }
            }
        }

        return slowest;
    }

    private void BranchOnShortcut(int edge)
    {
        _assignment.IsDecided[edge] = true;
        Schedule();
        for (var crew = 0; crew < _graph.Crews && !IsStopped; crew++)
        {
            if (!_assignment.HasIdleTwin(crew) && _assignment.FinishWith(crew, edge) <= _target)
            {
                var set = Give(crew, edge);
                Schedule();
                _assignment.SetOf[crew] = set;
            }
        }

        _assignment.IsDecided[edge] = false;
    }

    // Returns the crew's jobs as they were.
    private JobSet Give(int crew, int edge)
    {
        var set = _assignment.SetOf[crew];
        _assignment.SetOf[crew] = _assignment.Table.With(set, edge);
        _outgrewTable |= set.Edges.Length + 1 >= JobSets.MostEdges;
        return set;
    }
}
