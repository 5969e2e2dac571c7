using Operations.Roads;

namespace Operations.Formats.Tests.Networks;

public class SampleMapTests
{
    [Theory]
    [InlineData("andorra-2021.osm.pbf", 4000, 50)]
    [InlineData("legazpi-philippines-2025.osm.pbf", 4000, 20)]
    [InlineData("liechtenstein-2021.osm.pbf", 5000, 30)]
    [InlineData("monrovia-hot-export.osm.pbf", 10_000, 90)]
    [InlineData("moscow-2013.osm.gz", 700, 0)]
    [InlineData("porto.osm.pbf", 75_000, 5)]
    [InlineData("taipei-overpass.osm", 40, 0)]
    public void A_real_map_gives_short_roads_and_survives_storage(string name, int leastRoads, int leastPlaces)
    {
        using var file = File.OpenRead(SampleData.PathOf($"maps/{name}"));
        var (network, parts, _) = NetworkReader.Read(file, name);
        var stored = RoadNetworkCodec.Encode(network);
        var restored = RoadNetworkCodec.Decode(stored);

        Assert.InRange(network.RoadCount, leastRoads, 2 * leastRoads);
        Assert.InRange(network.Places.Count, leastPlaces, int.MaxValue);
        Assert.InRange(parts.LargestRoads, network.RoadCount * 0.7, network.RoadCount);
        Assert.DoesNotContain(network.RoadIds, road => network[road].LengthMetres > 500);
        Assert.DoesNotContain(network.RoadIds, road =>
            network[road] != restored[road] || !network.ShapeOf(road).SequenceEqual(restored.ShapeOf(road))
        );
        Assert.Equal(network.Places, restored.Places);
    }
}
