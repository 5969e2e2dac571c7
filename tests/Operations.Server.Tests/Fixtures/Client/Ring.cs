using Operations.Roads;

namespace Operations.Server.Tests;

/// <summary>Eight roads in a circle, a minute each: r0 joins n0 to n1, and so on until r7 joins n7 to n0.</summary>
public static class Ring
{
    private const int Size = 8;

    public static RoadNetwork Network { get; } = Build();

    /// <summary>A depot and a crew at n0, and a village at n4 that lies behind r1 (30 minutes of work) and r6 (ten hours).</summary>
    public static object[] CutOffVillage =>
        [
            new
            {
                type = "SiteReported",
                site = "yard",
                kind = "depot",
                node = "n0",
            },
            new
            {
                type = "SiteReported",
                site = "village",
                kind = "settlement",
                node = "n4",
                people = 100,
            },
            new
            {
                type = "UnitReported",
                unit = "crew",
                role = "crew",
                node = "n0",
            },
            Blocked("r1", 30),
            Blocked("r6", 600),
        ];

    public static object Blocked(string road, int minutes = 30) =>
        new
        {
            type = "RoadBlocked",
            road,
            clearingMinutes = minutes,
        };

    private static RoadNetwork Build()
    {
        var builder = new RoadNetworkBuilder();
        foreach (var (sin, cos) in Enumerable.Range(0, Size).Select(node => Math.SinCos(node * Math.Tau / Size)))
        {
            builder.AddNode(new GeoPoint(Math.Round(42.5 + (0.004 * cos), 7), Math.Round(1.5 + (0.005 * sin), 7)));
        }

        for (var road = 0; road < Size; road++)
        {
            builder.AddRoad(
                new Road(new NodeId(road), new NodeId((road + 1) % Size), 60, 60)
                {
                    Name = $"Ring Road {road}",
                    Class = RoadClass.Secondary,
                }
            );
        }

        return builder.Build();
    }
}
