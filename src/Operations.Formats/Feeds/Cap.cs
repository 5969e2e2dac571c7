using System.Globalization;
using System.Xml.Linq;
using NetTopologySuite.Geometries;
using Operations.Formats.Files;
using Operations.Formats.Layers;
using Operations.Formats.Reports;
using Operations.Formats.Tables;
using Operations.Incidents.Events;
using Operations.Roads;

namespace Operations.Formats.Feeds;

/// <summary>
/// The Common Alerting Protocol. An alert says where danger is, not which road is cut, so its areas are marked for survey.
/// </summary>
internal static class Cap
{
    private const double LeastRadiusKm = 1;

    /// <summary>An alert, or those that an Atom or EDXL envelope carries.</summary>
    public static List<XElement> AlertsIn(XElement root) =>
        [.. root.DescendantsAndSelf().Where(element => element.Name.LocalName == "alert")];

    public static void Read(List<XElement> alerts, ReportList list)
    {
        var seen = new HashSet<string>();
        var areas =
            from alert in alerts
            from info in alert.Named("info").DefaultIfEmpty(new XElement("info"))
            from area in info.Named("area").DefaultIfEmpty(new XElement("area"))
            select (Alert: alert, Info: info, Area: area);
        list.AddEach(areas, entry =>
        {
            var (alert, info, area) = entry;
            var (status, action) = (alert.TextOf("status"), alert.TextOf("msgType"));
            if (Words.Key(status) is "test" or "draft" or "system" || Words.Key(action) is "cancel" or "ack" or "error")
            {
                return Outcome.Skip($"It is not an alert in force ({status}, {action}).");
            }

            Geometry[] shapes =
            [
                .. Filled(area, "polygon").Select(Polygon),
                .. Filled(area, "circle").Select(circle => Circle(circle, list.Reading)),
            ];
            if (shapes.Length == 0)
            {
                var words = Words.Quote(area.TextOf("areaDesc"));
                return Outcome.Skip($"Its area has no polygon or circle, only words or codes ({words}). Draw the area on the desk.");
            }

            var report = ReportJson.Of(nameof(SweepRequested)).WithShape(Shapes.Factory.BuildGeometry(shapes));
            return seen.Add(report.ToJsonString())
                ? report
                    .With("name", Words.Shorten(info.TextOf("event"), Limits.NameLength))
                    .With("observedAt", FeedTimes.Iso(alert.TextOf("sent")))
                    .WithNote(Words.Key(status) == "exercise" ? status : null, info.TextOf("headline"), area.TextOf("areaDesc"))
                : Outcome.Skip("It repeats an earlier area.");
        });
    }

    private static IEnumerable<string> Filled(XElement area, string name) =>
        area.Named(name).Select(element => Words.Clean(element.Value)).Where(text => text != "");

    private static Polygon Polygon(string text) =>
        Cifs.PointsOf(text) is var points && points.Distinct().Count() >= 3
            ? Ring(points)
            : throw new RowException("Its polygon has fewer than three corners.");

    private static Polygon Circle(string text, Reading reading)
    {
        var space = text.LastIndexOf(' ');
        if (
            space < 0
            || !double.TryParse(text.AsSpan(space), NumberStyles.Float, CultureInfo.InvariantCulture, out var km)
            || km is not (>= 0 and < 5000)
        )
        {
            throw new RowException($"{Words.Quote(text)} is not a circle: a latitude, a longitude and a radius in km.");
        }

        if (km == 0)
        {
            reading.Warn(
                $"An area is a single point, such as an epicentre. The roads within {LeastRadiusKm} km of it are marked; "
                    + "draw a larger area on the desk if need be."
            );
        }

        var centre = Cifs.PointsOf(text[..space])[0];
        var degrees = (km == 0 ? LeastRadiusKm : km) * 1000 / GeoPoint.MetresPerDegree;
        return Ring([
            .. Enumerable
                .Range(0, 48)
                .Select(step => double.SinCosPi(step / 24.0))
                .Select(turn => new GeoPoint(
                    Math.Clamp(centre.Lat + (degrees * turn.SinPi), -90, 90),
                    Math.Clamp(centre.Lon + (degrees * turn.CosPi / Math.Cos(double.DegreesToRadians(centre.Lat))), -180, 180)
                )),
        ]);
    }

    private static Polygon Ring(GeoPoint[] points) =>
        Shapes.Factory.CreatePolygon([.. (points[0] == points[^1] ? points : [.. points, points[0]]).Select(Shapes.ToCoordinate)]);
}
