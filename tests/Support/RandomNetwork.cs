using Operations.Roads;

namespace Operations.Tests.Support;

internal static class RandomNetwork
{
    /// <summary>A tree with extra roads, parallel ones among them. Times differ by direction, and some roads may be strictly one-way.</summary>
    public static RoadNetwork Of(Random random, int nodes, int extraRoads, double oneWayShare = 0, int longestSeconds = 900)
    {
        var builder = new RoadNetworkBuilder();
        for (var node = 0; node < nodes; node++)
        {
            builder.AddNode(new GeoPoint(42 + (random.NextDouble() / 10), 1 + (random.NextDouble() / 10)));
        }

        for (var road = 1; road < nodes + extraRoads; road++)
        {
            var to = road < nodes ? road : random.Next(1, nodes);
            var from = random.Next(Math.Max(0, to - 6), to);
            int? back = random.NextDouble() < oneWayShare ? null : random.Next(1, longestSeconds);
            builder.AddRoad(new Road(new NodeId(from), new NodeId(to), random.Next(1, longestSeconds), back) { Name = $"Road {road}" });
        }

        return builder.Build();
    }
}
