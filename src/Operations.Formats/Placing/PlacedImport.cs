using Operations.Incidents.Events;
using Operations.Roads;

namespace Operations.Formats.Placing;

/// <summary>A file's reports as one incident would take them: named by its ids, snapped to its roads, held or turned down.</summary>
public sealed record PlacedImport(
    IReadOnlyList<PlacedRow> Rows,
    IReadOnlyList<SkippedRow> Skipped,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<Question> Questions
)
{
    /// <summary>Why it cannot be imported as it stands: an open question, or no usable row.</summary>
    public string? Obstacle => ReportImport.ObstacleOf(Questions, Rows.Count, Skipped);
}

/// <param name="Event">A <see cref="ReportHeld"/> where a dispatcher must place it.</param>
/// <param name="At">Where the file puts it.</param>
public sealed record PlacedRow(int Row, string? Table, IncidentEvent Event, GeoPoint? At)
{
    public IReadOnlyList<RoadId> Roads => RoadsOf(Event);

    public static IReadOnlyList<RoadId> RoadsOf(IncidentEvent entry) =>
        (entry as RoadEvent)?.Roads ?? (entry as SweepRequested)?.Roads ?? [];
}

public enum ImportUse
{
    /// <summary>News, taken once. Closures that are not in force raise a question.</summary>
    Reports,

    /// <summary>An exercise. A scheduled closure comes at its start and goes at its end.</summary>
    Timeline,

    /// <summary>One look at a feed. Only what is in force now, on this map, counts.</summary>
    Snapshot,
}
