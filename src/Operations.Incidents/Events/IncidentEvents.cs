using System.Text.Json;
using Operations.Roads;
using Operations.Roads.Snapping;

namespace Operations.Incidents.Events;

public enum Goal
{
    Relief,
    Reconnect,
}

public enum IncidentClock
{
    Wall,

    /// <summary>Now is the newest time of observation: for exercises and imported timelines.</summary>
    Reports,
}

public enum ReleaseMode
{
    Review,
    Auto,
}

/// <summary>The first event of every incident.</summary>
public sealed record IncidentOpened(
    string Name,
    string Network,
    string TimeZone = "UTC",
    Goal Goal = Goal.Relief,
    IncidentClock Clock = IncidentClock.Wall,
    ReleaseMode Release = ReleaseMode.Review
) : IncidentEvent
{
    /// <summary>Set on a what-if copy, which sends no orders.</summary>
    public ForkOrigin? ForkOf { get; init; }
}

/// <summary>The incident that a what-if copy was taken from, and the last event that the two share.</summary>
/// <param name="At">The copy's wall clock stands still here, so that outcomes can be compared at leisure.</param>
public sealed record ForkOrigin(string Incident, long Sequence, DateTimeOffset At);

/// <summary>A field left out keeps its value.</summary>
public sealed record IncidentChanged(string? Name = null, Goal? Goal = null, ReleaseMode? Release = null, bool? Closed = null)
    : IncidentEvent
{
    public bool? Checks { get; init; }
}

/// <summary>A report that is kept but has no effect until a dispatcher replaces it.</summary>
public sealed record ReportHeld(JsonElement Original, HoldCause Cause, string Reason, IReadOnlyList<Candidate> Candidates) : IncidentEvent;

public enum HoldCause
{
    TooFar,
    Ambiguous,
    Swapped,
    NoPosition,
    UnknownPlace,
    AmbiguousTime,
}

/// <summary>A road that a held report may have meant.</summary>
public sealed record Candidate(RoadId Road, NodeId Node, GeoPoint At, double Metres, string? Name = null, bool Swapped = false)
{
    public static Candidate Of(RoadHit hit, RoadNetwork network) =>
        new(hit.Road, hit.Node, hit.At, Math.Round(hit.Metres, 1), network[hit.Road].Name);
}

public sealed record ReportRetracted(string Report) : IncidentEvent;
