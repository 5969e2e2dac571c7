using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Wolverine;

namespace Operations.Server.Cluster;

internal sealed class ClusterFeature : IServerFeature
{
    public static readonly TimeSpan Heartbeat = TimeSpan.FromMilliseconds(500);

    /// <summary>A node that has been silent for this long is taken for hung.</summary>
    public static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(4);

    /// <summary>Wolverine's own timings would leave an incident without a planner for a minute.</summary>
    public static void Tune(DurabilitySettings durability, bool clustered)
    {
        durability.Mode = clustered ? DurabilityMode.Balanced : DurabilityMode.Solo;
        durability.FirstHealthCheckExecution = TimeSpan.FromMilliseconds(50);
        durability.HealthCheckPollingTime = Heartbeat;
        durability.CheckAssignmentPeriod = 2 * Heartbeat;
        durability.StaleNodeTimeout = LongestSilence + (4 * Heartbeat);
        durability.NodeAssignmentHealthCheckTracingEnabled = false;
        durability.DurabilityMetricsEnabled = false;
    }

    public void AddServices(WebApplicationBuilder builder, ServerOptions options)
    {
        builder.Services.AddSingleton<ClusterBus>().AddHostedService<CatchUpWatch>();
        if (options.Clustered)
        {
            builder.Services.AddHostedService<ClusterListener>().AddHostedService<NodeWatch>();
        }
    }

    public Task StartedAsync(WebApplication app)
    {
        if (app.Services.GetRequiredService<ServerOptions>().Clustered)
        {
            app.Logger.LogInformation("Node {Node} has joined the cluster", app.Services.GetRequiredService<ThisNode>().Id);
        }

        return Task.CompletedTask;
    }
}
