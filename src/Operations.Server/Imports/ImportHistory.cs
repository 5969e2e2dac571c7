using Marten;
using Operations.Formats;
using Operations.Formats.Placing;
using Operations.Incidents.Events;
using Operations.Roads;
using Operations.Server.Incidents;

namespace Operations.Server.Imports;

/// <summary>Confirms, lists and undoes an incident's imports.</summary>
internal sealed class ImportHistory(IncidentStore incidents, IDocumentStore store, TimeProvider clock)
{
    private const double UsualSpeed = 60;

    public async Task<ImportPreview> ConfirmAsync(ImportDraft draft, string name, string by)
    {
        if (draft.Obstacle is { } obstacle)
        {
            throw new BadInputException($"{name}: {obstacle}");
        }

        if (draft.Use == ImportUse.Timeline && draft.Incident.Ledger.Settings.Clock != IncidentClock.Reports)
        {
            throw RefusedException.Conflict(
                "A timeline is played in an exercise. Open an incident with \"clock\": \"reports\", and import it there."
            );
        }

        var outcome = draft.ToPreview(withMarks: false);
        var script = draft.Use == ImportUse.Timeline ? draft.Events.OrderBy(TimelinePlayer.DueAt).ToList() : [];
        var start = script.Find(entry => entry.Undated != true)?.ObservedAt;
        var playback = start is { } first
            ? new Playback(script.Count, first, script[^1].ObservedAt, first.AddTicks(-1), UsualSpeed, Since: null)
            : null;

        // The record goes first: reports that no record lists could not be undone from the desk, and sending the file again completes it.
        await using var session = store.LightweightSession();
        var record = new StoredImport(
            draft.Incident.Id,
            draft.Source,
            name,
            draft.File.Format,
            by,
            clock.GetUtcNow(),
            outcome.Skipped.Count,
            playback
        );
        if (
            outcome.Duplicates < draft.Events.Count
            && (playback is null || (await session.LoadAsync<StoredImport>(record.Id))?.Playback is null)
        )
        {
            session.Store(record);
            session.Store(new StoredImportRows(record.Id, outcome.Skipped, script));
        }

        session.Store(ImportUpload.MappingsOf(draft));
        await session.SaveChangesAsync();
        await draft.Incident.AppendAsync(playback is null ? draft.Events : script.FindAll(entry => entry.Undated == true));
        return outcome;
    }

    /// <summary>The newest first.</summary>
    public async Task<IReadOnlyList<ImportSummary>> ListAsync(string incident, CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        var records = await session.Query<StoredImport>().Where(record => record.Incident == incident).ToListAsync(cancellation);
        var ledger = (await incidents.GetAsync(incident, cancellation)).Ledger;
        var reports = ledger.Through(ledger.Sequence).CountBy(entry => entry.Source ?? "").ToDictionary();
        var held = ledger.HeldAt(ledger.Sequence).CountBy(entry => entry.Source ?? "").ToDictionary();
        var undone = ImportSources.Retracted(ledger);
        return
        [
            .. records
                .OrderByDescending(record => record.At)
                .Select(record => new ImportSummary(
                    record.Source,
                    record.Name,
                    record.Format,
                    record.By,
                    record.At,
                    reports.GetValueOrDefault(record.Source),
                    held.GetValueOrDefault(record.Source),
                    record.Skipped,
                    undone.Contains(record.Source),
                    record.Playback is { } play
                        ? new TimelineState(play.Reports, play.Start, play.End, play.TimeAt(clock.GetUtcNow()), play.Speed, record.Playing)
                        : null
                )),
        ];
    }

    public async Task<IReadOnlyList<SkippedRow>> SkippedAsync(string incident, string source, CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        var rows = await session.LoadAsync<StoredImportRows>(StoredImport.IdOf(incident, source), cancellation);
        return rows?.Skipped ?? throw Unknown(source);
    }

    public async Task UndoAsync(string incident, string source, string by)
    {
        await using var session = store.LightweightSession();
        var record = await session.LoadAsync<StoredImport>(StoredImport.IdOf(incident, source)) ?? throw Unknown(source);
        var live = await incidents.GetAsync(incident);
        if (!ImportSources.Retracted(live.Ledger).Contains(source))
        {
            await live.AppendAsync([Retraction($"{source}-undone-{live.Ledger.Sequence}", source, by, clock.GetUtcNow())]);
        }

        if (record.Playback is { } playback)
        {
            session.Store(record with { Playback = playback with { Reached = playback.TimeAt(clock.GetUtcNow()), Since = null } });
            await session.SaveChangesAsync();
        }
    }

    /// <summary>Undated, so that it does not move the clock of an exercise.</summary>
    public static ReportRetracted Retraction(string id, string report, string by, DateTimeOffset now) =>
        new(report)
        {
            Id = id,
            ObservedAt = now,
            ReceivedAt = now,
            Sender = by,
            Undated = true,
        };

    public static RefusedException Unknown(string source) => RefusedException.NotFound($"This incident has no import '{source}'.");
}
