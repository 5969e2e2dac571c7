using System.Net;
using System.Text.Json;
using Operations.Incidents;
using Operations.Incidents.Situations;
using Operations.Server.Forks;
using Operations.Server.Incidents;
using Operations.Server.Replay;

namespace Operations.Server.Tests.Desk;

public sealed class ReplayTests(ServerFixture server)
{
    [Theory]
    [InlineData("wall")]
    [InlineData("reports")]
    public async Task A_moment_shows_the_situation_plan_and_orders_as_they_were_known_then(string clock)
    {
        var incident = await server.OpenIncidentAsync(clock: clock);
        var plan = await incident.SettleAsync([
            .. Ring.CutOffVillage,
            new
            {
                id = "slide",
                type = "RoadBlocked",
                road = "r2",
                observedAt = "2026-03-01T08:00:00Z",
            },
        ]);
        await incident.ReportAsync(
            new
            {
                type = "ReportRetracted",
                report = "slide",
                observedAt = "2026-03-01T09:00:00Z",
            },
            new
            {
                type = "RoadsSeen",
                road = "r0",
                observedAt = "2026-03-01T09:00:00Z",
            }
        );
        await incident.ReleaseAsync(await incident.SettledAsync());

        var bySequence = await incident.GetAsync<ReplayMoment>($"/moment?sequence={plan.BasedOnSequence}");
        var byTime = await incident.GetAsync<ReplayMoment>($"/moment?at={bySequence.At.UtcDateTime:O}");
        Assert.Equal((plan.Version, 3, 0), (bySequence.PlanVersion, bySequence.Situation.Roads.Count, bySequence.Orders.Count));
        Assert.Equal(JsonSerializer.Serialize(plan, OpsJson.Options), JsonSerializer.Serialize(bySequence.Plan, OpsJson.Options));
        Assert.Equal((plan.BasedOnSequence, plan.Version), (byTime.Sequence, byTime.PlanVersion));

        var timeline = await incident.GetAsync<ReplayTimeline>("/timeline");
        var last = await incident.GetAsync<ReplayMoment>($"/moment?at={timeline.End.UtcDateTime:O}");
        Assert.Equal(
            (timeline.Sequence, timeline.Sequence, 2, 1),
            (timeline.Buckets.Sum(), last.Sequence, last.Situation.Roads.Count, last.Orders.Count)
        );
    }

    [Fact]
    public async Task A_fork_is_marked_goes_its_own_way_sends_no_orders_and_can_be_compared()
    {
        var live = await server.OpenIncidentAsync(clock: "wall", release: "auto");
        await live.SettleAsync(Ring.CutOffVillage);
        await live.ReportAsync(new { type = "RoadCleared", road = "r6" });
        var fork = live with { Id = (await live.PostAsync<IncidentCreated>("/forks", new { sequence = 6 })).Id };
        var forked = await fork.SettledAsync();
        Assert.Equal(await live.PageAsync("/situation?sequence=6"), await fork.PageAsync("/situation"));

        var plan = await fork.SettleAsync(new { type = "RoadClosed", road = "r1" });
        var comparison = await fork.GetAsync<Comparison>("/comparison");
        Assert.Equal((forked.Score, plan.Score, 1), (comparison.Before.Plan.Score, comparison.After.Plan.Score, comparison.EventsSince));
        Assert.True(plan.Score.CutOffPersonHours > forked.Score.CutOffPersonHours);
        Assert.Equal(live.Id, (await fork.GetAsync<IncidentSummary>("")).ForkOf?.Incident);
        await fork.SendAsync("/orders", new { planVersion = plan.Version }).IsRefusedAsync(HttpStatusCode.Conflict, "what-if");
        Assert.Empty(await fork.OrdersAsync());
        Assert.Contains("WHAT-IF", await fork.PageAsync("/forms/ics-204"));
        Assert.Equal(RoadState.Blocked, Assert.Single((await live.SituationAsync()).Roads).State);
    }

    [Fact]
    public async Task A_moment_or_fork_beyond_the_log_is_refused()
    {
        var incident = await server.OpenIncidentAsync();

        await incident.Http.GetAsync($"{incident.Path}/moment?sequence=9").IsRefusedAsync(HttpStatusCode.NotFound, "sequence");
        await incident.Http.GetAsync($"{incident.Path}/moment?at=noon").IsRefusedAsync(HttpStatusCode.BadRequest, "at:");
        await incident.SendAsync("/forks", new { sequence = 0 }).IsRefusedAsync(HttpStatusCode.NotFound, "sequence");
        await incident.Http.GetAsync("/api/incidents/none/timeline").IsRefusedAsync(HttpStatusCode.NotFound, "none");
    }
}
