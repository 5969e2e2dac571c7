using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Operations.Formats.Files;
using Operations.Formats.Reports;
using Operations.Incidents.Events;
using Operations.Incidents.Intake;
using Operations.Incidents.Ledger;

namespace Operations.Formats.Placing;

/// <summary>Tries a file's reports against an incident, and changes nothing.</summary>
public sealed class ImportPlacer(IncidentLedger ledger, string sender, DateTimeOffset wallNow)
{
    private readonly ReportIntake _intake = new(ledger.Network, (IncidentOpened)ledger[1]);

    public PlacedImport Place(ReportImport import, ImportUse use, IReadOnlyDictionary<string, string> answers)
    {
        var situation = ledger.Current(wallNow);
        var reading = new Reading(answers);
        var names = new IncidentNames(ledger.Network, situation, import.Reports);
        var takeAll = use == ImportUse.Reports && AskAboutSchedules(import, situation.AsOf, reading) != "inForce";
        var (rows, skipped) = (new List<PlacedRow>(), import.Skipped.ToList());
        var roadsNamed = 0;
        foreach (var report in import.Reports.Where(report => !report.Implied || names.Site(report.Json.TextOf("site")) is null))
        {
            if (use != ImportUse.Timeline && !takeAll && !IsInForce(report, situation.AsOf))
            {
                skipped.Add(new SkippedRow(report.Row, "By its schedule, it is not in force now.", report.Table));
                continue;
            }

            var json = report.Json.DeepClone().AsObject();
            names.Resolve(json);
            foreach (var dated in use == ImportUse.Timeline ? Staged(json, report.Periods) : [Dated(json, report, use, situation.AsOf)])
            {
                var (_, taken, reason) = _intake.Read(JsonSerializer.SerializeToElement(dated), sender, wallNow);
                if (WhyNotTaken(taken, reason, use) is { } refusal)
                {
                    skipped.Add(new SkippedRow(report.Row, refusal, report.Table, Faulty: taken is null));
                    break;
                }

                rows.Add(new PlacedRow(report.Row, report.Table, taken!, IncidentNames.PositionOf(json)));
                Limits.Require(roadsNamed += rows[^1].Roads.Count, Limits.RoadsNamed, "roads in its lines and areas together");
            }
        }

        WarnOfGaps(rows, names, use, reading);
        return new PlacedImport(
            import.Format == ReportReader.ReportsFormat ? rows : [.. rows.OrderBy(Caution)],
            [.. skipped.OrderBy(row => (row.Table, row.Row))],
            [.. import.Warnings, .. reading.Warnings],
            [.. import.Questions, .. reading.Questions]
        );
    }

    // Reports with no time count in order of arrival. A table's rows have no such order, so where two meet on a road the safer goes last.
    private static int Caution(PlacedRow row) =>
        row.Event switch
        {
            { Undated: not true } => 0,
            RoadBlocked => 1,
            RoadClosed => 2,
            _ => 0,
        };

    private static bool IsInForce(ImportedReport report, DateTimeOffset now) =>
        report.Periods.Count == 0 || report.Periods.Any(period => period.Covers(now));

    private static string? AskAboutSchedules(ReportImport import, DateTimeOffset now, Reading reading) =>
        import.Reports.Count(report => !IsInForce(report, now)) is > 0 and var others
            ? reading.Ask(
                new Question(
                    "schedule",
                    $"By their schedules, {others} of its {import.Reports.Count} closures are not in force at the incident's time. "
                        + "Take only those that are, or all?",
                    [new Choice("inForce"), new Choice("all")],
                    null,
                    $"{others}/{import.Reports.Count}"
                )
            )
            : null;

    private static string Iso(DateTimeOffset time) => time.UtcDateTime.ToString("s", CultureInfo.InvariantCulture) + "Z";

    // A scheduled closure is dated by when it was announced, which may be weeks before a crew last found the road open.
    private static JsonObject Dated(JsonObject json, ImportedReport report, ImportUse use, DateTimeOffset now)
    {
        var began = report.Periods.FirstOrDefault(period => period.Covers(now))?.From;
        if (use == ImportUse.Snapshot || !IsInForce(report, now))
        {
            json.Remove("observedAt");
        }
        else if (began is { } start && string.CompareOrdinal(json.TextOf("observedAt"), Iso(start)) < 0)
        {
            json["observedAt"] = Iso(start);
        }

        return json;
    }

    private static IEnumerable<JsonObject> Staged(JsonObject json, IReadOnlyList<Period> periods) =>
        periods.Count == 0
            ? [json]
            : periods
                .Index()
                .SelectMany(entry =>
                {
                    var id = $"{json["id"]}-{entry.Index}";
                    var begins = json.DeepClone()
                        .AsObject()
                        .With("id", id)
                        .With("observedAt", entry.Item.From is { } from ? Iso(from) : null);
                    return entry.Item.Until is { } until
                        ? new[]
                        {
                            begins,
                            ReportJson
                                .Of(nameof(ReportRetracted))
                                .With("id", $"{id}-end")
                                .With("report", id)
                                .With("observedAt", Iso(until)),
                        }
                        : [begins];
                });

    // A flood map has hundreds of outlines in the fields, and a state's feed hundreds of closures off this map. Nobody can place those.
    private static string? WhyNotTaken(IncidentEvent? taken, string? reason, ImportUse use) =>
        taken switch
        {
            null => reason,
            ReportHeld { Cause: HoldCause.TooFar } held when IsArea(held.Original) => "Its area covers no road.",
            ReportHeld { Cause: HoldCause.TooFar, Candidates: [] } held
                when use == ImportUse.Snapshot || held.Original.Get("geometry").Exists() => "It lies off this map.",
            _ => null,
        };

    private static bool IsArea(JsonElement report) =>
        report.Get("geometry").Get("type").Text().EndsWith("Polygon", StringComparison.Ordinal);

    private static void WarnOfGaps(List<PlacedRow> rows, IncidentNames names, ImportUse use, Reading reading)
    {
        var events = rows.ConvertAll(row => row.Event);
        var unknown = events
            .Select(entry => (entry as NeedReported)?.Site ?? (entry as StockCounted)?.Site)
            .OfType<string>()
            .Distinct()
            .Except(events.OfType<SiteReported>().Select(site => site.Site))
            .Where(site => !names.WasReportedBefore(site))
            .ToList();
        if (unknown.Count > 0)
        {
            reading.Warn(
                "Needs or stock are given for sites that the incident does not have yet, and are not planned until it has: "
                    + $"{Words.Shorten(string.Join(", ", unknown), 200)}."
            );
        }

        if (events.Count(entry => entry.SuspectObservedAt is not null) is > 0 and var suspect)
        {
            reading.Warn($"{suspect} rows have a time that cannot be right, so the time of the import is used for them.");
        }

        if (use == ImportUse.Timeline && events.Count(entry => entry.Undated == true) is > 0 and var undated)
        {
            reading.Warn($"{undated} rows have no time, and come at the start.");
        }
    }
}
