using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;
using static Operations.Planning.Tests.Given;

namespace Operations.Planning.Tests;

public class RecallTests
{
    private static readonly RoadNetwork Fork = Map((0, 1), (0, 2));

    private static readonly Situation Aftershock = Morning with
    {
        Roads = [Blocked(0, 300), Blocked(1, 60)],
        Sites = [Depot("yard", 0), Village("farm", 1, 50), Village("town", 2, 20_000)],
        Units = [Crew("crew", 0) with { Job = Clearing(0), Activity = UnitActivity.Working }],
    };

    [Fact]
    public void A_crew_stays_on_its_job_while_the_plan_says_what_a_recall_would_save()
    {
        var plan = Solve(Fork, Aftershock);
        var freed = Solve(Fork, Aftershock with { Units = [Crew("crew", 0)] });

        var recall = Assert.Single(plan.Recalls);
        Assert.Equal([0, 1], plan.Clears("crew"));
        Assert.Equal(("crew", Clearing(0), "town"), (recall.Unit, recall.Job, Assert.Single(recall.Sites)));
        Assert.Equal(plan.Score.CutOffPersonHours - freed.Score.CutOffPersonHours, recall.SavedPersonHours, tolerance: 1);
    }

    [Fact]
    public void The_advice_outlasts_a_repair_and_goes_when_the_crew_is_free()
    {
        var planner = new Planner(Fork);
        planner.Solve(Aftershock);

        Assert.Single(planner.Replan(Aftershock.Later() with { Roads = [Blocked(0, 290), Blocked(1, 70)] }).Recalls);
        Assert.Empty(planner.Replan(Aftershock.Later().Later() with { Units = [Crew("crew", 0)] }).Recalls);
    }

    [Fact]
    public void None_is_advised_for_a_small_gain() =>
        Assert.Empty(
            Solve(Fork, Aftershock with { Sites = [Depot("yard", 0), Village("farm", 1, 4000), Village("town", 2, 1000)] }).Recalls
        );

    [Fact]
    public void None_is_advised_against_a_dispatchers_decision() =>
        Assert.Empty(Solve(Fork, Aftershock with { Overrides = [new("o", OverrideKind.Assign, "desk", Clearing(0), "crew")] }).Recalls);

    [Fact]
    public void None_is_advised_that_would_make_a_delivery_late() =>
        Assert.Empty(
            Solve(
                Fork,
                Aftershock with
                {
                    Stocks = [new Stock("yard", "insulin", 10)],
                    Needs = [new Need("i", "farm", "insulin", 10, DeadlineSeconds: 320 * 60)],
                }
            ).Recalls
        );
}
