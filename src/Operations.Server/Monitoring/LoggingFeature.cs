using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Configuration.Memory;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;

namespace Operations.Server.Monitoring;

/// <summary>Logs go to standard error: as lines of text, or with <c>OPS_LOG_FORMAT=json</c> as one JSON object each.</summary>
internal sealed class LoggingFeature : IServerFeature
{
    private static readonly Dictionary<string, string?> Levels = new()
    {
        // Request logs would show query strings, in which hub clients send their tokens.
        ["Logging:LogLevel:Default"] = "Warning",
        ["Logging:LogLevel:Operations"] = "Information",
        ["Logging:LogLevel:Wolverine.Configuration.HandlerDiscovery"] = "Error",
        // Marten logs a failed command with its values, and whoever ran the command reports the fault anyway.
        ["Logging:LogLevel:Marten"] = "Critical",
        // An outage is logged once by those who wait for it to end, not on every probe.
        ["Logging:LogLevel:Microsoft.Extensions.Diagnostics.HealthChecks"] = "Critical",
        // A failed start is reported once, in plain words, by the command.
        ["Logging:LogLevel:Microsoft.Extensions.Hosting.Internal.Host"] = "Critical",
    };

    public void AddServices(WebApplicationBuilder builder, ServerOptions options)
    {
        builder.Configuration.Sources.Insert(0, new MemoryConfigurationSource { InitialData = Levels });
        builder.Services.AddSingleton<LoggerFactory>().AddSingleton<ILoggerFactory, QuietOutages>();
        builder.Logging.AddConfiguration(builder.Configuration.GetSection("Logging"));
        builder.Logging.Configure(logging =>
            logging.ActivityTrackingOptions = ActivityTrackingOptions.TraceId | ActivityTrackingOptions.SpanId
        );
        if (builder.Configuration["LOG_FORMAT"] == "json")
        {
            builder.Logging.AddJsonConsole(json => (json.IncludeScopes, json.UseUtcTimestamp, json.TimestampFormat) = (true, true, "O"));
        }
        else
        {
            builder.Logging.AddSimpleConsole(text => (text.SingleLine, text.TimestampFormat) = (true, "HH:mm:ss "));
        }

        // A terminal that nobody reads, or a full disk, must not hold up reports.
        builder.Logging.AddConsole(console =>
            (console.LogToStandardErrorThreshold, console.QueueFullMode) = (LogLevel.Trace, ConsoleLoggerQueueFullMode.DropWrite)
        );
    }
}
