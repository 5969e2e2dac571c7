using System.Globalization;
using System.Xml.Linq;
using Operations.Roads;
using Operations.Simulation.Studies;
using static Operations.Simulation.Pages.Markup;

namespace Operations.Simulation.Pages;

/// <summary>The network, with the critical stretches numbered as in their table.</summary>
internal static class CriticalMap
{
    private const double Width = 960;
    private const double MostHeight = 700;
    private const double Margin = 24;
    private const int MostRoads = 20_000;

    public static XElement Draw(Findings findings)
    {
        var network = findings.Sample.Network;
        var parts = NetworkParts.Of(network);
        RoadId[] roads =
        [
            .. network.RoadIds.Where(road => parts.PartOf(network[road].From) == 0).OrderBy(road => network[road].Class).Take(MostRoads),
        ];
        GeoPoint[] points =
        [
            .. roads.Select(road => network.PositionOf(network[road].From)),
            .. findings.Sample.Sites.Select(site => network.PositionOf(site.Node)),
        ];
        var (west, north) = (points.Min(point => point.Lon), points.Max(point => point.Lat));
        var squeeze = Math.Cos(double.DegreesToRadians(north));
        var (across, down) = (
            Math.Max(1e-4, (points.Max(point => point.Lon) - west) * squeeze),
            Math.Max(1e-4, north - points.Min(point => point.Lat))
        );
        var scale = Math.Min((Width - (2 * Margin)) / across, MostHeight / down);
        var depot = Place(network.PositionOf(findings.Sample.Depot.Node));
        return Figure(
            "Red cuts people off; amber forces a detour. Dots are villages, and the square is the depot.",
            Width,
            (down * scale) + (2 * Margin),
            Stroke(PathOf(roads), "#aab3bf", 0.8),
            findings
                .Sample.Sites.Where(site => site.People > 0)
                .Select(site => Dot(Place(network.PositionOf(site.Node)), 2.5, "#1c2430", site.Name)),
            findings.Critical.Select(stretch => Stroke(PathOf(stretch.Roads), ColourFor(stretch), 4)),
            Tag("rect", ("x", depot.X - 6), ("y", depot.Y - 6), ("width", 12), ("height", 12), ("fill", ColourOf(0))),
            findings
                .Critical.Select(
                    (stretch, index) =>
                    {
                        var at = (X: Place(stretch.At).X + 13, Y: Place(stretch.At).Y - 9);
                        var rank = Label(at.X, at.Y + 4, (index + 1).ToString(CultureInfo.InvariantCulture), "middle");
                        return Tag("g", ("class", "rank"), Dot(at, 9, ColourFor(stretch), stretch.Name), rank);
                    }
                )
                .Reverse()
        );

        (double X, double Y) Place(GeoPoint point) =>
            ((Width / 2) + ((((point.Lon - west) * squeeze) - (across / 2)) * scale), Margin + ((north - point.Lat) * scale));

        string PathOf(IEnumerable<RoadId> drawn) =>
            string.Concat(
                drawn.Select(road =>
                    Line(
                        network.ShapeOf(road).ToArray().Select(Place).Select(point => (Math.Round(point.X), Math.Round(point.Y))).Distinct()
                    )
                )
            );
    }

    private static string ColourFor(CriticalStretch stretch) => stretch.PeopleCutOff > 0 ? "#c5221f" : "#a86400";

    private static XElement Dot((double X, double Y) at, double radius, string colour, string? name) =>
        Tag("circle", ("cx", at.X), ("cy", at.Y), ("r", radius), ("fill", colour), Tag("title", name));
}
