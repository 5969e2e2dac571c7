using Operations.Roads;

namespace Operations.Incidents.Orders;

public enum OrderState
{
    Sent,
    Seen,
    Accepted,
    Declined,
    Done,
}

/// <summary>What a unit was last told to do. Step times count from <paramref name="AsOf"/>.</summary>
/// <param name="NextStep">The index of the first step that is still to do.</param>
/// <param name="UnsafeRoads">Roads still ahead that are not open, and that no order opens.</param>
public sealed record Order(
    string Id,
    string Unit,
    int PlanVersion,
    DateTimeOffset AsOf,
    DateTimeOffset ReleasedAt,
    string ReleasedBy,
    OrderState State,
    IReadOnlyList<PlanStep> Steps,
    int NextStep,
    IReadOnlyList<RoadId> UnsafeRoads,
    string? DeclineReason = null
)
{
    /// <summary>Orders come from different plans, so an opening may be due this long after the drive that waits for it.</summary>
    public static TimeSpan LateOpening { get; } = TimeSpan.FromMinutes(15);

    /// <summary>How many roads of the next step lie behind the unit.</summary>
    public int RoadsPassed { get; init; }

    /// <summary>When the unit gave the answer that <see cref="State"/> stands on.</summary>
    public DateTimeOffset? AnsweredAt { get; init; }
}

public enum OverrideKind
{
    /// <summary>Unit does Job, at a time of the planner's choosing.</summary>
    Assign,

    /// <summary>Unit does Job before any work that it has not begun.</summary>
    Pin,

    /// <summary>Unit, or with none named every unit, does not do Job.</summary>
    Forbid,

    /// <summary>The people of Site count Priority times, and its needs have at least that priority.</summary>
    Priority,

    /// <summary>Unit need not finish Job first. It lapses when the unit accepts an order that begins with other work.</summary>
    Recall,
}

/// <summary>A decision that binds the planner. A declined order gives one too, which keeps that job from that unit.</summary>
public sealed record Override(
    string Id,
    OverrideKind Kind,
    string Author,
    Job? Job = null,
    string? Unit = null,
    string? Site = null,
    int? Priority = null
)
{
    public bool Forbids(string unit, Job job) => Kind == OverrideKind.Forbid && Job == job && (Unit ?? unit) == unit;
}
