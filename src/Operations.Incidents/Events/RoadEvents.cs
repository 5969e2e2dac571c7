using Operations.Roads;

namespace Operations.Incidents.Events;

/// <summary>A report on the state of one road, or of all those along a line or in an area.</summary>
public abstract record RoadEvent(IReadOnlyList<RoadId> Roads) : IncidentEvent
{
    public GeoPoint? At { get; init; }

    /// <summary>How far along its one road <see cref="At"/> lies, from 0 to 1.</summary>
    public double? Share { get; init; }

    /// <summary>The unit that saw it.</summary>
    public string? Unit { get; init; }
}

/// <param name="ClearingMinutes">Work left, for all its roads together; guessed from the cause when left out.</param>
/// <param name="EarliestStart">Work must wait until then: for the utility, or for water to fall.</param>
public sealed record RoadBlocked(
    IReadOnlyList<RoadId> Roads,
    double? ClearingMinutes = null,
    string? Cause = null,
    string? Equipment = null,
    DateTimeOffset? EarliestStart = null,
    double? DebrisCubicMetres = null
) : RoadEvent(Roads);

public sealed record RoadClosed(IReadOnlyList<RoadId> Roads, string? Cause = null) : RoadEvent(Roads);

/// <param name="DebrisCubicMetres">What is left beside the road; the blockage's figure when left out.</param>
public sealed record RoadCleared(IReadOnlyList<RoadId> Roads, double? DebrisCubicMetres = null) : RoadEvent(Roads);

/// <summary>
/// A dispatcher's word on two blockages that lie close. If they are the same, <paramref name="Other"/> becomes part of
/// <paramref name="Keep"/>.
/// </summary>
public sealed record DuplicateJudged(RoadId Keep, RoadId Other, bool Same) : IncidentEvent;

/// <summary>A point on a road: <paramref name="Share"/> is 0 at its From node and 1 at its To node.</summary>
public sealed record RoadSpot(RoadId Road, double Share);

/// <summary>Someone drove these roads. It says nothing against a blockage: only <see cref="RoadCleared"/> opens a road.</summary>
public sealed record RoadsSeen(IReadOnlyList<RoadId> Roads) : RoadEvent(Roads);

/// <summary>Scouts are to drive those of these roads that nobody has seen.</summary>
public sealed record SweepRequested(IReadOnlyList<RoadId> Roads, string? Name = null) : IncidentEvent;

/// <summary>The volume that now lies beside a road.</summary>
public sealed record DebrisReported(RoadId Road, double CubicMetres) : IncidentEvent;

/// <summary>A hauler took debris from beside <paramref name="Road"/>, or tipped it at the dump <paramref name="Site"/>.</summary>
public sealed record DebrisHauled(string Unit, double CubicMetres, RoadId? Road = null, string? Site = null) : IncidentEvent;
