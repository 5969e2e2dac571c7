using System.Security.Cryptography;
using System.Text;
using Operations.Formats;
using Operations.Formats.Placing;
using Operations.Incidents.Events;
using Operations.Incidents.Ledger;
using Operations.Roads;
using Operations.Server.Imports;
using static Operations.Formats.Placing.PlacedRow;
using TableField = Operations.Formats.Tables.Field;

namespace Operations.Server.Feeds;

/// <summary>
/// How a snapshot differs from what its feed has reported so far. Closures are compared by the roads that they name, since many feeds
/// have no ids and edit their texts. One that has gone is retracted, never cleared, so that anyone else's report on that road stands.
/// </summary>
internal sealed record FeedChanges(IReadOnlyList<IncidentEvent> Events, FeedHealth Health, FeedDoubts Doubts)
{
    /// <summary>A list with no rows at all is what many failing services send, so it must last this long to be believed.</summary>
    public static readonly TimeSpan EmptyFor = TimeSpan.FromMinutes(15);

    private const string Gone = "-gone";

    public static FeedChanges Of(StoredFeed feed, ReportImport file, IncidentLedger ledger, DateTimeOffset now)
    {
        var placed = new ImportPlacer(ledger, feed.Name, now).Place(file, ImportUse.Snapshot, Answers.Parse(feed.Answers));
        var faulty = placed.Skipped.Where(row => row.Faulty).ToList();
        RequireUsable(file, placed, faulty.Count);

        var listed = placed
            .Rows.Select(row => row.Event)
            .Where(IsClosure)
            .Select(entry => entry with { Id = IdOf(feed, entry, ledger), Source = feed.Id, Replaces = null })
            .DistinctBy(entry => entry.Id)
            .ToDictionary(entry => entry.Id);
        var missing = Standing(feed, ledger).Where(entry => !listed.ContainsKey(entry.Id)).ToList();
        DateTimeOffset? emptySince = file.Reports.Count + file.Skipped.Count == 0 ? feed.Doubts.EmptySince ?? now : null;
        var perhapsMeant = listed
            .Values.OfType<ReportHeld>()
            .SelectMany(held => held.Candidates)
            .Select(candidate => candidate.Road)
            .ToHashSet();
        var unplaced = faulty.Count + listed.Values.Count(entry => entry is ReportHeld { Candidates: [] });
        int FaultyWhenSeen(IncidentEvent entry) => feed.Doubts.FaultyRowsWhenSeen.GetValueOrDefault(entry.Id, feed.Doubts.FaultyRows);

        // A closure may be on the next page, in a row that has just become unreadable, or in one that can no longer be placed.
        bool MayRemain(IncidentEvent entry) =>
            file.Partial || now - emptySince < EmptyFor || unplaced > FaultyWhenSeen(entry) || RoadsOf(entry).Any(perhapsMeant.Contains);

        var kept = missing.Where(MayRemain).ToDictionary(entry => entry.Id, FaultyWhenSeen);
        return new FeedChanges(
            [
                .. listed.Values.Where(entry => ledger.SequenceOf(entry.Id) is null),
                .. missing
                    .Where(entry => !kept.ContainsKey(entry.Id))
                    .Select(entry => ImportHistory.Retraction(entry.Id + Gone, entry.Id, feed.Name, now)),
            ],
            new FeedHealth
            {
                PolledAt = now,
                SucceededAt = now,
                Format = file.Format,
                Closures = listed.Count,
                Kept = kept.Count,
                Skipped = placed.Skipped.Count,
                Warnings = [.. faulty.Take(3).Select(row => $"Row {row.Row}: {row.Reason}"), .. placed.Warnings],
            },
            new FeedDoubts
            {
                FaultyRows = unplaced,
                FaultyRowsWhenSeen = kept,
                EmptySince = emptySince,
            }
        );
    }

    // A line of plain text such as "Service unavailable" reads as a table with one heading and no rows.
    private static void RequireUsable(ReportImport file, PlacedImport placed, int faulty)
    {
        if (
            file.Format == "CSV"
            && !file.Tables[0].Columns.Any(column => column.Field is TableField.Lat or TableField.Position or TableField.RoadId)
        )
        {
            throw new BadInputException("The answer is text, and not a table with positions.");
        }

        if (
            placed.Questions.Any(question => question.Answer is null)
            || (faulty > 0 && faulty == placed.Skipped.Count && placed.Rows.Count == 0)
        )
        {
            throw new BadInputException(placed.Obstacle!);
        }
    }

    private static bool IsClosure(IncidentEvent entry) =>
        TypeOf(entry) is nameof(RoadClosed) or nameof(RoadBlocked) or nameof(SweepRequested);

    private static string? TypeOf(IncidentEvent entry) =>
        entry is ReportHeld held ? held.Original.GetProperty("type").GetString() : entry.GetType().Name;

    // A report that a dispatcher has retracted still counts, or the next poll would bring it back.
    private static IEnumerable<IncidentEvent> Standing(StoredFeed feed, IncidentLedger ledger) =>
        ledger
            .Through(ledger.Sequence)
            .Where(entry => entry.Source == feed.Id && entry.Id.StartsWith(feed.Id, StringComparison.Ordinal))
            .Where(entry => ledger.SequenceOf(entry.Id + Gone) is null);

    // The same place gives the same id until it has gone from the feed; if it comes back, the next.
    private static string IdOf(StoredFeed feed, IncidentEvent entry, IncidentLedger ledger)
    {
        var place = entry is ReportHeld held
            ? string.Concat(
                held.Original.EnumerateObject()
                    .Where(field => field.Name is "at" or "geometry" or "place")
                    .Select(field => field.Value.GetRawText())
            )
            : string.Join(' ', RoadsOf(entry));
        var key = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{TypeOf(entry)} {place}")))[..16];
        return Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(round => $"{feed.Id}-{key}-{round}")
            .First(id => ledger.SequenceOf(id + Gone) is null);
    }
}
