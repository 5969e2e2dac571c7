using System.Net;
using System.Net.Http.Json;

namespace Operations.Server.Tests.Faults;

public sealed class ClusterTests(TwoNodes processes) : IClassFixture<TwoNodes>
{
    private Deployment Deployment => processes.Deployment;

    [Fact]
    public async Task Planners_spread_over_the_nodes_and_pushes_reach_clients_on_every_node()
    {
        await Deployment.BalanceAsync();
        foreach (var incident in Deployment.Incidents)
        {
            await using var first = await (incident with { Http = Deployment.Nodes[0].Http }).FollowAsync();
            await using var second = await (incident with { Http = Deployment.Nodes[1].Http }).FollowAsync();

            var sequence = (await incident.ReportAsync(Ring.Blocked("r2"))).Sequence;

            await Task.WhenAll(first.NextEventsAsync(sequence), second.NextEventsAsync(sequence));
            var updates = await Task.WhenAll(first.NextPlanAsync(sequence), second.NextPlanAsync(sequence));
            Assert.All(updates, update => Assert.Equal(sequence, update.GetProperty("basedOnSequence").GetInt64()));
        }
    }

    [Fact]
    public Task A_node_is_killed_under_load() => RealProcesses.SurviveAsync(Deployment, async () =>
        {
            await Deployment.BalanceAsync();
            await Deployment.KillNodeAsync(await Deployment.LeaderAsync());
        });

    [Fact]
    public Task The_leader_freezes_and_wakes_again() => RealProcesses.SurviveAsync(Deployment, async () =>
        {
            await Deployment.BalanceAsync();
            await Deployment.FreezeNodeAsync(await Deployment.LeaderAsync());
        });

    [Fact]
    public Task While_the_database_is_away_nodes_are_alive_but_not_ready() =>
        RealProcesses.SurviveAsync(Deployment, () => Deployment.LoseDatabaseAsync(async () =>
            {
                var (http, incident) = (Deployment.Nodes[0].Http, Deployment.Incidents[0]);
                Assert.Equal(HttpStatusCode.OK, (await http.GetAsync("/health/live")).StatusCode);
                Assert.Equal(HttpStatusCode.ServiceUnavailable, (await http.GetAsync("/health/ready")).StatusCode);
                await http.PostAsJsonAsync(
                        $"{incident.Path}/reports",
                        new[]
                        {
                            new
                            {
                                id = "early",
                                type = "RoadCleared",
                                road = "r1",
                            },
                        }
                    )
                    .IsRefusedAsync(HttpStatusCode.ServiceUnavailable, "Send the same request again");
            }));
}
