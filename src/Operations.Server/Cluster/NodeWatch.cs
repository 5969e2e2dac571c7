using Microsoft.Extensions.Logging;
using Npgsql;
using Operations.Server.Storage;

namespace Operations.Server.Cluster;

/// <summary>
/// Puts dead and hung nodes out of the cluster. A frozen leader would keep its lock for ever, and a frozen writer its incident's,
/// so their connections are ended. A node that wakes up again rejoins by itself.
/// </summary>
internal sealed class NodeWatch(NpgsqlDataSource database, ThisNode node, ILogger<NodeWatch> log)
    : RepeatingService(ClusterFeature.Heartbeat, log)
{
    /// <summary>After an outage every node looks silent until it has had time to reconnect.</summary>
    private const int RoundsOfGrace = 4;

    /// <summary>Wolverine renames the connection that holds the leader's lock, so that one is known by the leader's assignment.</summary>
    private const string Eject = $"""
        with connections as (
            select pid, application_name as name from pg_stat_activity where datname = current_database()),
        ejected as (
            delete from {StorageFeature.ClusterSchema}.wolverine_nodes
            where id <> $1 and (health_check < now() - $2 or $3 || id not in (select name from connections))
            returning id)
        select id, (
            select count(pg_terminate_backend(pid)) from connections
            where name = $3 || ejected.id or (starts_with(name, 'wolverine-advisory-lock') and not exists (
                select from {StorageFeature.ClusterSchema}.wolverine_node_assignments leader
                where starts_with(leader.id, 'wolverine://leader') and leader.node_id <> ejected.id)))
        from ejected
        """;

    protected override async Task RunRoundAsync(CancellationToken stopping)
    {
        if (RoundsSinceFailure < RoundsOfGrace)
        {
            await database.CreateCommand("select 1").RunAsync(stopping);
            return;
        }

        var ejected = await database
            .CreateCommand(Eject)
            .With(node.Id, ClusterFeature.LongestSilence, ThisNode.ConnectionPrefix)
            .ListAsync(row => (Id: row.GetGuid(0), Connections: row.GetInt64(1)), stopping);
        foreach (var (id, connections) in ejected)
        {
            log.LogWarning("Node {Node} has {Fate}; its planners move to the others", id, connections > 0 ? "hung" : "died");
        }
    }
}
