using System.Text.Json;
using Operations.Formats.Files;
using Operations.Formats.Layers;
using Operations.Formats.Reports;
using Operations.Incidents.Events;

namespace Operations.Formats.Feeds;

/// <summary>The US Work Zone Data Exchange, versions 2 to 4. Only full closures are taken.</summary>
internal static class Wzdx
{
    public static bool Is(JsonElement root) =>
        root.Get("features").IsList()
        && root.Get("feed_info")
            .Or(root.Get("road_event_feed_info"))
            .Or(root.Get("features").Items().FirstOrDefault().Get("properties").Get("vehicle_impact"))
            .Exists();

    public static void Read(JsonElement root, ReportList list) => list.AddEach(root.Get("features").Items(), feature =>
        {
            var details = feature.Get("properties");
            var core = details.Get("core_details").Or(details);
            var (sort, impact) = (core.Get("event_type").Text(), details.Get("vehicle_impact"));
            if (impact.Keyword() != "alllanesclosed")
            {
                return Outcome.Skip($"It is not a full closure ({(impact.Exists() ? impact.Text() : sort)}).");
            }

            if (details.Get("event_status").Keyword() is "cancelled" or "completed")
            {
                return Outcome.Skip($"It is {details.Get("event_status").Text()}.");
            }

            var shape = GeoJson.ReadGeometry(feature.Get("geometry"));
            var onlyEnds = shape is { Dimension: 0, NumPoints: > 1 };
            if (onlyEnds)
            {
                list.Reading.Warn("Some closures give only their two ends. They are taken to follow the shortest way between those.");
            }

            var roads = string.Join(", ", core.Get("road_names").Or(core.Get("road_name")).Items().Select(name => name.Text()));
            var report = ReportJson
                .Of(nameof(RoadClosed))
                .WithShape(shape)
                .With("between", onlyEnds ? true : null)
                .With("cause", "work zone")
                .With("observedAt", FeedTimes.Iso(core.Get("update_date").Text()))
                .WithNote($"{roads} {core.Get("direction").Text()}".Trim(), core.Get("description").Text());
            return new Outcome(report, Periods: list.Between(details.Get("start_date").Text(), details.Get("end_date").Text()));
        });
}
