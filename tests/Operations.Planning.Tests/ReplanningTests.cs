using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Solvers.Search;
using static Operations.Planning.Tests.Given;

namespace Operations.Planning.Tests;

public class ReplanningTests
{
    private static readonly RoadNetwork Star = Map((0, 1, 10), (1, 2, 1), (0, 3, 10), (3, 4, 1), (0, 1, 25));

    private static readonly Situation TwoValleys = Morning with
    {
        Roads = [Blocked(1, 60), Blocked(3, 60)],
        Sites = [Depot("yard", 0), Village("big", 2, 500), Village("small", 4, 400), Village("mouth", 1)],
        Stocks = [new Stock("yard", "water", 5000)],
        Needs = [new Need("w", "big", "water", 800)],
        Units = [Crew("crew", 0), Truck("truck", 0)],
    };

    [Fact]
    public void One_small_need_changes_no_begun_job_and_then_no_news_changes_nothing()
    {
        var planner = new Planner(Star);
        planner.Solve(TwoValleys);
        var begun = TwoValleys.Later() with
        {
            Needs = [.. TwoValleys.Needs, new Need("urgent", "small", "water", 5, DeadlineSeconds: 5000, Priority: 5)],
            Units = [Crew("crew", 0) with { Job = Clearing(1) }, Truck("truck", 0) with { Job = Job.Deliver("w") }],
        };

        var plan = planner.Solve(begun);
        var again = planner.Replan(begun.Later());

        Assert.Equal([1, 3], plan.Clears("crew"));
        Assert.Equal([("w", true), ("urgent", null)], plan.Steps("truck", StepKind.Deliver).Select(step => (step.Need, step.Pinned)));
        Assert.Equal([new PlanChange(ChangeKind.Added, "truck", Job.Deliver("urgent"))], plan.Changes);
        Assert.True(again.Settled);
        Assert.Empty(again.Changes);
        Assert.Equal(plan.Score, again.Score);
    }

    [Fact]
    public void Cargo_whose_need_has_gone_is_used_before_more_is_loaded()
    {
        var loaded = TwoValleys with
        {
            Roads = [],
            Needs = [new Need("near", "mouth", "water", 800, DeadlineSeconds: 600), new Need("w", "big", "water", 800)],
            Units = [Truck("truck", 1) with { Cargo = new Dictionary<string, double> { ["water"] = 800 } }],
        };
        var planner = new Planner(Star);
        Assert.Single(planner.Solve(loaded).Steps("truck", StepKind.Load));

        var plan = planner.Replan(loaded.Later() with { Needs = TwoValleys.Needs });

        Assert.Equal([StepKind.Drive, StepKind.Deliver], plan.Steps("truck").Select(step => step.Kind));
    }

    [Fact]
    public void A_loaded_truck_under_way_and_a_crew_half_done_keep_cargo_position_and_progress()
    {
        var planner = new Planner(Star);
        planner.Solve(TwoValleys);

        var plan = planner.Replan(
            TwoValleys.Later(40) with
            {
                Roads = [Blocked(1, 30), Blocked(3, 60)],
                Stocks = [new Stock("yard", "water", 4200)],
                Units =
                [
                    Crew("crew", 1) with
                    {
                        Job = Clearing(1),
                        Activity = UnitActivity.Working,
                    },
                    Truck("truck", 1) with
                    {
                        Cargo = new Dictionary<string, double> { ["water"] = 800 },
                    },
                ],
            }
        );

        Assert.Equal((StepKind.Clear, 0, 1860), (plan.Steps("crew")[0].Kind, plan.Steps("crew")[0].Start, plan.Steps("crew")[0].End));
        Assert.Equal([StepKind.Drive, StepKind.Deliver], plan.Steps("truck").Select(step => step.Kind));
        Assert.Equal((new NodeId(1), 800), (plan.Steps("truck")[0].From, plan.Steps("truck")[1].Quantity));
    }

    [Fact]
    public void A_new_blockage_on_the_way_reroutes_in_the_repaired_plan()
    {
        var planner = new Planner(Star);
        planner.Solve(TwoValleys);

        var plan = planner.Replan(TwoValleys.Later() with { Roads = [Closed(0), .. TwoValleys.Roads] });

        Assert.Equal([new RoadId(4)], plan.Steps("crew")[0].Roads);
        Assert.Contains(new PlanChange(ChangeKind.Rerouted, "crew", Clearing(1)), plan.Changes);
    }

    [Fact]
    public void A_crew_walled_off_from_its_accepted_job_clears_the_way_to_it()
    {
        var plan = Solve(
            Star,
            TwoValleys with
            {
                Roads = [Blocked(1, 60), Blocked(2, 20), Blocked(3, 60)],
                Units = [Crew("crew", 0) with { Job = Clearing(3) }],
                Needs = [],
            }
        );

        Assert.Equal([2, 3, 1], plan.Clears("crew"));
        Assert.Empty(plan.Problems);
    }

    [Theory]
    [InlineData(1, 510, 1)]
    [InlineData(0, 510, 3)]
    [InlineData(1, 2000, 3)]
    public void An_assignment_changes_only_for_a_gain_worth_its_price(double price, int people, int firstJob)
    {
        var (planner, situation) = (new Planner(Star, new PlannerOptions { ChangePrice = price }), TwoValleys with { Needs = [] });
        planner.Solve(situation);

        var plan = planner.Solve(
            situation.Later() with
            {
                Sites = [Depot("yard", 0), Village("big", 2, 500), Village("small", 4, people)],
            }
        );

        Assert.Equal(firstJob, plan.Clears("crew")[0]);
    }

    [Theory]
    [InlineData(1, 10, true)]
    [InlineData(3, 10, false)]
    [InlineData(0, 30, false)]
    public void A_position_costs_a_search_only_when_the_unit_is_off_its_plan(int node, int minutes, bool settled)
    {
        var (planner, situation) = (new Planner(Star), TwoValleys with { Needs = [], Units = [Crew("crew", 0)] });
        planner.Solve(situation);

        Assert.Equal(settled, planner.Replan(situation.Later(minutes) with { Units = [Crew("crew", node)] }).Settled);
    }

    [Fact]
    public void A_steady_stream_of_news_does_not_keep_the_plan_from_settling()
    {
        var (planner, situation) = (new Planner(Star), TwoValleys);
        for (var count = 1; count < 2000 && planner.Current is not { Settled: true }; count++)
        {
            planner.Replan(situation = situation.Later() with { Stocks = [new Stock("yard", "water", 5000 + count)] });
            using var news = new CancellationTokenSource();
            var budget = Budget.OfTime(TimeSpan.FromSeconds(0.2), news.Token);
            news.CancelAfter(5);
            while (planner.Improve(budget) is { Settled: false })
            {
                Assert.Equal(situation.Sequence, planner.Current!.BasedOnSequence);
            }
        }

        Assert.True(planner.Current!.Settled);
    }

    [Fact]
    public void Overrides_are_obeyed_and_one_that_cannot_be_is_listed()
    {
        Plan With(params Override[] overrides) =>
            Solve(
                Star,
                TwoValleys with
                {
                    Needs = [],
                    Roads = [Blocked(1, 60), Blocked(3, 60), Blocked(4, 10, "crane")],
                    Units = [Crew("crew", 0), Crew("slow", 0) with { WorkRate = 0.1 }],
                    Overrides = overrides,
                }
            );

        Assert.Equal([1, 3], With().Clears("crew"));
        Assert.Equal([1], With(new Override("o", OverrideKind.Assign, "desk", Clearing(1), "slow")).Clears("slow"));
        Assert.Equal([3, 1], With(new Override("o", OverrideKind.Pin, "desk", Clearing(3), "crew")).Clears("crew"));
        Assert.Equal([3, 1], With(new Override("o", OverrideKind.Priority, "desk", Site: "small", Priority: 2)).Clears("crew"));
        Assert.Equal(ProblemKind.NoRoad, Assert.Single(With(new Override("o", OverrideKind.Forbid, "desk", Clearing(3))).Problems).Kind);
        Assert.Equal(
            "crew cannot clear road CG-4: it has no crane",
            Assert.Single(With(new Override("o", OverrideKind.Pin, "desk", Clearing(4), "crew")).Problems).Reason
        );
    }
}
