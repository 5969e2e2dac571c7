using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Solvers.Search;

namespace Operations.Planning.Tests;

/// <summary>Short ways to write small maps and situations. Roads take a minute unless told otherwise, and are numbered as listed.</summary>
internal static class Given
{
    public static Situation Morning { get; } = new() { Sequence = 1, AsOf = new DateTimeOffset(2026, 3, 1, 8, 0, 0, TimeSpan.Zero) };

    public static RoadNetwork Map(params (int From, int To)[] roads) => Map([.. roads.Select(road => (road.From, road.To, 1))]);

    public static RoadNetwork Map(params (int From, int To, int Minutes)[] roads)
    {
        var builder = new RoadNetworkBuilder();
        for (var node = 0; node <= roads.Max(road => Math.Max(road.From, road.To)); node++)
        {
            builder.AddNode(new GeoPoint(42 + (node * 0.001), 1));
        }

        foreach (var (index, (from, to, minutes)) in roads.Index())
        {
            builder.AddRoad(new Road(new NodeId(from), new NodeId(to), 60 * minutes, 60 * minutes) { Name = $"CG-{index}" });
        }

        return builder.Build();
    }

    public static RoadCondition Blocked(int road, int minutes, string? equipment = null) =>
        new(new RoadId(road), RoadState.Blocked, 60 * minutes, equipment);

    public static RoadCondition Closed(int road) => new(new RoadId(road), RoadState.Closed);

    public static Site Depot(string id, int node) => new(id, SiteKind.Depot, new NodeId(node));

    public static Site Village(string id, int node, int people = 100) => new(id, SiteKind.Settlement, new NodeId(node), people);

    public static Unit Crew(string id, int node, params string[] equipment) =>
        new(id, UnitRole.Crew, new NodeId(node)) { Equipment = equipment };

    public static Unit Truck(string id, int node, double capacityKg = 1000) =>
        new(id, UnitRole.Truck, new NodeId(node)) { CapacityKg = capacityKg };

    public static Job Clearing(int road) => Job.Clear(new RoadId(road));

    public static Plan Solve(this Planner planner, Situation situation, int iterations = 2000)
    {
        var plan = planner.Settle(situation, Budget.OfIterations(iterations));
        Assert.True(plan.Settled);
        Assert.Null(plan.SearchFailure);
        return plan;
    }

    public static Plan Solve(RoadNetwork network, Situation situation) => new Planner(network).Solve(situation);

    public static Situation Later(this Situation situation, int minutes = 0) =>
        situation with
        {
            Sequence = situation.Sequence + 1,
            AsOf = situation.AsOf.AddMinutes(minutes),
        };

    public static List<PlanStep> Steps(this Plan plan, string unit, StepKind? kind = null) =>
        [.. plan.Units.Single(entry => entry.Unit == unit).Steps.Where(step => kind is null || step.Kind == kind)];

    public static List<int> Clears(this Plan plan, string unit) =>
        plan.Steps(unit, StepKind.Clear).ConvertAll(step => step.Road!.Value.Index);

    public static double Planned(this Plan plan, string need) => plan.Needs.Single(outlook => outlook.Need == need).Planned;
}
