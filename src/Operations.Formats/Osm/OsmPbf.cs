using Operations.Roads;
using OsmSharp;
using OsmSharp.Streams;
using OsmSharp.Tags;

namespace Operations.Formats.Osm;

internal static class OsmPbf
{
    public static OsmMap Read(Stream content)
    {
        var map = new OsmMap();
        var none = new TagsCollection();
        try
        {
            foreach (var item in new PBFOsmStreamSource(content))
            {
                switch (item)
                {
                    case Node { Id: { } id, Latitude: { } lat, Longitude: { } lon }:
                        map.AddNode(id, lat, lon, item.Tags);
                        break;
                    case Way { Id: { } id, Nodes: { } nodes }:
                        map.AddWay(id, nodes, item.Tags ?? none);
                        break;
                    case Relation { Id: { } id, Members: { } members }:
                        map.AddRelation(
                            id,
                            members.Where(member => member.Type == OsmGeoType.Way && member.Role != "inner").Select(member => member.Id),
                            item.Tags ?? none
                        );
                        break;
                }
            }
        }
        catch (ArgumentNullException error)
        {
            throw new BadInputException(
                "Its blocks are packed with something other than zlib. Convert it: osmium cat IN.osm.pbf -o OUT.osm.pbf",
                error
            );
        }

        return map;
    }
}
