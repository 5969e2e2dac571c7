using System.Text.Json;
using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.SignalR;
using Operations.Planning.Plans;

namespace Operations.Server.Tests.Pushes;

public sealed class HubTests(ServerFixture server)
{
    [Theory]
    [InlineData(HttpTransportType.WebSockets)]
    [InlineData(HttpTransportType.ServerSentEvents)]
    [InlineData(HttpTransportType.LongPolling)]
    public async Task A_report_is_announced_and_then_covered_by_a_stored_plan(HttpTransportType transport)
    {
        var incident = await server.OpenIncidentAsync();
        await using var follower = await TestFollower.StartAsync(incident, transport);

        var answer = await incident.ReportAsync(
            new
            {
                id = "slide",
                type = "RoadBlocked",
                road = "r1",
            }
        );

        Assert.Equal(incident.Id, (await follower.NextEventsAsync(answer.Sequence)).GetProperty("incident").GetString());
        var update = await follower.NextPlanAsync(answer.Sequence);
        var plan = await incident.GetAsync<Plan>($"/plan?version={update.GetProperty("version")}");
        Assert.Equal(answer.Sequence, plan.BasedOnSequence);
        Assert.Equal(["slide"], plan.Causes);
    }

    [Fact]
    public async Task A_new_follower_gets_the_whole_newest_plan_and_after_it_only_the_units_that_changed()
    {
        var incident = await server.OpenIncidentAsync();
        var plan = await incident.SettleAsync(
            new
            {
                type = "UnitReported",
                unit = "first",
                role = "crew",
                node = "n0",
            }
        );
        await using var follower = await incident.FollowAsync();

        var whole = await follower.NextPlanAsync();
        await incident.ReportAsync(
            new
            {
                type = "UnitReported",
                unit = "second",
                role = "crew",
                node = "n1",
            }
        );
        var changes = await follower.NextPlanAsync();

        Assert.Equal((plan.Version, true, "first"), Describe(whole));
        Assert.Equal((plan.Version + 1, false, "second"), Describe(changes));
        Assert.Equal("""["first","second"]""", changes.GetProperty("unitIds").GetRawText());
    }

    [Fact]
    public async Task Following_an_unknown_incident_says_so()
    {
        var refusal = await Assert.ThrowsAsync<HubException>(() => new TestIncident(server.Http, "nowhere", "").FollowAsync());
        Assert.Contains("no incident 'nowhere'", refusal.Message, StringComparison.Ordinal);
    }

    private static (int Version, bool Whole, string Units) Describe(JsonElement update) =>
        (
            update.GetProperty("version").GetInt32(),
            update.GetProperty("whole").GetBoolean(),
            string.Join(' ', update.GetProperty("units").EnumerateArray().Select(unit => unit.GetProperty("unit")))
        );
}
