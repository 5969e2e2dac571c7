using Operations.Solvers.Connect.Annealed;
using Operations.Solvers.Connect.Exact;
using Operations.Solvers.Connect.Paper;
using Operations.Solvers.Search;

namespace Operations.Solvers.Connect;

/// <summary>Routes crews so that a graph with blocked edges is connected as early as possible (K-ARCP).</summary>
public static class ConnectSolver
{
    // Past these sizes a proof is so unlikely that its time is better spent on the plan.
    private const int MostComponentsForQuickProof = 16;
    private const int MostComponentsForProof = 60;

    /// <summary>
    /// Anytime, and managed code only. Returns early once the plan is proved optimal. The first plan is made however small
    /// the budget is; only cancellation stops it. Infeasible means that clearing every edge would not connect the graph.
    /// </summary>
    public static RoutedResult Solve(ConnectInstance instance, SolveOptions options)
    {
        var graph = new ClearanceGraph(instance);
        if (!graph.CanBeConnected || FirstPlan.Build(graph, options.Budget.Cancellation) is not { } first)
        {
            return WithoutPlan(graph, options.Budget);
        }

        var best = new BestSoFar<ClearingJob[]>(options);
        var earliest = new EarliestTimes(graph);
        best.RaiseBound(earliest.LowerBound());
        best.Offer([.. first.Jobs], first.Makespan);
        if (graph.Components <= (options.Exact ? MostComponentsForProof : MostComponentsForQuickProof))
        {
            Anneal(graph, best, options, 0.15, briefly: true);
            AssignmentSearch.Prove(graph, earliest, best, options.Budget.Portion(options.Exact ? 0.9 : 0.3));
        }

        Anneal(graph, best, options, 0.98, briefly: false);
        return (best.Cost < first.Makespan ? new Timetable(graph).With(best.Plan!) : first).ToResult(best.LowerBound, options.Budget);
    }

    /// <summary>The method of Akbari and Salman: a model without timing, on OR-Tools, whose walks are then timed and repaired.</summary>
    public static RoutedResult SolveAsPaper(ConnectInstance instance, SolveOptions options)
    {
        var graph = new ClearanceGraph(instance);
        if (!graph.CanBeConnected || RelaxedModel.Solve(graph, options) is not { } relaxed)
        {
            return WithoutPlan(graph, options.Budget);
        }

        var walks = relaxed.ArcsOfCrew.Select((arcs, crew) => WalkExtraction.Order(graph, graph.Depots[crew], arcs)).ToArray();
        return TimingRepair.Repair(graph, walks).ToResult(relaxed.LowerBound, options.Budget);
    }

    private static RoutedResult WithoutPlan(ClearanceGraph graph, Budget budget) =>
        new([]) { Status = graph.CanBeConnected ? SolveStatus.Unknown : SolveStatus.Infeasible, Seconds = budget.Elapsed.TotalSeconds };

    private static void Anneal(ClearanceGraph graph, BestSoFar<ClearingJob[]> best, SolveOptions options, double share, bool briefly)
    {
        if (best.IsOptimal || options.Budget.IsSpent)
        {
            return;
        }

        var (start, makespan) = (best.Plan!, best.Cost);
        SearchThreads.Run(options.Threads, thread =>
        {
            var rng = new Rng(options.Seed + ((long)thread << 32));
            new TreeAnnealer(graph, rng, best, thread).Run(start, makespan, options.Budget.Portion(share), briefly);
        });
    }
}
