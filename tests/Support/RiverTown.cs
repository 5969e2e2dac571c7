using Operations.Roads;

namespace Operations.Tests.Support;

/// <summary>
/// A small map with the places that are hard to snap to. Positions are metres east and north of the yard.
/// <code>
///                            north bank: Pal ---- bridge head
///                                                     | bridge
///   yard ---- west road ---- fork ---- east road ---- quay ---- quay road ---- end
///                             | lane, under a viaduct
///                            ramp ==== two carriageways ==== exit
/// </code>
/// </summary>
internal static class RiverTown
{
    public static readonly NodeId Yard = new(0),
        Fork = new(1),
        Quay = new(2),
        End = new(3),
        BridgeHead = new(4),
        Pal = new(5),
        Ramp = new(6),
        Exit = new(7);

    public static readonly RoadId West = new(0),
        East = new(1),
        QuayRoad = new(2),
        Bridge = new(3),
        NorthBank = new(4),
        Lane = new(5);

    public static readonly RoadId Outbound = new(6),
        Inbound = new(7),
        Viaduct = new(8),
        Detour = new(9);

    public static RoadNetwork Network { get; } = Build(withDetour: false);

    /// <summary>With a slow road from the exit to the quay, so that the east road can be avoided.</summary>
    public static RoadNetwork WithDetour { get; } = Build(withDetour: true);

    public static GeoPoint At(double east, double north) =>
        new(42.5 + (north / GeoPoint.MetresPerDegree), 1.5 + (east / GeoPoint.MetresPerDegree / Math.Cos(double.DegreesToRadians(42.5))));

    private static RoadNetwork Build(bool withDetour)
    {
        var builder = new RoadNetworkBuilder();
        (int East, int North)[] nodes =
        [
            (0, 0),
            (400, 0),
            (800, 0),
            (1200, 0),
            (800, 100),
            (500, 100),
            (400, -400),
            (800, -400),
            (300, -200),
            (500, -200),
        ];
        Array.ForEach(nodes, node => builder.AddNode(At(node.East, node.North)));
        static Road Named(string name, NodeId from, NodeId to, int seconds = 60) =>
            new(from, to, seconds, seconds) { Name = name, Class = RoadClass.Secondary };
        builder.AddRoad(Named("West Road", Yard, Fork));
        builder.AddRoad(Named("East Road", Fork, Quay));
        builder.AddRoad(Named("Quay Road", Quay, End));
        builder.AddRoad(Named("Pont d'Aixàs", Quay, BridgeHead) with { Bridge = true });
        builder.AddRoad(Named("North Bank", BridgeHead, Pal));
        builder.AddRoad(Named("Lane", Fork, Ramp) with { Class = RoadClass.Track });
        builder.AddRoad(Named("CG-2", Ramp, Exit), At(450, -406), At(750, -406));
        builder.AddRoad(Named("CG-2", Exit, Ramp), At(750, -394), At(450, -394));
        builder.AddRoad(Named("Viaduct", new NodeId(8), new NodeId(9)) with { Bridge = true });
        if (withDetour)
        {
            builder.AddRoad(Named("Detour", Exit, Quay, seconds: 300));
        }

        builder.AddPlace(new MapPlace("pal", PlaceKind.Settlement, "Pal", At(520, 90), 300));
        builder.AddPlace(new MapPlace("clinic", PlaceKind.Hospital, "Clínica Sant Julià", At(10, 30)));
        return builder.Build();
    }
}
