using System.Diagnostics;
using Npgsql;
using Operations.Server.Storage;

namespace Operations.Server.Tests.Faults;

/// <summary>Each fault is made good again, and returns the time until every incident had a plan for a report sent after it.</summary>
internal static class Mishaps
{
    /// <summary>The time counts from the kill, so it includes the new start.</summary>
    public static async Task<TimeSpan> KillServerAsync(this Deployment deployment)
    {
        await deployment.Nodes[0].EndAsync("KILL");
        return await deployment.TimePlanningAsync(deployment.Nodes[0], deployment.Nodes[0].StartAsync);
    }

    public static async Task<TimeSpan> CrashDatabaseAsync(this Deployment deployment)
    {
        await deployment.KillDatabaseAsync();
        return await deployment.TimePlanningAsync(deployment.Nodes[0]);
    }

    /// <summary>The time counts from the database's return.</summary>
    public static async Task<TimeSpan> LoseDatabaseAsync(this Deployment deployment, Func<Task> meanwhile)
    {
        await deployment.WithoutDatabaseAsync(meanwhile);
        return await deployment.TimePlanningAsync(deployment.Nodes[0]);
    }

    /// <summary>The node is started again only once the other plans alone.</summary>
    public static async Task<TimeSpan> KillNodeAsync(this Deployment deployment, int node)
    {
        await deployment.Nodes[node].EndAsync("KILL");
        var time = await deployment.TimePlanningAsync(deployment.Nodes[1 - node]);
        await deployment.Nodes[node].StartAsync();
        return time;
    }

    /// <summary>The node wakes only once the other plans alone, and then believes that it still has its planners.</summary>
    public static async Task<TimeSpan> FreezeNodeAsync(this Deployment deployment, int node)
    {
        await OpsProcess.SignalAsync("STOP", deployment.Nodes[node].Id);
        try
        {
            return await deployment.TimePlanningAsync(deployment.Nodes[1 - node]);
        }
        finally
        {
            await OpsProcess.SignalAsync("CONT", deployment.Nodes[node].Id);
        }
    }

    /// <summary>Returns once each node runs one planner.</summary>
    public static Task BalanceAsync(this Deployment deployment) =>
        Patience.UntilAsync(() => deployment.HoldersAsync("planner:%"), nodes => nodes.Count == deployment.Nodes.Count);

    /// <summary>The index of the node that leads the cluster.</summary>
    public static async Task<int> LeaderAsync(this Deployment deployment)
    {
        var leader = (await Patience.UntilAsync(() => deployment.HoldersAsync("wolverine://leader%"), nodes => nodes.Count == 1))[0];
        return deployment.Nodes.Index().Single(node => node.Item.Log.Contains($"Node {leader} has joined", StringComparison.Ordinal)).Index;
    }

    private static async Task<List<Guid>> HoldersAsync(this Deployment deployment, string agents)
    {
        await using var database = NpgsqlDataSource.Create(deployment.ConnectionString);
        return await database
            .CreateCommand("select distinct node_id from ops_cluster.wolverine_node_assignments where id like $1")
            .With(agents)
            .ListAsync(row => row.GetGuid(0));
    }

    private static async Task<TimeSpan> TimePlanningAsync(this Deployment deployment, OpsProcess through, Func<Task>? first = null)
    {
        var clock = Stopwatch.StartNew();
        await (first?.Invoke() ?? Task.CompletedTask);
        await Task.WhenAll(
            deployment
                .Incidents.Select(incident => incident with { Http = through.Http })
                .Select(async incident =>
                    await incident.PlanAsync(
                        (await Patience.UntilAsync(() => incident.ReportAsync(Ring.Blocked("r0")))).Sequence,
                        settled: false
                    )
                )
        );
        return clock.Elapsed;
    }
}
