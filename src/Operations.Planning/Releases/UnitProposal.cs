using Operations.Incidents.Orders;

namespace Operations.Planning.Releases;

public enum OrderChange
{
    /// <summary>Other jobs, quantities or order of work.</summary>
    Work,

    Route,

    /// <summary>It leaves at another time, or others count on its opening a road sooner.</summary>
    Timing,

    /// <summary>Its order leads over a road that is not open, or that nobody would open once the rest is released.</summary>
    Unsafe,
}

/// <summary>How a plan differs from what one unit was last told.</summary>
/// <param name="Order">The id of the order that it would supersede.</param>
/// <param name="WaitsFor">Units that open its way in this plan, but whose orders do not yet say so.</param>
public sealed record UnitProposal(
    string Unit,
    string? Order,
    IReadOnlyList<OrderChange> Changes,
    IReadOnlyList<Job> Added,
    IReadOnlyList<Job> Removed,
    IReadOnlyList<string> WaitsFor
);
