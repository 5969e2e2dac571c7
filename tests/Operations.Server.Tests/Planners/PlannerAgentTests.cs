using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Operations.Incidents.Orders;
using Operations.Planning.Plans;
using Operations.Server.Plans;
using Operations.Server.Storage;

namespace Operations.Server.Tests.Planners;

public sealed class PlannerAgentTests(ServerFixture server)
{
    [Fact]
    public async Task A_blockage_on_a_crews_way_changes_its_plan_and_is_named_as_the_cause()
    {
        var incident = await server.OpenIncidentAsync();
        var before = await incident.SettleAsync(Ring.CutOffVillage);

        var after = await incident.SettleAsync(
            new
            {
                id = "bridge",
                type = "RoadClosed",
                road = "r0",
            }
        );

        Assert.Equal(("r1", "r6"), (FirstCleared(before), FirstCleared(after)));
        Assert.Equal(["bridge"], after.Causes);
    }

    [Fact]
    public async Task A_planner_whose_version_is_taken_overwrites_nothing_and_carries_on_from_the_other()
    {
        var incident = await server.OpenIncidentAsync();
        var plan = await incident.SettleAsync(Ring.Blocked("r1"));
        var plans = server.Services.GetRequiredService<PlanStore>();
        var rival = StoredPlan.Of(plan with { Version = plan.Version + 1, Causes = ["rival"] }, DateTimeOffset.UtcNow);
        Assert.True(await plans.TryAddAsync(incident.Id, await plans.GetAsync(incident.Id, plan.Version), rival));

        var next = await incident.SettleAsync(Ring.Blocked("r2"));

        Assert.True(next.Version > rival.Version);
        Assert.Equal(["rival"], (await plans.ReadAllAsync(incident.Id).ToListAsync())[rival.Version - 1].Plan.Causes);
    }

    [Fact]
    public async Task A_failing_planner_touches_no_other_and_resumes_by_itself()
    {
        await using var own = await OwnServer.StartAsync(await server.NewOptionsAsync());
        var (failing, sound) = (await own.OpenIncidentAsync(), await own.OpenIncidentAsync());
        var database = own.Services.GetRequiredService<NpgsqlDataSource>();
        await database
            .CreateCommand($"alter table {PlanRows.Table} add constraint fault check (incident <> '{failing.Id}') not valid")
            .RunAsync();

        await failing.ReportAsync(Ring.Blocked("r1"));
        await Patience.UntilAsync(() => own.Http.GetStringAsync("/health"), health => health == "Degraded");
        Assert.Equal(2, (await sound.SettleAsync(Ring.Blocked("r1"))).BasedOnSequence);

        await database.CreateCommand($"alter table {PlanRows.Table} drop constraint fault").RunAsync();
        Assert.Equal(3, (await failing.SettleAsync(Ring.Blocked("r2"))).BasedOnSequence);
    }

    [Fact]
    public async Task Time_passing_moves_the_plan_of_a_crew_that_has_not_left_and_stores_nothing_for_an_idle_incident()
    {
        await using var own = await OwnServer.StartAsync(await server.NewOptionsAsync() with { Clock = new HurriedClock() });
        var (idle, waiting) = (await own.OpenIncidentAsync("wall"), await own.OpenIncidentAsync("wall"));
        var idlePlan = await idle.SettleAsync(Ring.Blocked("r1"));
        var first = await waiting.SettleAsync(Ring.CutOffVillage);

        var later = await Patience.UntilAsync(() => waiting.GetAsync<Plan>("/plan"), plan => plan.AsOf > first.AsOf.AddMinutes(5));

        Assert.Equal((first.BasedOnSequence, "r1"), (later.BasedOnSequence, FirstCleared(later)));
        Assert.Equal(idlePlan.Version, (await idle.GetAsync<Plan>("/plan")).Version);
    }

    private static string? FirstCleared(Plan plan) => plan.Units[0].Steps.First(step => step.Kind == StepKind.Clear).Road.ToString();

    /// <summary>A minute passes in a tenth of a second.</summary>
    private sealed class HurriedClock : TimeProvider
    {
        private const int Speed = 600;
        private readonly DateTimeOffset _start = DateTimeOffset.UtcNow;

        public override DateTimeOffset GetUtcNow() => _start + ((DateTimeOffset.UtcNow - _start) * Speed);

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
            base.CreateTimer(callback, state, dueTime > TimeSpan.Zero ? dueTime / Speed : dueTime, period);
    }
}
