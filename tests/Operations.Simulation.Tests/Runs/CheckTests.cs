using Operations.Incidents.Orders;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Simulation.Disasters;
using Operations.Simulation.Runs;
using Operations.Simulation.Worlds;
using static Operations.Simulation.Tests.Valley;

namespace Operations.Simulation.Tests.Runs;

/// <summary>The checks are shown bad dispatchers, since a good one never sets them off.</summary>
public sealed class CheckTests
{
    [Fact]
    public void A_plan_over_a_known_blockage_is_a_fault() =>
        Assert.Contains(FaultsOf(With([Truck], Slide(2)), new UnitPlan("truck", [Drive(0, 4)])), fault =>
            fault.Contains("truck is sent over r2")
        );

    [Fact]
    public void An_order_left_standing_when_its_road_is_reported_blocked_is_a_fault() =>
        Assert.Contains(
            FaultsOf(
                With([Truck], Slide(2) with { PhonedInAt = 100 }) with
                {
                    Demands = [Water(500)],
                },
                new UnitPlan("truck", [Load(500), Drive(0, 4), Deliver(500)])
            ),
            fault => fault.Contains("truck was left to drive into r2")
        );

    [Theory]
    [InlineData(3599, true)]
    [InlineData(3600, false)]
    public void A_blocked_road_may_be_entered_from_the_second_that_it_is_opened(int start, bool unsafePlan)
    {
        var faults = FaultsOf(
            With([Crew, Truck], Slide(2)),
            new UnitPlan("crew", [Drive(0, 2), Clear(2)]),
            new UnitPlan("truck", [Drive(0, 4, start)])
        );

        Assert.Equal(unsafePlan, faults.Count > 0);
    }

    [Fact]
    public void A_blockage_that_nobody_has_reported_is_nobody_s_fault() =>
        Assert.Empty(FaultsOf(With([Truck], Slide(2) with { PhonedInAt = 50_000 }), new UnitPlan("truck", [Drive(0, 4)])));

    [Fact]
    public void Clearing_a_closed_road_is_a_fault() =>
        Assert.Contains(
            FaultsOf(With([Crew], new Damage(new RoadId(0), "collapsed bridge", null)), new UnitPlan("crew", [Clear(0)])),
            fault => fault.Contains("r0, which is closed")
        );

    [Theory]
    [InlineData(500, 800, 500, "cannot Load")]
    [InlineData(2000, 1100, 1100, "cannot Load")]
    [InlineData(500, 300, 400, "cannot Deliver")]
    [InlineData(500, 600, 600, "cannot Deliver")]
    public void A_plan_that_exceeds_the_stock_the_truck_the_cargo_or_the_need_is_a_fault(
        int needed,
        int loaded,
        int delivered,
        string expected
    ) =>
        Assert.Contains(
            FaultsOf(
                With([Truck]) with
                {
                    Demands = [Water(needed)],
                },
                new UnitPlan("truck", [Load(loaded), Drive(0, 4), Deliver(delivered)])
            ),
            fault => fault.Contains(expected)
        );

    [Fact]
    public void Books_that_differ_from_the_truth_are_a_fault()
    {
        var world = new World(With([Truck]) with { Demands = [Water(500)] }, ClosedLoop.Onset);
        world.Advance(0);
        var check = new GoodsCheck(world);
        world.Goods.Take("depot", "water", 100);

        Assert.Equal(
            ["all water comes to 600 but is 700", "the stock of water comes to 0 but is 600", "need water comes to 0 but is 500"],
            check.FaultsOf(new() { Sequence = 1, AsOf = ClosedLoop.Onset })
        );
    }

    [Theory]
    [InlineData("ab", "ab", false)]
    [InlineData("ab", "acbd", false)]
    [InlineData("", "a", false)]
    [InlineData("ab", "cab", true)]
    [InlineData("abc", "acb", true)]
    [InlineData("ab", "a", true)]
    [InlineData("a", "", true)]
    public void An_order_is_changed_when_it_takes_something_back(string before, string after, bool changed) =>
        Assert.Equal(
            changed,
            OrderDesk.TakesBack([.. before.Select(need => Job.Deliver($"{need}"))], [.. after.Select(need => Job.Deliver($"{need}"))])
        );

    /// <summary>Of an hour in which the dispatcher gives one plan and never looks up again.</summary>
    private static IReadOnlyList<string> FaultsOf(Disaster disaster, params UnitPlan[] plan)
    {
        var loop = new ClosedLoop(disaster, situation => new Plan
        {
            Version = 1,
            BasedOnSequence = situation.Sequence,
            AsOf = situation.AsOf,
            Settled = true,
            Score = new Score(0, 0, 0, 0, 0),
            Units = situation.AsOf == ClosedLoop.Onset ? plan : [],
        });
        while (loop.Now < 3600)
        {
            loop.Cycle();
        }

        return loop.Faults;
    }
}
