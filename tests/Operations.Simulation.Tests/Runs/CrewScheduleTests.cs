using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Simulation.Policies;
using static Operations.Simulation.Tests.Valley;

namespace Operations.Simulation.Tests.Runs;

public sealed class CrewScheduleTests
{
    /// <summary>r0 leads to nobody, r2 to 10 people a short way off, and r5 to 900 further away.</summary>
    private static readonly RoadNetwork Fork = Of((0, 1), (0, 2), (2, 3), (0, 4), (4, 5), (5, 6));

    [Fact]
    public void The_nearest_first_passes_over_a_blockage_that_cuts_nobody_off() => Assert.Equal(["r2 r5"], Jobs(CrewRule.Nearest, Crew));

    [Fact]
    public void Most_people_per_hour_drives_further_for_more_people() => Assert.Equal(["r5 r2"], Jobs(CrewRule.PeoplePerHour, Crew));

    [Fact]
    public void Two_crews_never_go_for_the_same_people() =>
        Assert.Equal(["r5", "r2"], Jobs(CrewRule.PeoplePerHour, Crew, Crew with { Id = "other" }));

    [Fact]
    public void A_crew_finishes_what_it_set_out_for() =>
        Assert.Equal(["r2 r5"], Jobs(CrewRule.PeoplePerHour, Crew with { Job = Job.Clear(new RoadId(2)) }));

    private static IEnumerable<string> Jobs(CrewRule rule, params Unit[] crews)
    {
        var situation = new Situation
        {
            Sequence = 1,
            AsOf = default,
            Sites = [Depot, Village(3, 10), Village(6, 900)],
            Roads = [.. new[] { 0, 2, 5 }.Select(road => new RoadCondition(new RoadId(road), RoadState.Blocked, 3600))],
            Units = crews,
        };
        return new CrewSchedule(Fork, situation, rule)
            .Build()
            .Select(crew => string.Join(' ', crew.Steps.Where(step => step.Kind == StepKind.Clear).Select(step => step.Road)));
    }
}
