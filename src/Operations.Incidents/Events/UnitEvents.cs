using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Incidents.Events;

/// <summary>A field left out keeps its value; <see cref="Unit"/> explains the fields.</summary>
public sealed record UnitReported(string Unit) : IncidentEvent
{
    private static readonly RareFields None = new();

    /// <summary>Positions are most of a log, and these fields would nearly double the memory that each takes.</summary>
    private readonly RareFields _rare = None;

    public UnitRole? Role
    {
        get => _rare.Role;
        init => _rare = value == Role ? _rare : _rare with { Role = value };
    }

    public string? Name
    {
        get => _rare.Name;
        init => _rare = value == Name ? _rare : _rare with { Name = value };
    }

    public string? Leader
    {
        get => _rare.Leader;
        init => _rare = value == Leader ? _rare : _rare with { Leader = value };
    }

    public NodeId? Node { get; init; }

    public GeoPoint? At { get; init; }

    /// <summary>The roads that <see cref="At"/> may lie on, given the error of a GPS fix; nearest first.</summary>
    public IReadOnlyList<RoadSpot>? Near { get; init; }

    public IReadOnlyList<string>? Equipment
    {
        get => _rare.Equipment;
        init => _rare = value == Equipment ? _rare : _rare with { Equipment = value };
    }

    public double? CapacityKg
    {
        get => _rare.CapacityKg;
        init => _rare = value == CapacityKg ? _rare : _rare with { CapacityKg = value };
    }

    public double? CapacityCubicMetres
    {
        get => _rare.CapacityCubicMetres;
        init => _rare = value == CapacityCubicMetres ? _rare : _rare with { CapacityCubicMetres = value };
    }

    public double? Pace
    {
        get => _rare.Pace;
        init => _rare = value == Pace ? _rare : _rare with { Pace = value };
    }

    public double? WorkRate
    {
        get => _rare.WorkRate;
        init => _rare = value == WorkRate ? _rare : _rare with { WorkRate = value };
    }

    public double? LoadingMinutes
    {
        get => _rare.LoadingMinutes;
        init => _rare = value == LoadingMinutes ? _rare : _rare with { LoadingMinutes = value };
    }

    public double? UnloadingMinutes
    {
        get => _rare.UnloadingMinutes;
        init => _rare = value == UnloadingMinutes ? _rare : _rare with { UnloadingMinutes = value };
    }

    public DateTimeOffset? ShiftEnd
    {
        get => _rare.ShiftEnd;
        init => _rare = value == ShiftEnd ? _rare : _rare with { ShiftEnd = value };
    }

    public UnitActivity? Activity { get; init; }

    /// <summary>The job that the activity is about.</summary>
    public Job? Job { get; init; }

    /// <summary>With a break: when the unit can go on.</summary>
    public DateTimeOffset? AvailableAt
    {
        get => _rare.AvailableAt;
        init => _rare = value == AvailableAt ? _rare : _rare with { AvailableAt = value };
    }

    private sealed record RareFields(
        UnitRole? Role = null,
        string? Name = null,
        string? Leader = null,
        IReadOnlyList<string>? Equipment = null,
        double? CapacityKg = null,
        double? CapacityCubicMetres = null,
        double? Pace = null,
        double? WorkRate = null,
        double? LoadingMinutes = null,
        double? UnloadingMinutes = null,
        DateTimeOffset? ShiftEnd = null,
        DateTimeOffset? AvailableAt = null
    );
}

/// <summary>
/// One unit's part of a plan became its order; the event's id is the order's. Step times count from <paramref name="AsOf"/>.
/// </summary>
public sealed record OrderReleased(string Unit, int PlanVersion, DateTimeOffset AsOf, IReadOnlyList<PlanStep> Steps) : IncidentEvent;

public sealed record OrderAnswered(string Unit, string Order, OrderState State, string? Reason = null) : IncidentEvent;

/// <summary>A dispatcher's decision, which the planner obeys until the event is retracted.</summary>
public sealed record OverrideSet(OverrideKind Kind, Job? Job = null, string? Unit = null, string? Site = null, int? Priority = null)
    : IncidentEvent;
