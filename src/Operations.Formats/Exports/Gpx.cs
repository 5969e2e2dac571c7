using System.Text;
using System.Xml;
using System.Xml.Linq;
using Operations.Formats.Files;
using Operations.Incidents.Orders;
using Operations.Roads;

namespace Operations.Formats.Exports;

/// <summary>
/// GPX 1.1: a waypoint for each stop and a track for each unit. Tracks, since a device would recompute a GPX route by its own map,
/// which does not know the blockages.
/// </summary>
internal static class Gpx
{
    private static readonly XNamespace Namespace = "http://www.topografix.com/GPX/1/1";

    public static byte[] Write(ExportInput input)
    {
        var view = new ExportView(input);
        var stops =
            from unit in view.UnitPlans
            from stop in unit.Steps.Where(step => step.IsCheck || step.Kind is not (StepKind.Drive or StepKind.Survey)).Index()
            let at = view.PositionOf(stop.Item)
            where at is not null
            let place = view.NameOfSite(stop.Item.Site) ?? view.RoadNamesOf(stop.Item) ?? stop.Item.Road.ToString()
            select Point(
                "wpt",
                at.Value,
                new XElement(Namespace + "time", view.TimeAt(stop.Item.Start)!.Value.UtcDateTime),
                Text("name", $"{unit.Unit} {stop.Index + 1}: {Words.Camel(stop.Item.Kind)} {place}"),
                Text("desc", FormattableString.Invariant($"{stop.Item.Quantity:0.##} {stop.Item.Commodity} {stop.Item.Why?.Text}"))
            );
        var tracks =
            from unit in view.UnitPlans
            let line = unit.Steps.SelectMany(view.LineOf).ToList()
            where line.Count > 0
            select new XElement(
                Namespace + "trk",
                Text("name", unit.Unit),
                new XElement(
                    Namespace + "trkseg",
                    line.Where((point, index) => index == 0 || point != line[index - 1]).Select(point => Point("trkpt", point))
                )
            );
        var metadata = new XElement(Namespace + "metadata", Text("name", $"{input.Ledger.Settings.Name}, plan {input.Plan!.Version}"));
        return Save(
            new XElement(
                Namespace + "gpx",
                new XAttribute("version", "1.1"),
                new XAttribute("creator", "Operations"),
                metadata,
                stops,
                tracks
            )
        );
    }

    public static byte[] Save(XElement root)
    {
        var bytes = new MemoryStream();
        using (var writer = XmlWriter.Create(bytes, new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true }))
        {
            root.Save(writer);
        }

        return bytes.ToArray();
    }

    private static XElement Text(string name, string text) => new(Namespace + name, Words.Clean(text));

    // As decimals, since the schema allows no exponent.
    private static XElement Point(string name, GeoPoint at, params object[] content) =>
        new(
            Namespace + name,
            new XAttribute("lat", Math.Round((decimal)at.Lat, 7)),
            new XAttribute("lon", Math.Round((decimal)at.Lon, 7)),
            content
        );
}
