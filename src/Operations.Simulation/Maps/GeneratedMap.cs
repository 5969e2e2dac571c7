using System.Globalization;
using System.Text;
using System.Xml;
using Operations.Roads;

namespace Operations.Simulation.Maps;

internal sealed record Waterway(string Name, bool River, IReadOnlyList<GeoPoint> Points);

/// <summary>A made-up map, which can be used as it is or uploaded like a real one.</summary>
public sealed class GeneratedMap
{
    private readonly IReadOnlyList<Waterway> _waterways;

    internal GeneratedMap(RoadNetwork network, IReadOnlyList<Waterway> waterways) => (Network, _waterways) = (network, waterways);

    public RoadNetwork Network { get; }

    /// <summary>Writes OpenStreetMap XML. An import of it numbers the roads and nodes afresh.</summary>
    public void WriteOsm(Stream output)
    {
        using var xml = XmlWriter.Create(
            output,
            new XmlWriterSettings
            {
                Indent = true,
                IndentChars = "",
                Encoding = new UTF8Encoding(false),
            }
        );
        xml.WriteStartElement("osm");
        xml.WriteAttributeString("version", "0.6");
        var points = Enumerable
            .Range(0, Network.NodeCount)
            .Select(node => Network.PositionOf(new NodeId(node)))
            .Concat(Network.RoadIds.SelectMany(road => Network.ShapeOf(road)[1..^1].ToArray()))
            .Concat(_waterways.SelectMany(waterway => waterway.Points));
        var id = 0;
        foreach (var point in points)
        {
            WriteNode(xml, ++id, point, []);
        }

        foreach (var place in Network.Places)
        {
            WriteNode(xml, ++id, place.At, TagsOf(place));
        }

        WriteWays(xml);
        xml.WriteEndElement();
    }

    private void WriteWays(XmlWriter xml)
    {
        var (id, nextPoint) = (0, Network.NodeCount + 1);
        foreach (var roadId in Network.RoadIds)
        {
            var road = Network[roadId];
            WriteWay(
                xml,
                ++id,
                [road.From.Index + 1, .. TakePoints(Network.ShapeOf(roadId).Length - 2), road.To.Index + 1],
                [("highway", road.Class.ToString().ToLowerInvariant()), ("name", road.Name), ("bridge", road.Bridge ? "yes" : null)]
            );
        }

        foreach (var (name, river, points) in _waterways)
        {
            WriteWay(xml, ++id, TakePoints(points.Count), [("waterway", river ? "river" : "stream"), ("name", name)]);
        }

        IEnumerable<int> TakePoints(int count) => Enumerable.Range((nextPoint += count) - count, count);
    }

    private static (string, string?)[] TagsOf(MapPlace place) =>
        place.Kind switch
        {
            PlaceKind.Hospital => [("amenity", "hospital"), ("name", place.Name)],
            PlaceKind.FireStation => [("amenity", "fire_station"), ("name", place.Name)],
            _ =>
            [
                (
                    "place",
                    place.People switch
                    {
                        > 2500 => "town",
                        > 150 => "village",
                        _ => "hamlet",
                    }
                ),
                ("name", place.Name),
                ("population", XmlConvert.ToString(place.People)),
            ],
        };

    private static void WriteNode(XmlWriter xml, int id, GeoPoint at, (string, string?)[] tags)
    {
        xml.WriteStartElement("node");
        xml.WriteAttributeString("id", XmlConvert.ToString(id));
        xml.WriteAttributeString("lat", at.Lat.ToString("F7", CultureInfo.InvariantCulture));
        xml.WriteAttributeString("lon", at.Lon.ToString("F7", CultureInfo.InvariantCulture));
        EndWithTags(xml, tags);
    }

    private static void WriteWay(XmlWriter xml, int id, IEnumerable<int> nodes, (string, string?)[] tags)
    {
        xml.WriteStartElement("way");
        xml.WriteAttributeString("id", XmlConvert.ToString(id));
        foreach (var node in nodes)
        {
            xml.WriteStartElement("nd");
            xml.WriteAttributeString("ref", XmlConvert.ToString(node));
            xml.WriteEndElement();
        }

        EndWithTags(xml, tags);
    }

    private static void EndWithTags(XmlWriter xml, (string Key, string? Value)[] tags)
    {
        foreach (var (key, value) in tags.Where(tag => tag.Value is not null))
        {
            xml.WriteStartElement("tag");
            xml.WriteAttributeString("k", key);
            xml.WriteAttributeString("v", value);
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }
}
