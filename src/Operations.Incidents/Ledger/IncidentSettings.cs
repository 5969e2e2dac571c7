using Operations.Incidents.Events;

namespace Operations.Incidents.Ledger;

/// <summary>How an incident was opened, with the changes since.</summary>
public sealed record IncidentSettings(
    string Name,
    string Network,
    string TimeZone,
    Goal Goal,
    IncidentClock Clock,
    ReleaseMode Release,
    bool Closed,
    ForkOrigin? ForkOf
)
{
    /// <summary>Whether trucks and scouts with time to spare are sent to confirm the way to sites.</summary>
    public bool Checks { get; init; } = true;

    internal static IncidentSettings Of(IncidentOpened opened) =>
        new(opened.Name, opened.Network, opened.TimeZone, opened.Goal, opened.Clock, opened.Release, Closed: false, opened.ForkOf);

    internal IncidentSettings After(IncidentChanged change) =>
        this with
        {
            Name = change.Name ?? Name,
            Goal = change.Goal ?? Goal,
            Release = change.Release ?? Release,
            Closed = change.Closed ?? Closed,
            Checks = change.Checks ?? Checks,
        };
}
