using System.Text.Json;
using System.Text.RegularExpressions;
using Operations.Formats.Files;
using Operations.Formats.Layers;
using Operations.Formats.Reports;
using Operations.Incidents.Events;

namespace Operations.Formats.Feeds;

/// <summary>Open511's list of events, in JSON.</summary>
internal static partial class Open511
{
    private static readonly Vocabulary<string> Causes = new(
        ("landslide", "landslide|mudslide|rock slide|rockslide|slide"),
        ("avalanche", "avalanche"),
        ("washout", "washout"),
        ("flood", "flood|flooding"),
        ("fire", "fire|wildfire")
    );

    public static bool Is(JsonElement root) => root.Get("events").IsList();

    public static void Read(JsonElement root, ReportList list)
    {
        list.Partial = root.Get("pagination").Get("next_url").Text() != "";
        list.AddEach(root.Get("events").Items(), entry =>
        {
            var description = entry.Get("description").Text();
            var states = entry.Get("roads").Items().Select(road => road.Get("state").Keyword()).Where(state => state != "").ToList();
            if (entry.Get("status").Keyword() == "archived")
            {
                return Outcome.Skip("It is archived.");
            }

            // The state of a road is optional, and DriveBC says it only in the description.
            if (!(states.Count > 0 ? states.Contains("closed") : SaysClosed().IsMatch($"{entry.Get("headline").Text()}. {description}")))
            {
                return Outcome.Skip("It does not close the road.");
            }

            var report = ReportJson
                .Of(nameof(RoadClosed))
                .WithShape(GeoJson.ReadGeometry(entry.Get("geography")))
                .With("cause", Causes.FindIn(description) ?? Words.Key(entry.Get("event_type").Text()))
                .With("observedAt", FeedTimes.Iso(entry.Get("updated").Text()))
                .WithNote(description);
            return new Outcome(report, Periods: PeriodsOf(entry.Get("schedule"), list));
        });
    }

    // A closure that recurs daily counts as in force from its first day to its last.
    private static Period[] PeriodsOf(JsonElement schedule, ReportList list) =>
        [
            .. schedule
                .Get("intervals")
                .Items()
                .Select(interval => $"{interval.Text()}/".Split('/'))
                .SelectMany(ends => list.Between(ends[0], ends[1])),
            .. schedule
                .Get("recurring_schedules")
                .Items()
                .Select(days => new Period(list.Time(days.Get("start_date").Text()), list.Time(days.Get("end_date").Text())?.AddDays(1))),
        ];

    [GeneratedRegex(
        @"\b(road|highway|bridge|route) (is |remains )?(closed|fermée)\b|\bclosed in both directions\b"
            + @"|\b(full|road) closure\b|(^|\. )closed\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex SaysClosed();
}
