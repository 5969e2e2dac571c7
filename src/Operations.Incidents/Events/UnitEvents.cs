using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Incidents.Events;

/// <summary>A field left out keeps its value; <see cref="Unit"/> explains the fields.</summary>
public sealed record UnitReported(string Unit) : IncidentEvent
{
    public UnitRole? Role { get; init; }

    public string? Name { get; init; }

    public string? Leader { get; init; }

    public NodeId? Node { get; init; }

    public GeoPoint? At { get; init; }

    /// <summary>The roads that <see cref="At"/> may lie on, given the error of a GPS fix; nearest first.</summary>
    public IReadOnlyList<RoadSpot>? Near { get; init; }

    public IReadOnlyList<string>? Equipment { get; init; }

    public double? CapacityKg { get; init; }

    public double? CapacityCubicMetres { get; init; }

    public double? Pace { get; init; }

    public double? WorkRate { get; init; }

    public double? LoadingMinutes { get; init; }

    public double? UnloadingMinutes { get; init; }

    public DateTimeOffset? ShiftEnd { get; init; }

    public UnitActivity? Activity { get; init; }

    /// <summary>The job that the activity is about.</summary>
    public Job? Job { get; init; }

    /// <summary>With a break: when the unit can go on.</summary>
    public DateTimeOffset? AvailableAt { get; init; }
}

/// <summary>
/// One unit's part of a plan became its order; the event's id is the order's. Step times count from <paramref name="AsOf"/>.
/// </summary>
public sealed record OrderReleased(string Unit, int PlanVersion, DateTimeOffset AsOf, IReadOnlyList<PlanStep> Steps) : IncidentEvent;

public sealed record OrderAnswered(string Unit, string Order, OrderState State, string? Reason = null) : IncidentEvent;

/// <summary>A dispatcher's decision, which the planner obeys until the event is retracted.</summary>
public sealed record OverrideSet(OverrideKind Kind, Job? Job = null, string? Unit = null, string? Site = null, int? Priority = null)
    : IncidentEvent;
