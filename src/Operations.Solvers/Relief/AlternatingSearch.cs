using Operations.Solvers.Relief.Exact;
using Operations.Solvers.Relief.Rebuilt;
using Operations.Solvers.Search;

namespace Operations.Solvers.Relief;

/// <summary>
/// Takes ever longer turns between the search for plans and the exact search, since either may be the one that ends the matter.
/// </summary>
internal static class AlternatingSearch
{
    private const long IterationsForFirstPlan = 200;
    private const long FirstTurn = 20_000;
    private const long LongestTurn = 50_000_000;

    /// <summary>Infeasibility shows as a bound past the horizon.</summary>
    public static void Run(Balances balances, BestSoFar<int[]> best, SolveOptions options)
    {
        var meters = new Meter[Math.Max(1, options.Threads)];
        var planners = new RuinAndRebuild[meters.Length];
        for (var thread = 0; thread < meters.Length; thread++)
        {
            meters[thread] = new Meter(options.Budget.Portion(1));
            planners[thread] = new RuinAndRebuild(balances, new Rng(options.Seed + ((long)thread << 32)), best, thread);
        }

        // One greedy sequence is tried however small the budget is, unless the instance makes even that slow.
        planners[0].Run(new Meter(Budget.OfIterations(IterationsForFirstPlan, options.Budget.Cancellation)), work: 1);
        var (exact, meter) = (new UrgentFirstSearch(balances), meters[0]);
        best.RaiseBound(exact.RootBound(new Meter(options.Budget.Portion(0.3))));
        for (var turn = FirstTurn; best.LowerBound <= Highest(balances, best) && !meter.IsSpent; turn = Math.Min(LongestTurn, turn * 3 / 2))
        {
            SearchThreads.Run(meters.Length, thread => planners[thread].Run(meters[thread], turn));
            Prove(
                exact,
                balances,
                best,
                meter,
                options.Exact ? 4 * turn
                    : best.Plan is null ? turn
                    : turn / 2
            );
        }
    }

    // The most periods that a better plan could have.
    private static long Highest(Balances balances, BestSoFar<int[]> best) => Math.Min(balances.Horizon, best.Cost - 1);

    // Low targets come first: they cost little beside the last, and raise the bound in case time runs out.
    private static void Prove(UrgentFirstSearch exact, Balances balances, BestSoFar<int[]> best, Meter meter, long work)
    {
        var (end, shareOfGap) = (meter.Work + work, best.Plan is null ? 1 : 0.25);
        while (best.LowerBound <= Highest(balances, best) && meter.Work < end)
        {
            var target = best.LowerBound + (long)(shareOfGap * (Highest(balances, best) - best.LowerBound));
            switch (exact.Exists(target, meter, end - meter.Work))
            {
                case true:
                    best.Offer(exact.Found, balances.Graph.PeriodsOf(exact.Found));
                    break;
                case false:
                    best.RaiseBound(target + 1);
                    shareOfGap = Math.Min(1, shareOfGap * 1.5);
                    break;
                default:
                    return;
            }
        }
    }
}
