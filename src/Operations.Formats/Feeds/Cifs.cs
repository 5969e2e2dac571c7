using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;
using Operations.Formats.Files;
using Operations.Formats.Layers;
using Operations.Formats.Reports;
using Operations.Formats.Tables;
using Operations.Incidents.Events;
using Operations.Roads;

namespace Operations.Formats.Feeds;

/// <summary>Waze's Closure and Incident Feed Specification, in JSON or XML. Older feeds nest the place under "location".</summary>
internal static class Cifs
{
    public static bool Is(JsonElement root) => root.Get("incidents").Exists();

    public static void Read(JsonElement root, ReportList list)
    {
        var incidents = root.Get("incidents");
        list.AddEach(incidents.Get("incident").Or(incidents).Items().Select(item => item.Get("incident").Or(item)), incident =>
            Read(name => incident.Get(name).Or(incident.Get("location").Get(name)).Text(), list)
        );
    }

    public static void Read(XElement root, ReportList list) =>
        list.AddEach(root.Named("incident"), incident =>
            Read(
                name =>
                    incident.TextOf(name) is { Length: > 0 } own ? own : incident.Named("location").FirstOrDefault()?.TextOf(name) ?? "",
                list
            )
        );

    private static Outcome Read(Func<string, string> field, ReportList list)
    {
        if (Words.Squeezed(field("type")) != "roadclosed")
        {
            return field("type") == ""
                ? throw new RowException("It has no type.")
                : Outcome.Skip($"It is not a closure ({field("type")}).");
        }

        var report = ReportJson
            .Of(nameof(RoadClosed))
            .WithShape(Shapes.Through(PointsOf(field("polyline"))))
            .With("cause", Words.Key(field("subtype")).Replace("road closed", "", StringComparison.Ordinal).Trim())
            .With("observedAt", FeedTimes.Iso(field("updatetime")))
            .WithNote(field("street"), field("description"));
        return new Outcome(report, Periods: list.Between(field("starttime"), field("endtime")));
    }

    /// <summary>Pairs of latitude and longitude, as CAP writes them too.</summary>
    public static GeoPoint[] PointsOf(string text)
    {
        var numbers = text.Split([' ', ',', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries)
            .Select(part => double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN)
            .ToArray();
        return numbers.Length > 0 && numbers.Length % 2 == 0 && numbers.All(double.IsFinite)
            ? [.. numbers.Chunk(2).Select(pair => new GeoPoint(pair[0], pair[1]))]
            : throw new RowException($"{Words.Quote(text)} is not a list of latitudes and longitudes.");
    }
}
