using Microsoft.Extensions.Logging;
using Npgsql;
using Operations.Server.Storage;

namespace Operations.Server.Cluster;

/// <summary>Holds the connection on which the other nodes' messages arrive.</summary>
internal sealed class ClusterListener(NpgsqlDataSource database, ClusterBus bus, ILogger<ClusterListener> log)
    : RepeatingService(ClusterFeature.Heartbeat, log)
{
    private static readonly TimeSpan LongestQuiet = TimeSpan.FromSeconds(5);

    protected override async Task RunRoundAsync(CancellationToken stopping)
    {
        await using var connection = await database.OpenConnectionAsync(stopping);
        connection.Notification += (_, message) => bus.Deliver(message.Payload);
        await new NpgsqlCommand($"listen {ClusterBus.Channel}", connection).RunAsync(stopping);
        bus.AnnounceReconnection();
        while (true)
        {
            if (!await connection.WaitAsync(LongestQuiet, stopping))
            {
                // A link that has broken silently shows only when something is sent.
                await new NpgsqlCommand("select 1", connection).RunAsync(stopping);
            }
        }
    }
}
