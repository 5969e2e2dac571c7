using Operations.Solvers.Search;

namespace Operations.Solvers.Relief;

/// <summary>The objective is the periods of clearing. <paramref name="Sequence"/> lists the edges in the order cleared.</summary>
public sealed record ReliefResult(IReadOnlyList<int> Sequence, IReadOnlyList<ReliefDelivery> Deliveries) : SolveResult
{
    /// <summary>Set when the instance is infeasible.</summary>
    public ReliefConflict? Conflict { get; init; }
}

/// <summary>
/// Goods from node to node for the demand of that index. <paramref name="Period"/> is the first in which the way is open.
/// </summary>
public readonly record struct ReliefDelivery(int From, int To, double Amount, long Period, int Demand);

/// <summary>Indices of demands that cannot all be met even without the others. If minimal, they could be without any one of them.</summary>
public sealed record ReliefConflict(IReadOnlyList<int> Demands, bool IsMinimal);
