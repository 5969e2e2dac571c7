using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using OpenTelemetry;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace Operations.Server.Monitoring;

/// <summary>Sends metrics, traces and logs to an OpenTelemetry collector, when one is named.</summary>
internal sealed class TelemetryFeature : IServerFeature
{
    public void AddServices(WebApplicationBuilder builder, ServerOptions options)
    {
        builder.Services.AddMetrics().AddSingleton<Telemetry>();
        // The exporter reads its standard variables from the configuration, under their full names.
        builder.Configuration.AddInMemoryCollection(
            from name in Environment.GetEnvironmentVariables().Keys.Cast<string>()
            where name.StartsWith("OTEL_", StringComparison.Ordinal)
            select KeyValuePair.Create(name, Environment.GetEnvironmentVariable(name))
        );
        if (!string.IsNullOrEmpty(builder.Configuration["OTEL_EXPORTER_OTLP_ENDPOINT"]))
        {
            Export(builder.Services, builder.Configuration["OTEL_SERVICE_NAME"] ?? "ops");
        }
    }

    private static void Export(IServiceCollection services, string serviceName) =>
        services
            .AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService(serviceName))
            .WithMetrics(metrics => metrics.AddMeter(Telemetry.Name, "Microsoft.AspNetCore.*", "Npgsql", "System.Runtime"))
            .WithTracing(traces =>
                traces
                    .AddSource(Telemetry.Name)
                    .AddAspNetCoreInstrumentation(requests =>
                        requests.Filter = context => !context.Request.Path.StartsWithSegments("/health")
                    )
            )
            .WithLogging()
            .UseOtlpExporter();
}
