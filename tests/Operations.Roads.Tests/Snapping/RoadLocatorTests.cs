using NetTopologySuite.Geometries;
using Operations.Roads.Snapping;
using static Operations.Tests.Support.RiverTown;

namespace Operations.Roads.Tests.Snapping;

public sealed class RoadLocatorTests
{
    private readonly RoadLocator _locator = RoadLocator.Of(Network);

    [Fact]
    public void The_index_finds_the_same_nearest_roads_as_trying_them_all()
    {
        var random = new Random(1);
        var network = RandomNetwork.Of(random, nodes: 300, extraRoads: 100);
        for (var trial = 0; trial < 200; trial++)
        {
            var position = new GeoPoint(41.99 + (random.NextDouble() * 0.12), 0.99 + (random.NextDouble() * 0.12));
            var all = network
                .RoadIds.Select(road => network.Project(road, position))
                .Where(hit => hit.Metres <= 900)
                .OrderBy(hit => hit.Metres);

            Assert.Equal(all.Take(5), RoadLocator.Of(network).Nearest(position, 900, most: 5));
        }
    }

    [Fact]
    public void A_hit_gives_its_distance_and_the_nearer_end()
    {
        var hit = _locator.Nearest(At(300, 25), 100)[0];

        Assert.Equal((West, Fork), (hit.Road, hit.Node));
        Assert.Equal(25, hit.Metres, 0.1);
        Assert.Equal(0.75, hit.Share, 0.01);
    }

    [Fact]
    public void Round_a_hairpin_the_nearer_end_is_measured_along_the_road()
    {
        var builder = new RoadNetworkBuilder();
        var (foot, top) = (builder.AddNode(At(0, 0)), builder.AddNode(At(100, 20)));
        builder.AddRoad(new Road(foot, top, 60, 60), At(250, 0), At(250, 20));

        Assert.Equal(foot, RoadLocator.Of(builder.Build()).Nearest(At(100, -1), 50)[0].Node);
    }

    [Fact]
    public void A_line_takes_the_roads_that_it_follows_and_none_that_cross_it_or_go_on_from_it() =>
        Assert.Equal([West, East], _locator.Along([At(100, 6), At(805, -4)]));

    [Fact]
    public void A_line_under_a_viaduct_leaves_the_viaduct_alone() => Assert.Equal([Lane], _locator.Along([At(402, -150), At(398, -260)]));

    [Fact]
    public void A_line_as_short_as_a_culvert_takes_its_road() => Assert.Equal([West], _locator.Along([At(200, 3), At(212, 3)]));

    [Fact]
    public void A_line_between_two_carriageways_takes_both_and_one_traced_on_a_carriageway_takes_that_one()
    {
        Assert.Equal([Outbound, Inbound], _locator.Along([At(500, -401), At(700, -401)]));
        Assert.Equal([Outbound], _locator.Along(Network.ShapeOf(Outbound).ToArray()));
    }

    [Fact]
    public void An_area_takes_every_road_that_enters_it()
    {
        GeoPoint[] corners = [At(700, 20), At(900, 20), At(900, 200), At(700, 200), At(700, 20)];
        var area = new Polygon(new LinearRing([.. corners.Select(corner => new Coordinate(corner.Lon, corner.Lat))]));

        Assert.Equal([Bridge, NorthBank], _locator.InArea(area));
    }
}
