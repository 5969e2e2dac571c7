using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Postmen.Tours;
using Operations.Solvers.Search;

namespace Operations.Solvers.Postmen.Improvement;

/// <summary>Improves an incumbent until the budget is spent or the plan meets its bound. It may be run several times.</summary>
internal sealed class TourSearch(TourProblem problem, Incumbent incumbent, long seed)
{
    private readonly Rng _seeds = new(seed);
    private LinkTable? _table;
    private int _round;

    /// <summary>Larger problems are searched a window at a time, and need no table of all distances.</summary>
    public static bool FitsOneTable(TourProblem problem) => problem.Services.Length <= (problem.Goal == TourGoal.Total ? 1000 : Knobs.Get("DL", 300));

    public void Run(Budget budget, int threads = 1, int mostRounds = int.MaxValue)
    {
        if (incumbent.IsProved || budget.IsSpent || problem.Services.Length == 0)
        {
            return;
        }

        if (!FitsOneTable(problem))
        {
            new WindowSearch(problem, incumbent, _seeds).Run(budget, threads);
            return;
        }

        _table ??= new LinkTable(problem, incumbent.Tours, new PathSearch(problem.Graph));
        var firstRound = _round;
        Workers.Run(threads, _seeds, rng =>
        {
            var annealer = new Annealer(problem, _table, incumbent, rng);
            for (var round = firstRound; round - firstRound < mostRounds && !incumbent.IsProved && !budget.IsSpent; round++)
            {
                // Short rounds come first, since they settle most small problems.
                var size = problem.Services.Length;
                var iterations = Math.Min(100 * size * Math.Pow(Knobs.Get("GR", 5), round), Knobs.Get("CAP", 100) * size * size);
                annealer.Cool(incumbent.Tours, problem.Goal == TourGoal.Total ? new Annealing(Knobs.Get("T0", 0.5), Knobs.Get("T1", 0.03)) : new Annealing(Knobs.Get("T0", 10), Knobs.Get("T1", 0.5)), (long)iterations, budget);
                _round = round + 1;
            }
        });
    }
}
