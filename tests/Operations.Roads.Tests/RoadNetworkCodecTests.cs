namespace Operations.Roads.Tests;

public class RoadNetworkCodecTests
{
    // Written by format 1, which every later release must still read.
    private const string Stored =
        "T1BTTgEfiwgAAAAAAAADAFIArf8CwMKAvwL/8O6hBQBR9ecNwrlAwArXo3A9qlHAAgACCQABB9EBdfEB"
        + "b2Egy9QBCAMBkE7PDwABrAKtAgIABAABAQFwAgDR6sXIAtC0+LQF9AMBAAAA//8DAO3sdxBSAAAA";

    [Fact]
    public void A_network_comes_back_exactly() => AssertIsTheExample(RoadNetworkCodec.Decode(RoadNetworkCodec.Encode(Example())));

    [Fact]
    public void The_first_format_stays_readable() => AssertIsTheExample(RoadNetworkCodec.Decode(Convert.FromBase64String(Stored)));

    [Fact]
    public void A_damaged_byte_is_refused_or_harmless()
    {
        var bytes = RoadNetworkCodec.Encode(Example());
        for (var index = 0; index < bytes.Length; index++)
        {
            byte[] damaged = [.. bytes];
            damaged[index] ^= 0x55;
            var error = Record.Exception(() => AssertIsTheExample(RoadNetworkCodec.Decode(damaged)));
            Assert.True(error is null or BadInputException, $"Byte {index}: {error}");
        }

        Assert.Throws<BadInputException>(() => RoadNetworkCodec.Decode(bytes[..^20]));
    }

    private static void AssertIsTheExample(RoadNetwork network)
    {
        var expected = Example();
        Assert.Equal(expected.RoadIds.Select(road => expected[road]), network.RoadIds.Select(road => network[road]));
        Assert.Equal(
            expected.RoadIds.Select(road => expected.ShapeOf(road).ToArray()),
            network.RoadIds.Select(road => network.ShapeOf(road).ToArray())
        );
        Assert.Equal(expected.Places, network.Places);
    }

    private static RoadNetwork Example()
    {
        var builder = new RoadNetworkBuilder();
        var (onGrid, offGrid) = (builder.AddNode(new GeoPoint(-33.45, -70.66)), builder.AddNode(new GeoPoint(-33.451234567891, -70.66)));
        builder.AddRoad(
            new Road(onGrid, offGrid, 9, null)
            {
                Name = "Ñuñoa 橋",
                Class = RoadClass.Track,
                OneWay = true,
                Bridge = true,
            },
            new GeoPoint(-33.4505, -70.6601)
        );
        builder.AddRoad(new Road(offGrid, onGrid, 300, 301) { Name = "Ñuñoa 橋", Tunnel = true });
        builder.AddPlace(new MapPlace("p", PlaceKind.FireStation, null, new GeoPoint(1, 2), 500, PeopleGuessed: true));
        return builder.Build();
    }
}
