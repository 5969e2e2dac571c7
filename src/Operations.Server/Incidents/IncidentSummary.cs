using Operations.Incidents.Events;

namespace Operations.Server.Incidents;

/// <summary>What lists show of an incident. It is stored with the events that change it, so that a list folds no log.</summary>
public sealed record IncidentSummary(
    string Id,
    string Name,
    string Network,
    string TimeZone,
    Goal Goal,
    IncidentClock Clock,
    ReleaseMode Release,
    bool Closed,
    DateTimeOffset OpenedAt,
    ForkOrigin? ForkOf = null
)
{
    /// <summary>That of its newest event.</summary>
    public long Sequence { get; init; }

    /// <summary>Whether trucks and scouts with time to spare are sent to confirm the way to sites.</summary>
    public bool Checks { get; init; } = true;

    internal static IncidentSummary Of(string id, IncidentOpened opened) =>
        new(
            id,
            opened.Name,
            opened.Network,
            opened.TimeZone,
            opened.Goal,
            opened.Clock,
            opened.Release,
            Closed: false,
            opened.ReceivedAt,
            opened.ForkOf
        );

    internal IncidentSummary After(IEnumerable<IncidentEvent> events) =>
        events
            .OfType<IncidentChanged>()
            .Aggregate(this, (summary, change) =>
                summary with
                {
                    Name = change.Name ?? summary.Name,
                    Goal = change.Goal ?? summary.Goal,
                    Release = change.Release ?? summary.Release,
                    Closed = change.Closed ?? summary.Closed,
                    Checks = change.Checks ?? summary.Checks,
                }
            );
}
