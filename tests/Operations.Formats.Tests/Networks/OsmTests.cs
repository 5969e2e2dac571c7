using System.Text;
using Operations.Roads;
using OsmSharp;
using OsmSharp.Streams;
using OsmSharp.Tags;

namespace Operations.Formats.Tests.Networks;

public class OsmTests
{
    // Nodes 1 to 4 lie 111 m apart from south to north; 5 is east of 2, and 6 is 1.1 km north of 4.
    private const string Nodes = """
        <node id="1" lat="42.500" lon="1.5"/><node id="2" lat="42.501" lon="1.5"/><node id="3" lat="42.502" lon="1.5"/>
        <node id="4" lat="42.503" lon="1.5"/><node id="5" lat="42.501" lon="1.501"/><node id="6" lat="42.513" lon="1.5"/>
        """;

    [Fact]
    public void Nodes_stand_only_at_junctions_and_ends()
    {
        var import = Map(Way(1, [1, 2, 3], "name=Main"), Way(2, [4, 3], "name=Main"), Way(3, [2, 5]), Way(4, [3, 5], "highway=footway"));

        Assert.Equal(4, import.Network.NodeCount);
        Assert.Equal(
            [("Main", 111), ("Main", 222), (null, 82)],
            import.Roads().Select(road => (road.Name, (int)Math.Round(road.LengthMetres)))
        );
    }

    [Fact]
    public void A_long_way_is_cut_into_equal_roads_and_a_loop_into_two()
    {
        Assert.Equal([371, 371, 371], Map(Way(1, [4, 6])).Roads().Select(road => (int)Math.Round(road.LengthMetres)));
        Assert.Equal(2, Map(Way(1, [1, 2, 5, 1])).Network.RoadCount);
    }

    [Theory]
    [InlineData("oneway=yes", 42.500)]
    [InlineData("oneway=-1", 42.501)]
    [InlineData("junction=roundabout", 42.500)]
    public void A_one_way_street_is_slow_or_forbidden_against_its_traffic(string tag, double startLat)
    {
        var import = Map(Way(1, [1, 2], tag));
        var road = Assert.Single(import.Roads());

        Assert.Equal((16, 48, true), (road.ForwardSeconds, road.BackwardSeconds, road.OneWay));
        Assert.Equal(startLat, import.Network.PositionOf(road.From).Lat);
        Assert.Null(Read.Network(Xml(Way(1, [1, 2], tag)), new NetworkOptions { ForbidWrongWay = true }).Roads()[0].BackwardSeconds);
    }

    [Fact]
    public void One_way_streets_that_meet_head_on_stay_two()
    {
        Assert.Equal(2, Map(Way(1, [1, 2], "oneway=yes"), Way(2, [3, 2], "oneway=yes")).Network.RoadCount);
        Assert.Equal(222, Assert.Single(Map(Way(1, [2, 3], "oneway=yes"), Way(2, [1, 2], "oneway=yes")).Roads()).LengthMetres, 1f);
    }

    [Theory]
    [InlineData("highway=primary", 7)]
    [InlineData("highway=primary;maxspeed=20 mph", 14)]
    [InlineData("highway=primary;surface=gravel", 16)]
    [InlineData("highway=track", 40)]
    public void Class_limit_and_surface_set_the_time(string tags, int seconds) =>
        Assert.Equal(seconds, Map(Way(1, [1, 2], tags.Split(';'))).Roads()[0].ForwardSeconds);

    [Fact]
    public void A_clipped_way_is_not_joined_across_its_missing_node()
    {
        var import = Map(Way(1, [1, 2, 99, 3, 4]));

        Assert.Equal((2, 2), (import.Network.RoadCount, import.Parts.Count));
        Assert.Contains("edge of the extract", import.Warnings[0]);
        Assert.Equal(111, Assert.Single(NetworkGaps.Find(import.Network, import.Parts)).Metres!.Value, 1.0);
    }

    [Fact]
    public void Order_packing_and_format_do_not_change_the_ids()
    {
        var (first, second) = (Way(1, [1, 2, 3]), Way(2, [2, 5]));
        var expected = RoadNetworkCodec.Encode(Map(first, second).Network);

        Assert.Equal(expected, RoadNetworkCodec.Encode(Read.Network($"<osm>{second}{first}{Nodes}</osm>").Network));
        Assert.Equal(expected, RoadNetworkCodec.Encode(Read.Network(Read.Gzip(Encoding.UTF8.GetBytes(Xml(first, second)))).Network));
        Assert.Equal(expected, RoadNetworkCodec.Encode(Read.Network(Pbf()).Network));

        var resaved = Encoding.Unicode.GetBytes($"\uFEFF<?xml version='1.0' encoding='UTF-8'?>{Xml(first, second)}");
        Assert.Equal(expected, RoadNetworkCodec.Encode(Read.Network(resaved).Network));
    }

    [Fact]
    public void Places_come_from_points_outlines_and_relations_and_count_once()
    {
        var places = Map(
            Way(1, [1, 2]),
            """<node id="7" lat="42.5" lon="1.5"><tag k="place" v="village"/><tag k="name" v="Pal"/></node>""",
            Way(2, [1, 3, 5, 1], "highway=no", "place=village", "name=Pal", "population=1,234"),
            Way(3, [1, 3, 5, 1], "highway=no"),
            """<relation id="1"><member type="way" ref="3" role="outer"/><tag k="amenity" v="hospital"/></relation>"""
        ).Network.Places;

        Assert.Equal(
            [("osm-node-7", PlaceKind.Settlement, 1234), ("osm-relation-1", PlaceKind.Hospital, 0)],
            places.Select(place => (place.Id, place.Kind, place.People))
        );
    }

    [Fact]
    public void A_download_that_stopped_early_is_refused()
    {
        Read.Refuses(() => Read.Network(Xml(Way(1, [1, 2]))[..^3]), "damaged or incomplete");
        Read.Refuses(() => Read.Network(Pbf()[..^10]), "damaged or incomplete");
        Read.Refuses(() => Map(Way(1, [1, 2]), "<remark>runtime error: Query timed out</remark>"), "stopped early");
        Read.Refuses(() => Map(Way(1, [1, 2], "highway=steps")), "no road");
    }

    private static string Way(int id, int[] nodes, params string[] tags)
    {
        var all = tags.Append("highway=residential").Select(tag => tag.Split('=')).DistinctBy(tag => tag[0]);
        return $"""<way id="{id}">{string.Concat(nodes.Select(node => $"<nd ref='{node}'/>"))}{string.Concat(all.Select(tag => $"<tag k='{tag[0]}' v='{tag[1]}'/>"))}</way>""";
    }

    private static string Xml(params string[] objects) => $"<osm>{Nodes}{string.Concat(objects)}</osm>";

    private static NetworkImport Map(params string[] objects) => Read.Network(Xml(objects));

    private static byte[] Pbf()
    {
        var bytes = new MemoryStream();
        var target = new PBFOsmStreamTarget(bytes);
        target.Initialize();
        foreach (var (id, lat, lon) in new[] { (1, 42.500, 1.5), (2, 42.501, 1.5), (3, 42.502, 1.5), (5, 42.501, 1.501) })
        {
            target.AddNode(
                new Node
                {
                    Id = id,
                    Latitude = lat + 1e-9,
                    Longitude = lon + 1e-9,
                    Version = 1,
                    ChangeSetId = 1,
                    TimeStamp = DateTime.UnixEpoch,
                    UserId = 1,
                    UserName = "a",
                }
            );
        }

        target.AddWay(
            new Way
            {
                Id = 1,
                Nodes = [1, 2, 3],
                Tags = new TagsCollection(new Tag("highway", "residential")),
            }
        );
        target.AddWay(
            new Way
            {
                Id = 2,
                Nodes = [2, 5],
                Tags = new TagsCollection(new Tag("highway", "residential")),
            }
        );
        target.Flush();
        return bytes.ToArray();
    }
}
