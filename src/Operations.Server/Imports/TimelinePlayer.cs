using Marten;
using Microsoft.Extensions.Logging;
using Operations.Incidents.Events;
using Operations.Roads;
using Operations.Server.Cluster;
using Operations.Server.Incidents;

namespace Operations.Server.Imports;

internal enum PlayAction
{
    Play,
    Pause,

    /// <summary>Go on to the next report at once.</summary>
    Step,
}

/// <param name="Speed">Seconds of the timeline in one of the wall clock.</param>
internal sealed record PlayRequest(PlayAction Action, double? Speed = null);

/// <summary>Sends the reports of timelines as they fall due. Every node may do so at once, since a report is stored only once.</summary>
internal sealed class TimelinePlayer(IncidentStore incidents, IDocumentStore store, TimeProvider clock, ILogger<TimelinePlayer> log)
    : RepeatingService(TimeSpan.FromSeconds(1), log)
{
    private const double MostSpeed = 1_000_000;

    // The scripts of the timelines that played in the last round.
    private Dictionary<string, IReadOnlyList<IncidentEvent>> _scripts = [];

    public static DateTimeOffset DueAt(IncidentEvent entry) => entry.Undated == true ? DateTimeOffset.MinValue : entry.ObservedAt;

    public async Task ControlAsync(string incident, string source, PlayRequest request)
    {
        if (request.Speed is not (null or (> 0 and <= MostSpeed)))
        {
            throw new BadInputException($"speed: must be above 0 and at most {MostSpeed:0}.");
        }

        await using var session = store.LightweightSession();
        var record = await session.LoadAsync<StoredImport>(StoredImport.IdOf(incident, source)) ?? throw ImportHistory.Unknown(source);
        if (record.Playback is not { } playback || ImportSources.Retracted((await incidents.GetAsync(incident)).Ledger).Contains(source))
        {
            throw RefusedException.Conflict("This import is not a timeline, or was undone.");
        }

        var (script, now) = (await ScriptAsync(record), clock.GetUtcNow());
        var reached = playback.TimeAt(now);
        var playing = request.Action == PlayAction.Play || (request.Action == PlayAction.Step && record.Playing);
        record = record with
        {
            Playback = playback with
            {
                Reached = request.Action == PlayAction.Step ? script.Select(DueAt).FirstOrDefault(due => due > reached, reached) : reached,
                Speed = request.Speed ?? playback.Speed,
                Since = playing ? now : null,
            },
        };
        session.Store(record);
        await session.SaveChangesAsync();
        await SendDueAsync(record, script);
    }

    protected override async Task RunRoundAsync(CancellationToken stopping)
    {
        await using var session = store.QuerySession();
        var scripts = new Dictionary<string, IReadOnlyList<IncidentEvent>>();
        foreach (var record in await session.Query<StoredImport>().Where(record => record.Playing).ToListAsync(stopping))
        {
            await SendDueAsync(record, scripts[record.Id] = await ScriptAsync(record));
        }

        _scripts = scripts;
    }

    private async Task<IReadOnlyList<IncidentEvent>> ScriptAsync(StoredImport record)
    {
        await using var session = store.QuerySession();
        return _scripts.GetValueOrDefault(record.Id) ?? (await session.LoadAsync<StoredImportRows>(record.Id))!.Script;
    }

    private async Task SendDueAsync(StoredImport record, IReadOnlyList<IncidentEvent> script)
    {
        var (incident, now, playback) = (await incidents.GetAsync(record.Incident), clock.GetUtcNow(), record.Playback!);
        var (reached, closed) = (playback.TimeAt(now), incident.Ledger.Settings.Closed);
        var due = script
            .TakeWhile(entry => !closed && DueAt(entry) <= reached)
            .Where(entry => incident.Ledger.SequenceOf(entry.Id) is null);
        await incident.AppendAsync([
            .. due.Select(entry => entry with { ReceivedAt = now, ObservedAt = entry.Undated == true ? now : entry.ObservedAt }),
        ]);
        if (record.Playing && (closed || reached >= playback.End))
        {
            await using var session = store.LightweightSession();
            session.Store(record with { Playback = playback with { Reached = reached, Since = null } });
            await session.SaveChangesAsync();
        }
    }
}
