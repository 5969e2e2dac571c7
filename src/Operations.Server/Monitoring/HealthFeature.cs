using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Npgsql;
using Operations.Server.Planners;
using Operations.Server.Storage;

namespace Operations.Server.Monitoring;

/// <summary>Liveness says that the process answers. Readiness says that it can take reports.</summary>
internal sealed class HealthFeature : IServerFeature
{
    public void AddServices(WebApplicationBuilder builder, ServerOptions options) =>
        builder
            .Services.AddHealthChecks()
            .AddCheck<DatabaseCheck>("database", timeout: TimeSpan.FromSeconds(3))
            .AddCheck<PlannersCheck>("planners");

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapHealthChecks("/health").AllowAnonymous();
        routes.MapHealthChecks("/health/ready").AllowAnonymous();
        routes.MapHealthChecks("/health/live", new HealthCheckOptions { Predicate = _ => false }).AllowAnonymous();
    }

    private sealed class DatabaseCheck(NpgsqlDataSource database) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
        {
            try
            {
                return
                    await database.CreateCommand("show transaction_read_only").ListAsync(row => row.GetString(0), cancellationToken)
                        is ["off"]
                    ? HealthCheckResult.Healthy()
                    : HealthCheckResult.Unhealthy("The database is read-only.");
            }
            catch (NpgsqlException error)
            {
                return HealthCheckResult.Unhealthy(error.Message);
            }
        }
    }

    /// <summary>A failing planner must not take its node out of service: reports are still kept.</summary>
    private sealed class PlannersCheck(PlannerFamily planners) : IHealthCheck
    {
        public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
            Task.FromResult(
                planners.Running.FirstOrDefault(planner => planner.Failures > 0) is { } failing
                    ? HealthCheckResult.Degraded($"The planner of incident {failing.Incident} fails.")
                    : HealthCheckResult.Healthy()
            );
    }
}
