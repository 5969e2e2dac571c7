using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;
using static Operations.Planning.Tests.Given;

namespace Operations.Planning.Tests;

public class ClearanceTests
{
    private static readonly RoadNetwork Valley = Map((0, 1), (1, 2), (2, 3));

    private static readonly Situation TwoSlides = Morning with
    {
        Roads = [Blocked(1, 60), Blocked(2, 30, "excavator")],
        Sites = [Depot("yard", 0), Village("pal", 3, 1900) with { Name = "Pal" }, Village("arinsal", 3, 0) with { Name = "Arinsal" }],
    };

    [Fact]
    public void A_crew_waits_for_the_opening_that_another_makes()
    {
        var plan = Solve(Valley, TwoSlides with { Units = [Crew("fast", 0) with { WorkRate = 2 }, Crew("digger", 0, "excavator")] });

        Assert.Equal([1], plan.Clears("fast"));
        var drive = plan.Steps("digger")[0];
        Assert.Equal((1920 - 60, 1920 + 60), (drive.Start, drive.End));
        Assert.Equal(1980 + 1860, plan.Score.ReconnectedSeconds);
        Assert.Equal(0, plan.Bound!.Gap, tolerance: 0.02);
    }

    [Fact]
    public void Each_job_says_whom_it_reconnects_and_when_in_local_time()
    {
        var plan = Solve(Valley, TwoSlides with { TimeZone = "Europe/Andorra", Units = [Crew("digger", 0, "excavator")] });

        Assert.Equal(
            ["helps to reconnect Pal and Arinsal, 1,900 people, by 10:33", "reconnects Pal and Arinsal, 1,900 people, at 10:33"],
            plan.Steps("digger", StepKind.Clear).Select(step => step.Why!.Text)
        );
    }

    [Theory]
    [InlineData(false, UnitActivity.Available, null, ProblemKind.NoEquipment)]
    [InlineData(true, UnitActivity.BrokenDown, null, ProblemKind.NoCrew)]
    [InlineData(true, UnitActivity.Available, 4000, ProblemKind.NoTime)]
    public void A_site_left_cut_off_is_named_with_why(bool excavator, UnitActivity activity, int? shiftEnd, ProblemKind why)
    {
        var crew = Crew("crew", 0, excavator ? ["excavator"] : []) with { Activity = activity, ShiftEndSeconds = shiftEnd };
        var plan = Solve(Valley, TwoSlides with { Units = [crew] });

        Assert.Equal(1900, plan.Score.Stranded);
        Assert.Equal(why, plan.Problems.Single(problem => problem.Subject == "pal").Kind);
    }

    [Fact]
    public void A_closed_road_is_named_and_a_gap_in_the_map_is_shown_as_that()
    {
        var plan = Solve(
            Map((0, 1), (2, 3)),
            Morning with
            {
                Roads = [Closed(0)],
                Sites = [Depot("yard", 0), Village("Os de Civís", 1), Village("island", 3)],
                Units = [Crew("crew", 0)],
            }
        );

        Assert.Equal("Os de Civís lies behind closed road CG-0", plan.Problems[0].Reason);
        Assert.Equal([false, true], plan.CutOff.Select(site => site.MapGap));
    }

    [Fact]
    public void Work_waits_for_its_earliest_start_and_a_slow_crew_takes_longer()
    {
        var plan = Solve(
            Valley,
            TwoSlides with
            {
                Roads = [Blocked(1, 60) with { EarliestStartSeconds = 5000 }],
                Units = [Crew("crew", 0) with { Pace = 0.5 }],
            }
        );

        Assert.Equal([(0, 120), (5000, 5000 + 3600 + 120)], plan.Steps("crew").Select(step => (step.Start, step.End)));
    }

    [Fact]
    public void A_crew_clears_its_own_way_out_to_get_to_the_work()
    {
        var plan = Solve(
            Map((0, 1), (0, 2)),
            Morning with
            {
                Roads = [Blocked(0, 10), Blocked(1, 10)],
                Sites = [Depot("yard", 0), Village("village", 2)],
                Units = [Crew("crew", 1)],
            }
        );

        Assert.Equal([PurposeKind.GivesAccess, PurposeKind.Reconnects], plan.Steps("crew", StepKind.Clear).Select(step => step.Why!.Kind));
    }

    [Fact]
    public void When_nobody_is_cut_off_crews_go_on_to_the_blockages_that_save_the_most_detour()
    {
        var plan = Solve(
            Map((0, 1, 1), (0, 1, 5), (0, 2, 1), (0, 2, 50), (0, 3, 1)),
            Morning with
            {
                Roads = [Blocked(0, 30), Blocked(2, 30), Blocked(4, 30)],
                Sites = [Depot("yard", 0), Village("village", 3)],
                Units = [Crew("crew", 0)],
            }
        );

        Assert.Equal([4, 2, 0], plan.Clears("crew"));
        Assert.Equal("saves a detour of 49 min", plan.Steps("crew", StepKind.Clear)[1].Why!.Text);
    }

    [Fact]
    public void Under_the_goal_of_reconnecting_parts_with_no_site_are_joined_too()
    {
        var plan = Solve(
            Valley,
            Morning with
            {
                Goal = Goal.Reconnect,
                Roads = [Blocked(0, 60), Blocked(2, 60)],
                Units = [Crew("a", 1), Crew("b", 2)],
            }
        );

        Assert.Equal(3660, plan.Score.JoinedSeconds);
        Assert.Equal(3660, plan.Bound!.JoinedSeconds);
    }
}
