using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using Operations.Formats.Files;
using Operations.Formats.Layers;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Formats.Exports;

/// <summary>The roads that are not open, for navigation apps. These feeds go to the public, so they carry no notes or senders.</summary>
internal static class ClosureFeeds
{
    /// <summary>
    /// Both formats need an end. A day ahead, renewed at each fetch, outlasts a fault and still lapses if the feed is abandoned.
    /// </summary>
    private static readonly TimeSpan Horizon = TimeSpan.FromDays(1);

    private static readonly JsonSerializerOptions SnakeCase = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    /// <summary>WZDx 4.2, in which a road closed both ways is two events.</summary>
    public static byte[] Wzdx(ExportInput input)
    {
        var (source, publisher) = (Uuid(input.Incident), input.Ledger.Settings.Name);
        var features =
            from closure in ClosuresOf(input)
            from line in closure.OneWay ? [closure.Line] : new[] { closure.Line, [.. Enumerable.Reverse(closure.Line)] }
            select new
            {
                Id = Uuid($"{closure.Id} {line == closure.Line}"),
                Type = "Feature",
                Properties = new
                {
                    CoreDetails = new
                    {
                        EventType = "work-zone",
                        DataSourceId = source,
                        RoadNames = new[] { closure.Street },
                        Direction = DirectionOf(line),
                        closure.Description,
                    },
                    StartDate = Utc(closure.Since),
                    EndDate = Utc(input.Situation.AsOf + Horizon),
                    IsStartDateVerified = true,
                    IsEndDateVerified = false,
                    IsStartPositionVerified = false,
                    IsEndPositionVerified = false,
                    LocationMethod = "other",
                    VehicleImpact = "all-lanes-closed",
                },
                Geometry = GeoJson.Write(Shapes.Factory.CreateLineString([.. line.Select(Shapes.ToCoordinate)])),
            };
        var info = new
        {
            Publisher = publisher,
            Version = "4.2",
            UpdateDate = Utc(input.Situation.AsOf),
            DataSources = new[] { new { DataSourceId = source, OrganizationName = publisher } },
        };
        return JsonSerializer.SerializeToUtf8Bytes(
            new
            {
                FeedInfo = info,
                Type = "FeatureCollection",
                Features = features,
            },
            SnakeCase
        );
    }

    public static byte[] CifsJson(ExportInput input) =>
        JsonSerializer.SerializeToUtf8Bytes(new { Incidents = CifsIncidents(input) }, SnakeCase);

    public static byte[] CifsXml(ExportInput input) =>
        Gpx.Save(
            new XElement(
                "incidents",
                CifsIncidents(input)
                    .Select(incident => new XElement(
                        "incident",
                        incident.Select(field =>
                            field.Key == "id" ? (XObject)new XAttribute("id", field.Value) : new XElement(field.Key, field.Value)
                        )
                    ))
            )
        );

    private static IEnumerable<OrderedDictionary<string, string>> CifsIncidents(ExportInput input) =>
        ClosuresOf(input)
            .Select(closure => new OrderedDictionary<string, string>
            {
                ["id"] = closure.Id,
                ["type"] = "ROAD_CLOSED",
                ["subtype"] = "ROAD_CLOSED_HAZARD",
                ["polyline"] = string.Join(
                    ' ',
                    closure.Line.Select(point => FormattableString.Invariant($"{point.Lat:0.0000000} {point.Lon:0.0000000}"))
                ),
                ["direction"] = closure.OneWay ? "ONE_DIRECTION" : "BOTH_DIRECTIONS",
                ["street"] = closure.Street,
                ["description"] = Words.Shorten(closure.Description, 40),
                ["starttime"] = Sheet.TimeText(closure.Since),
                ["endtime"] = Sheet.TimeText(input.Situation.AsOf + Horizon),
            });

    private static IEnumerable<Closure> ClosuresOf(ExportInput input) =>
        from condition in input.Situation.Roads
        let road = input.Ledger.Network[condition.Road]
        let reported = condition
            .Reports.Select(input.Ledger.SequenceOf)
            .OfType<long>()
            .Select(sequence => input.Ledger[sequence].ObservedAt)
        select new Closure(
            $"{input.Incident}-{condition.Road}",
            Words.Clean(road.Name ?? "Unnamed road"),
            Words.Clean(
                $"Road {(condition.State == RoadState.Blocked ? "blocked" : "closed")}{(condition.Cause is null ? "" : $": {condition.Cause}")}"
            ),
            input.Ledger.Network.ShapeOf(condition.Road).ToArray(),
            road.OneWay,
            reported.Append(input.Situation.AsOf).Min()
        );

    private static string DirectionOf(GeoPoint[] line)
    {
        var (north, east) = (line[^1].Lat - line[0].Lat, (line[^1].Lon - line[0].Lon) * Math.Cos(double.DegreesToRadians(line[0].Lat)));
        return Math.Abs(north) >= Math.Abs(east) ? (north >= 0 ? "northbound" : "southbound") : (east >= 0 ? "eastbound" : "westbound");
    }

    private static string Utc(DateTimeOffset time) => FormattableString.Invariant($"{time.UtcDateTime:s}Z");

    private static string Uuid(string name) => new Guid(SHA256.HashData(Encoding.UTF8.GetBytes(name)).AsSpan(0, 16)).ToString();

    private sealed record Closure(string Id, string Street, string Description, GeoPoint[] Line, bool OneWay, DateTimeOffset Since);
}
