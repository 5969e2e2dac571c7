using Operations.Formats;
using Operations.Roads;
using Operations.Simulation.Maps;

namespace Operations.Simulation.Tests.Maps;

public sealed class GeneratedMapTests
{
    [Fact]
    public void Every_region_is_one_piece_with_short_roads_bridges_and_some_forty_villages()
    {
        for (var seed = -2; seed < 25; seed++)
        {
            var network = MountainRegion.Generate(seed).Network;
            var villages = network.Places.Where(place => place.Kind == PlaceKind.Settlement).ToArray();

            Assert.Equal(1, NetworkParts.Of(network).Count);
            Assert.DoesNotContain(network.RoadIds, road => network[road].LengthMetres > 500);
            Assert.InRange(network.RoadIds.Count(road => network[road].Bridge), 15, 25);
            Assert.InRange(villages.DistinctBy(village => village.Name).Count(village => village.People > 0), 36, 46);
        }
    }

    [Fact]
    public void A_seed_always_gives_the_same_region_and_another_seed_another()
    {
        Assert.Equal(Osm(MountainRegion.Generate(3)), Osm(MountainRegion.Generate(3)));
        Assert.NotEqual(Osm(MountainRegion.Generate(3)), Osm(MountainRegion.Generate(4)));
    }

    [Fact]
    public void A_region_imports_like_a_real_map()
    {
        var region = MountainRegion.Generate(1);

        var import = NetworkReader.Read(new MemoryStream(Osm(region)), "region.osm");

        Assert.Equal(1, import.Parts.Count);
        Assert.Equal(Metres(region.Network), Metres(import.Network), tolerance: 10);
        Assert.Equal(
            region.Network.Places.Select(place => (place.Name, place.Kind, place.People)).Order(),
            import.Network.Places.Select(place => (place.Name, place.Kind, place.People)).Order()
        );
    }

    [Theory]
    [InlineData(100)]
    [InlineData(20_000)]
    public void A_large_network_is_one_piece_of_the_size_asked_for(int roads)
    {
        var network = LargeNetwork.Generate(roads, seed: 1).Network;

        Assert.Equal(roads, network.RoadCount);
        Assert.Equal(1, NetworkParts.Of(network).Count);
        Assert.DoesNotContain(network.RoadIds, road => network[road].LengthMetres > 500);
    }

    private static double Metres(RoadNetwork network) => network.RoadIds.Sum(road => (double)network[road].LengthMetres);

    private static byte[] Osm(GeneratedMap map)
    {
        using var bytes = new MemoryStream();
        map.WriteOsm(bytes);
        return bytes.ToArray();
    }
}
