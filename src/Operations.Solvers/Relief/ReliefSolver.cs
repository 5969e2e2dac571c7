using Operations.Solvers.Relief.Exact;
using Operations.Solvers.Relief.Paper;
using Operations.Solvers.Search;

namespace Operations.Solvers.Relief;

/// <summary>Finds the fewest periods of clearing that meet every deadline, or the demands that cannot all be met (BSRCDP).</summary>
public static class ReliefSolver
{
    /// <summary>
    /// Anytime, and managed code only. Returns early with a proof; unknown when the budget gives neither a plan nor a proof.
    /// </summary>
    public static ReliefResult Solve(ReliefInstance instance, SolveOptions options) => Solve(instance, options, AlternatingSearch.Run);

    /// <summary>The branch and bound of Briskorn, Kimms and Olschok.</summary>
    public static ReliefResult SolveAsPaper(ReliefInstance instance, SolveOptions options) =>
        Solve(instance, options, PartialSequenceSearch.Run);

    /// <summary>The mixed integer model of the same paper, on OR-Tools.</summary>
    public static ReliefResult SolvePaperModel(ReliefInstance instance, SolveOptions options) => Solve(instance, options, PathModel.Run);

    private static ReliefResult Solve(
        ReliefInstance instance,
        SolveOptions options,
        Action<Balances, BestSoFar<int[]>, SolveOptions> method
    )
    {
        var graph = new ReliefGraph(instance);
        var balances = new Balances(graph, [.. Enumerable.Range(0, instance.Demands.Count)]);
        var best = new BestSoFar<int[]>(
            options with
            {
                Progress = progress =>
                {
                    if (progress.LowerBound <= balances.Horizon)
                    {
                        options.Progress?.Invoke(progress);
                    }
                },
            }
        );
        method(balances, best, options);
        var result = best switch
        {
            { Plan: { } links } => new ReliefResult(
                [.. graph.InstantEdges, .. links.Select(link => graph.EdgeOf[link])],
                Deliveries.Of(graph, links)
            )
            {
                Status = best.Status,
                Objective = best.Cost,
                LowerBound = best.LowerBound,
            },
            _ when best.LowerBound > balances.Horizon => new ReliefResult([], [])
            {
                Status = SolveStatus.Infeasible,
                Conflict = ConflictSearch.Narrow(graph, options.Budget.Portion(0.95)),
            },
            _ => new ReliefResult([], []) { Status = SolveStatus.Unknown, LowerBound = best.LowerBound },
        };
        return result with { Seconds = options.Budget.Elapsed.TotalSeconds };
    }
}
