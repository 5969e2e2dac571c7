using Operations.Roads;

namespace Operations.Incidents.Situations;

public enum RoadState
{
    Blocked,
    Closed,
}

/// <param name="ClearingSeconds">Work left for a crew of work rate 1; null for a closed road.</param>
public sealed record RoadCondition(RoadId Road, RoadState State, int? ClearingSeconds = null, string? Equipment = null)
{
    public string? Cause { get; init; }

    /// <summary>True while nobody has given an estimate, and the clearing time follows from the cause.</summary>
    public bool? Guessed { get; init; }

    public int? EarliestStartSeconds { get; init; }

    public string? Name { get; init; }

    public GeoPoint? At { get; init; }

    /// <summary>The ids of the reports that say so.</summary>
    public IReadOnlyList<string> Reports { get; init; } = [];

    /// <summary>Blocked roads nearby of which a dispatcher has said that they are not this blockage.</summary>
    public IReadOnlyList<RoadId>? DistinctFrom { get; init; }
}

/// <summary>Debris beside an open road.</summary>
public sealed record DebrisPile(RoadId Road, double CubicMetres, string? Name = null, GeoPoint? At = null);
