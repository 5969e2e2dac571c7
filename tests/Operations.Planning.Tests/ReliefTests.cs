using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using static Operations.Planning.Tests.Given;

namespace Operations.Planning.Tests;

public class ReliefTests
{
    [Fact]
    public void Of_ten_needs_nine_are_planned_and_the_one_on_an_island_is_named_with_why()
    {
        var map = Map([.. Enumerable.Range(0, 9).Select(node => (node, node + 1)), (10, 11)]);
        var plan = Solve(
            map,
            Morning with
            {
                Sites = [Depot("yard", 0), .. Enumerable.Range(1, 10).Select(node => Village($"v{node}", node))],
                Stocks = [new Stock("yard", "water", 5000)],
                Needs = [.. Enumerable.Range(1, 10).Select(node => new Need($"w{node}", $"v{node}", "water", 300))],
                Units = [Truck("truck", 0)],
            }
        );

        Assert.Equal([.. Enumerable.Repeat(300.0, 9), 0], plan.Needs.Select(need => need.Planned));
        var problem = Assert.Single(plan.Problems, problem => problem.SubjectKind == SubjectKind.Need);
        Assert.Equal(("w10", ProblemKind.MapGap, "v10 has no road to it on the map"), (problem.Subject, problem.Kind, problem.Reason));
    }

    [Fact]
    public void A_truck_leaves_in_time_to_meet_an_opening()
    {
        var plan = Solve(
            Map((0, 1, 20), (1, 2, 1)),
            Morning with
            {
                Roads = [Blocked(1, 120)],
                Sites = [Depot("yard", 0), Village("pal", 2)],
                Stocks = [new Stock("yard", "water", 900)],
                Needs = [new Need("w", "pal", "water", 900)],
                Units = [Crew("crew", 1), Truck("truck", 0)],
            }
        );

        var (opening, drive) = (plan.Steps("crew")[0].End, Assert.Single(plan.Steps("truck", StepKind.Drive)));
        Assert.Equal((opening - 1200, opening + 60), (drive.Start, drive.End));
    }

    [Fact]
    public void Loads_are_mixed_split_and_reloaded_by_weight()
    {
        var plan = Solve(
            Map((0, 1, 30), (1, 2, 1)),
            Morning with
            {
                Commodities = [new Commodity("tents", 40)],
                Sites = [Depot("yard", 0), Village("a", 1), Village("b", 2)],
                Stocks = [new Stock("yard", "tents", 100), new Stock("yard", "water", 9000)],
                Needs = [new Need("t", "a", "tents", 10), new Need("w", "b", "water", 1600)],
                Units = [Truck("truck", 0)],
            }
        );

        Assert.Equal(0, plan.Score.Unmet);
        Assert.Equal(3, plan.Steps("truck", StepKind.Load).Count);
        Assert.Equal(2, plan.Steps("truck", StepKind.Drive).Count(drive => drive.From!.Value.Index == 0));
    }

    [Fact]
    public void Short_stock_goes_by_priority_and_then_in_proportion_however_far_the_site()
    {
        var plan = Solve(
            Map((0, 1, 1), (1, 2, 300)),
            Morning with
            {
                Sites = [Depot("yard", 0), Village("near", 1), Village("far", 2)],
                Stocks = [new Stock("yard", "water", 700)],
                Needs =
                [
                    new Need("urgent", "far", "water", 100, Priority: 5),
                    new Need("near", "near", "water", 800, Priority: 2),
                    new Need("far", "far", "water", 400, Priority: 2),
                    new Need("least", "near", "water", 50),
                ],
                Units = [Truck("truck", 0)],
            }
        );

        Assert.Equal([100, 400, 200, 0], plan.Needs.Select(need => need.Planned));
        var problem = plan.Problems.Single(problem => problem.Subject == "near");
        Assert.Equal((ProblemKind.NoStock, 400, "Find another 400 water"), (problem.Kind, problem.Quantity, problem.Remedy));
    }

    [Fact]
    public void What_a_site_has_received_counts_towards_its_share()
    {
        var plan = Solve(
            Map((0, 1)),
            Morning with
            {
                Sites = [Depot("yard", 0), Village("village", 1)],
                Stocks = [new Stock("yard", "water", 500)],
                Needs = [new Need("served", "village", "water", 500, Delivered: 500), new Need("waiting", "village", "water", 1000)],
                Units = [Truck("truck", 0)],
            }
        );

        Assert.Equal([0, 500], plan.Needs.Select(need => need.Planned));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_road_is_opened_to_reach_stock_when_the_nearer_depot_has_too_little(bool withTruck)
    {
        var plan = Solve(
            Map((0, 1), (0, 2)),
            Morning with
            {
                Roads = [Blocked(1, 60)],
                Sites = [Depot("near", 0), Depot("far", 2), Village("village", 1)],
                Stocks = [new Stock("far", "water", 900), new Stock("near", "water", 100)],
                Needs = [new Need("w", "village", "water", 600)],
                Units = [Crew("crew", 0), .. withTruck ? new[] { Truck("truck", 0) } : []],
            }
        );

        Assert.Equal("opens the way to the stock at far", plan.Steps("crew")[0].Why!.Text);
        Assert.Equal(withTruck ? 600 : 0, plan.Planned("w"));
        Assert.Equal(
            withTruck ? [] : [("near", 100, 0), ("far", 500, 3660)],
            plan.Allocations.Select(share => (share.Depot, share.Quantity, share.FromSeconds))
        );
    }

    [Fact]
    public void A_deadline_outranks_a_larger_village_only_when_planning_jointly()
    {
        var map = Map((0, 1), (0, 2));
        var situation = Morning with
        {
            Roads = [Blocked(0, 60), Blocked(1, 60)],
            Sites = [Depot("yard", 0), Village("town", 1, 2000), Village("clinic", 2, 20)],
            Stocks = [new Stock("yard", "insulin", 10)],
            Needs = [new Need("i", "clinic", "insulin", 10, DeadlineSeconds: 5400)],
            Units = [Crew("crew", 0), Truck("truck", 0)],
        };

        Assert.Equal([1, 0], Solve(map, situation).Clears("crew"));
        Assert.Equal([0, 1], new Planner(map, new PlannerOptions { PlanJointly = false }).Solve(situation).Clears("crew"));
    }

    [Theory]
    [InlineData(1800, 20_000, "no plan could bring any before")]
    [InlineData(5400, 5400, "no plan could meet this deadline together with the others")]
    public void A_deadline_that_cannot_be_met_is_proved_so(int first, int second, string proof)
    {
        var planner = new Planner(Map((0, 1), (0, 2)));
        var situation = Morning with
        {
            Roads = [Blocked(0, 60), Blocked(1, 60)],
            Sites = [Depot("yard", 0), Village("a", 1), Village("b", 2)],
            Stocks = [new Stock("yard", "water", 20)],
            Needs = [new Need("a", "a", "water", 10, first), new Need("b", "b", "water", 10, second)],
            Units = [Crew("crew", 0), Truck("truck", 0)],
        };

        var problem = Assert.Single(planner.Solve(situation).Problems);
        Assert.True(problem.Proved);
        Assert.Equal(problem, Assert.Single(planner.Replan(situation.Later()).Problems));
        Assert.Contains(proof, problem.Reason, StringComparison.Ordinal);
    }
}
