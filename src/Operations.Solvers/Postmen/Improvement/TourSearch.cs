using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Postmen.Tours;
using Operations.Solvers.Search;

namespace Operations.Solvers.Postmen.Improvement;

/// <summary>Improves an incumbent until the budget is spent or the plan meets its bound. It may be run several times.</summary>
internal sealed class TourSearch(TourProblem problem, Incumbent incumbent, long seed)
{
    private const int FirstMovesPerService = 100;
    private const int Growth = 5;
    private const int MostMovesPerPair = 100;
    private static readonly Annealing Heat = new(0.5, 0.03);

    private readonly Rng _seeds = new(seed);
    private LinkTable? _table;
    private int _round;

    /// <summary>Larger problems are searched a window at a time, and need no table of all distances.</summary>
    public static bool FitsOneTable(TourProblem problem) => problem.Services.Length <= (problem.Goal == TourGoal.Total ? 1000 : 300);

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
            var (size, lastShare) = ((long)problem.Services.Length, 0.0);
            for (var round = firstRound; round - firstRound < mostRounds && !incumbent.IsProved && !budget.IsSpent; round++)
            {
                // Short rounds come first, since they settle most small problems. One that would leave too little for a longer one takes it all.
                var (startShare, longest) = (budget.ShareUsed, MostMovesPerPair * size * size);
                var isLast = 4 * Growth * lastShare > 1 - startShare;
                var moves = isLast ? longest : (long)Math.Min(FirstMovesPerService * size * Math.Pow(Growth, round), longest);
                annealer.Cool(incumbent.Tours, Heat, moves, budget);
                (_round, lastShare) = (round + 1, budget.ShareUsed - startShare);
            }
        });
    }
}
