using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;
using static Operations.Planning.Tests.Given;

namespace Operations.Planning.Tests;

public class CheckTests
{
    private const int Hour = 3600;

    private static readonly RoadNetwork Star = Map((0, 1, 10), (0, 2, 10), (0, 3, 10), (0, 4, 10));

    private static readonly Situation Quiet = Morning with
    {
        Sites = [Depot("yard", 0), Village("town", 1, 20_000), Village("village", 2, 2000), Village("farm", 3, 5), Village("camp", 4, 0)],
        Stocks = [new Stock("yard", "water", 1000)],
        Units = [Truck("truck", 0)],
        Unconfirmed = [new("town", 20), new("village", 20), new("farm", 20)],
    };

    [Fact]
    public void An_idle_truck_checks_the_largest_place_first_and_not_one_too_small_for_the_drive()
    {
        var plan = Solve(Star, Quiet);

        Assert.Equal(["town", "village"], ChecksOf(plan, "truck"));
        Assert.Equal("checks the way to town, 20,000 people", plan.Steps("truck")[0].Why?.Text);
    }

    [Fact]
    public void A_scout_with_no_sweep_shares_the_checks_and_a_forbidden_unit_leaves_its_site_to_the_other()
    {
        var situation = Quiet with { Units = [new Unit("scout", UnitRole.Scout, new NodeId(0)), Truck("truck", 0)] };
        var declined = new Override("no", OverrideKind.Forbid, "scout", Job.Check("town"), "scout");

        var (free, bound) = (Solve(Star, situation), Solve(Star, situation with { Overrides = [declined] }));

        Assert.Equal(["town", "village"], [.. ChecksOf(free, "scout"), .. ChecksOf(free, "truck")]);
        Assert.Equal(["town", "village"], [.. ChecksOf(bound, "truck"), .. ChecksOf(bound, "scout")]);
    }

    [Fact]
    public void A_site_that_is_known_to_be_cut_off_is_not_checked() =>
        Assert.Equal(["village"], ChecksOf(Solve(Star, Quiet with { Roads = [Blocked(0, 60)] }), "truck"));

    [Theory]
    [InlineData(24 * Hour, 1, 2)]
    [InlineData(4 * Hour, 1, 1)]
    [InlineData(3 * Hour, 1, 0)]
    [InlineData(24 * Hour, 4, 0)]
    [InlineData(null, 1, 0)]
    public void A_delivery_waits_only_if_it_is_not_urgent_and_stays_three_hours_early(int? deadline, int priority, int checks)
    {
        var plan = Solve(Star, Quiet with { Needs = [new Need("w", "camp", "water", 100, deadline, priority)] });

        Assert.Equal((checks, 100), (ChecksOf(plan, "truck").Count, plan.Planned("w")));
    }

    [Fact]
    public void An_accepted_delivery_comes_before_any_check()
    {
        var plan = Solve(
            Star,
            Quiet with
            {
                Needs = [new Need("w", "camp", "water", 100, 24 * Hour)],
                Units = [Truck("truck", 0) with { Job = Job.Deliver("w") }],
            }
        );

        Assert.Equal([Job.Deliver("w"), Job.Check("town"), Job.Check("village")], plan.Steps("truck").Select(Job.Of).OfType<Job>());
    }

    [Fact]
    public void An_accepted_check_stays_first_and_no_check_ends_after_the_shift()
    {
        var truck = Truck("truck", 0) with { Job = Job.Check("village"), ShiftEndSeconds = 1200 };

        Assert.Equal(["village"], ChecksOf(Solve(Star, Quiet with { Units = [truck] }), "truck"));
    }

    private static List<string?> ChecksOf(Plan plan, string unit) =>
        [.. plan.Steps(unit).Where(step => step.IsCheck).Select(step => step.Site)];
}
