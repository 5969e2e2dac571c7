using Operations.Incidents.Orders;

namespace Operations.Planning.Plans;

/// <summary>A verified proposal for one situation. Seconds count from <see cref="AsOf"/>.</summary>
public sealed record Plan
{
    public required int Version { get; init; }

    public required long BasedOnSequence { get; init; }

    public required DateTimeOffset AsOf { get; init; }

    /// <summary>The planner has stopped improving it.</summary>
    public required bool Settled { get; init; }

    public required Score Score { get; init; }

    /// <summary>Every unit of the situation, in its order, idle ones too.</summary>
    public required IReadOnlyList<UnitPlan> Units { get; init; }

    public IReadOnlyList<Problem> Problems { get; init; } = [];

    /// <summary>The sites that are cut off now.</summary>
    public IReadOnlyList<SiteOutlook> CutOff { get; init; } = [];

    public IReadOnlyList<NeedOutlook> Needs { get; init; } = [];

    /// <summary>Which stock goes to which need; given when no truck is in service.</summary>
    public IReadOnlyList<Allocation> Allocations { get; init; } = [];

    /// <summary>Advice to the dispatcher; the plan itself leaves these crews on their jobs.</summary>
    public IReadOnlyList<Recall> Recalls { get; init; } = [];

    public PlanBound? Bound { get; init; }

    /// <summary>Against the last settled plan.</summary>
    public IReadOnlyList<PlanChange> Changes { get; init; } = [];

    /// <summary>The ids of the newest reports, 50 at most, that arrived since the last settled plan.</summary>
    public IReadOnlyList<string> Causes { get; init; } = [];

    /// <summary>Set when the search failed and the repaired plan stands.</summary>
    public string? SearchFailure { get; init; }
}

public sealed record UnitPlan(string Unit, IReadOnlyList<PlanStep> Steps);

/// <summary>Under the goal of relief, plans are ranked by these in order; less is better.</summary>
/// <param name="Unmet">Priority × kg never delivered.</param>
/// <param name="Stranded">People at sites that the plan never reconnects.</param>
/// <param name="Late">Priority × kg × hours past the deadline.</param>
/// <param name="CutOffPersonHours">People × hours until their site is reconnected.</param>
/// <param name="ReconnectedSeconds">When the last site is reconnected.</param>
public sealed record Score(double Unmet, int Stranded, double Late, double CutOffPersonHours, int ReconnectedSeconds)
{
    /// <summary>Under the goal of reconnecting: when the last two parts of the network are joined.</summary>
    public int? JoinedSeconds { get; init; }
}

/// <summary>What no plan can beat while it serves the same sites and needs.</summary>
/// <param name="Gap">From 0 to 1: how far above its bound the plan is, in hours cut off or, under the goal of reconnecting, in time.</param>
public sealed record PlanBound(double Late, double CutOffPersonHours, int ReconnectedSeconds, int? JoinedSeconds, double Gap);

/// <param name="ReconnectedSeconds">Null when the plan never reconnects it.</param>
/// <param name="MapGap">It had no link to a depot before the disaster either.</param>
public sealed record SiteOutlook(string Site, int? ReconnectedSeconds, bool MapGap = false);

/// <param name="CompletedSeconds">When its last planned delivery ends.</param>
/// <param name="LateSeconds">How long after the deadline that is.</param>
public sealed record NeedOutlook(string Need, double Planned, int? CompletedSeconds, int LateSeconds);

/// <param name="FromSeconds">From when a road links the two.</param>
public sealed record Allocation(string Depot, string Need, string Site, string Commodity, double Quantity, int FromSeconds);

/// <summary>A crew that could reconnect <paramref name="Sites"/> much sooner, were it free to leave the job that it has accepted.</summary>
/// <param name="SavedPersonHours">An estimate, for all of the plan's recalls together.</param>
/// <param name="Text">In English.</param>
public sealed record Recall(string Unit, Job Job, IReadOnlyList<string> Sites, double SavedPersonHours, string Text);

public enum ChangeKind
{
    Added,
    Removed,

    /// <summary>Taken over from another unit.</summary>
    Moved,

    /// <summary>The unit's next job is now this one, which it had later.</summary>
    Advanced,

    /// <summary>The way to the unit's next job differs.</summary>
    Rerouted,
}

public sealed record PlanChange(ChangeKind Kind, string Unit, Job Job, string? FromUnit = null);
