using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Simulation.Disasters;

namespace Operations.Simulation.Tests;

/// <summary>Maps small enough to reckon by hand. Every road takes 100 s, and the depot is at n0.</summary>
internal static class Valley
{
    public static readonly Unit Crew = new("crew", UnitRole.Crew, new NodeId(0));
    public static readonly Unit Truck = new("truck", UnitRole.Truck, new NodeId(0)) { CapacityKg = 1000 };
    public static readonly Site Depot = new("depot", SiteKind.Depot, new NodeId(0));

    /// <summary>n0 to n4 in a row, joined by r0 to r3.</summary>
    public static RoadNetwork Line { get; } = Of((0, 1), (1, 2), (2, 3), (3, 4));

    public static RoadNetwork Of(params (int From, int To)[] roads)
    {
        var builder = new RoadNetworkBuilder();
        for (var node = 0; node <= roads.Max(road => Math.Max(road.From, road.To)); node++)
        {
            builder.AddNode(new GeoPoint(45 + (node * 0.002), 7 + (node % 2 * 0.001)));
        }

        Array.ForEach(roads, road => builder.AddRoad(new Road(new NodeId(road.From), new NodeId(road.To), 100, 100)));
        return builder.Build();
    }

    public static Site Village(int node, int people) => new($"v{node}", SiteKind.Settlement, new NodeId(node), people);

    /// <summary>On the line, with 100 people at its end and a radio that never fails.</summary>
    public static Disaster With(Unit[] units, params Damage[] damage) =>
        new(Line, new DisasterOptions { LateShare = 0, DoubledShare = 0 }, [Depot, Village(4, 100)], units, damage, [], [], []);

    public static Damage Slide(int road, int seconds = 3600) => new(new RoadId(road), "landslide", seconds);

    public static Demand Water(double litres, int deadline = 86_400) =>
        new(0, "water", "v4", new Commodity("water", 1), litres, deadline, 2);

    /// <summary>Up the line.</summary>
    public static PlanStep Drive(int from, int to, int start = 0) =>
        new(StepKind.Drive, start, start + (100 * (to - from)))
        {
            From = new NodeId(from),
            To = new NodeId(to),
            Roads = [.. Enumerable.Range(from, to - from).Select(road => new RoadId(road))],
        };

    public static PlanStep Clear(int road, int end = 3800) =>
        new(StepKind.Clear, 100, end)
        {
            Road = new RoadId(road),
            From = new NodeId(road),
            To = new NodeId(road + 1),
        };

    public static PlanStep Load(double litres) =>
        new(StepKind.Load, 0, 600)
        {
            Site = "depot",
            Commodity = "water",
            Quantity = litres,
        };

    public static PlanStep Deliver(double litres) =>
        new(StepKind.Deliver, 1000, 1600)
        {
            Site = "v4",
            Need = "water",
            Commodity = "water",
            Quantity = litres,
        };
}
