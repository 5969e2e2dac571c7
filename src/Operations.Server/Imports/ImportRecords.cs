using Operations.Formats;
using Operations.Incidents.Events;

namespace Operations.Server.Imports;

/// <summary>What the log does not say about an import. Its reports are the events whose source is <paramref name="Source"/>.</summary>
internal sealed record StoredImport(
    string Incident,
    string Source,
    string Name,
    string Format,
    string By,
    DateTimeOffset At,
    int Skipped,
    Playback? Playback
)
{
    public string Id => IdOf(Incident, Source);

    /// <summary>Repeated here for the player to query by.</summary>
    public bool Playing => Playback?.Since is not null;

    public static string IdOf(string incident, string source) => $"{incident}/{source}";
}

/// <summary>The long lists of an import, under the same id.</summary>
/// <param name="Script">A timeline's events, in order of time.</param>
internal sealed record StoredImportRows(string Id, IReadOnlyList<SkippedRow> Skipped, IReadOnlyList<IncidentEvent> Script);

/// <summary>The answers that were last confirmed for tables whose headings have this signature.</summary>
internal sealed record RememberedMapping(string Id, IReadOnlyDictionary<string, string> Answers);

/// <summary>Where a timeline stands. It follows from the wall clock, so that playing needs no writes and survives a restart.</summary>
/// <param name="Reached">The timeline's own time at the last play, pause or step.</param>
/// <param name="Since">When it was set playing; null while it is paused.</param>
internal sealed record Playback(
    int Reports,
    DateTimeOffset Start,
    DateTimeOffset End,
    DateTimeOffset Reached,
    double Speed,
    DateTimeOffset? Since
)
{
    public DateTimeOffset TimeAt(DateTimeOffset wallNow) =>
        Since is { } since
            ? Reached.AddSeconds(Math.Clamp((wallNow - since).TotalSeconds * Speed, 0, Math.Max(0, (End - Reached).TotalSeconds)))
            : Reached;
}

/// <param name="Id">The source of its reports.</param>
/// <param name="Reports">Those in the incident's log, the held ones included.</param>
/// <param name="Held">Those that still wait for a dispatcher.</param>
internal sealed record ImportSummary(
    string Id,
    string Name,
    string Format,
    string By,
    DateTimeOffset At,
    int Reports,
    int Held,
    int Skipped,
    bool Undone,
    TimelineState? Timeline
);

/// <param name="Reports">All of them, played or not.</param>
internal sealed record TimelineState(int Reports, DateTimeOffset Start, DateTimeOffset End, DateTimeOffset Now, double Speed, bool Playing);
