using System.Globalization;
using System.Xml;
using Operations.Formats.Files;
using Operations.Roads;
using OsmSharp.Tags;

namespace Operations.Formats.Osm;

/// <summary>Reads the XML of the main API, of Overpass (with geometry inline too) and of JOSM (with its deleted objects).</summary>
internal sealed class OsmXml
{
    private readonly OsmMap _map = new();
    private readonly TagsCollection _tags = [];
    private readonly List<long> _members = [];
    private (string Type, long Id, GeoPoint? At)? _open;

    public static OsmMap Read(Stream content)
    {
        using var reader = SafeXml.Open(content);
        if (!reader.NextElement() || reader.LocalName != "osm")
        {
            throw new BadInputException($"This XML is not an OpenStreetMap file: it starts with <{reader.LocalName}>, not <osm>.");
        }

        var xml = new OsmXml();
        while (reader.NextElement())
        {
            if (reader.Depth == 1)
            {
                xml.Close();
                xml.Open(reader);
            }
            else if (xml._open is not null)
            {
                xml.AddChild(reader);
            }
        }

        xml.Close();
        return xml._map;
    }

    private static long Number(XmlReader reader, string attribute) =>
        long.TryParse(reader.GetAttribute(attribute), CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Unreadable(reader, attribute);

    private static GeoPoint? Position(XmlReader reader) =>
        reader.GetAttribute("lat") is null ? null : new GeoPoint(Degrees(reader, "lat"), Degrees(reader, "lon"));

    private static double Degrees(XmlReader reader, string attribute) =>
        double.TryParse(reader.GetAttribute(attribute), NumberStyles.Float, CultureInfo.InvariantCulture, out var degrees)
            ? degrees
            : throw Unreadable(reader, attribute);

    private static BadInputException Unreadable(XmlReader reader, string attribute) =>
        new($"Line {((IXmlLineInfo)reader).LineNumber}: <{reader.LocalName}> needs a number as its {attribute}.");

    private void Open(XmlReader reader)
    {
        if (
            reader.LocalName is "node" or "way" or "relation"
            && reader.GetAttribute("action") != "delete"
            && reader.GetAttribute("visible") != "false"
        )
        {
            _open = (reader.LocalName, Number(reader, "id"), Position(reader));
        }
        else if (
            reader.LocalName == "remark"
            && reader.ReadString() is var remark
            && remark.Contains("error", StringComparison.OrdinalIgnoreCase)
        )
        {
            throw new BadInputException($"The download stopped early, so roads are missing. The server said: {remark.Trim()}");
        }
    }

    private void AddChild(XmlReader reader)
    {
        switch (reader.LocalName)
        {
            case "tag" when reader.GetAttribute("k") is { } key:
                _tags.Add(new Tag(key, reader.GetAttribute("v") ?? ""));
                break;
            case "nd" when reader.Depth == 2:
                _members.Add(Number(reader, "ref"));
                if (Position(reader) is { } at)
                {
                    _map.AddNode(_members[^1], at.Lat, at.Lon, null);
                }

                break;
            case "member" when reader.GetAttribute("type") == "way" && reader.GetAttribute("role") != "inner":
                _members.Add(Number(reader, "ref"));
                break;
        }
    }

    private void Close()
    {
        switch (_open)
        {
            case ("node", var id, { } at):
                _map.AddNode(id, at.Lat, at.Lon, _tags);
                break;
            case ("way", var id, _):
                _map.AddWay(id, [.. _members], _tags);
                break;
            case ("relation", var id, _):
                _map.AddRelation(id, _members, _tags);
                break;
        }

        _open = null;
        _tags.Clear();
        _members.Clear();
    }
}
