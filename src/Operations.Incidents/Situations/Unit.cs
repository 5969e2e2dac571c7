using System.Collections.ObjectModel;
using Operations.Incidents.Orders;
using Operations.Roads;

namespace Operations.Incidents.Situations;

public enum UnitRole
{
    Crew,
    Truck,
    Scout,
    Hauler,
}

public enum UnitActivity
{
    Available,
    UnderWay,
    Arrived,
    Working,
    OnBreak,
    BrokenDown,
    NeedsHelp,
    OutOfService,
}

/// <param name="Node">Where its plan starts.</param>
public sealed record Unit(string Id, UnitRole Role, NodeId Node)
{
    public string? Name { get; init; }

    public string? Leader { get; init; }

    public IReadOnlyList<string> Equipment { get; init; } = [];

    public double CapacityKg { get; init; }

    /// <summary>Quantity by commodity.</summary>
    public IReadOnlyDictionary<string, double> Cargo { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    public double CapacityCubicMetres { get; init; }

    /// <summary>What a hauler carries now.</summary>
    public double DebrisCubicMetres { get; init; }

    /// <summary>Driving speed against the map's: at 0.5 every road takes twice as long.</summary>
    public double Pace { get; init; } = 1;

    /// <summary>At 2, a blockage takes half its clearing time.</summary>
    public double WorkRate { get; init; } = 1;

    /// <summary>For each stop to load.</summary>
    public int LoadingSeconds { get; init; } = 600;

    /// <summary>For each stop to deliver or tip.</summary>
    public int UnloadingSeconds { get; init; } = 600;

    /// <summary>No step of its plan ends later, but for a job that it has accepted or begun.</summary>
    public int? ShiftEndSeconds { get; init; }

    /// <summary>No step of its plan starts earlier.</summary>
    public int AvailableSeconds { get; init; }

    public UnitActivity Activity { get; init; }

    /// <summary>The job that it has accepted or begun and not finished, which the planner leaves as its first.</summary>
    public Job? Job { get; init; }

    public GeoPoint? At { get; init; }

    public DateTimeOffset? PositionAt { get; init; }

    /// <summary>When anything last came from it.</summary>
    public DateTimeOffset? HeardAt { get; init; }

    /// <summary>False for a unit that is given no work.</summary>
    public bool InService => Activity is not (UnitActivity.BrokenDown or UnitActivity.NeedsHelp or UnitActivity.OutOfService);
}
