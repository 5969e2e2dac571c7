using System.Collections.Concurrent;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Operations.Server.Tests.Monitoring;

public sealed class TelemetryTests(ServerFixture server)
{
    [Fact]
    public async Task A_collector_gets_the_metrics_and_spans_of_a_report_and_no_token()
    {
        var received = new ConcurrentQueue<string>();
        await using var collector = await StartCollectorAsync(received);
        var options = await server.NewOptionsAsync();
        var settings = new Dictionary<string, string?>(options.Settings)
        {
            ["OTEL_EXPORTER_OTLP_ENDPOINT"] = collector.Urls.Single(),
            ["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf",
            ["OTEL_METRIC_EXPORT_INTERVAL"] = "200",
            ["OTEL_BSP_SCHEDULE_DELAY"] = "200",
        };
        await using var own = await OwnServer.StartAsync(options with { Settings = settings });

        await own.Http.PostAsync($"/hubs/operations/negotiate?access_token={ServerFixture.AdminToken}", null);
        await (await own.OpenIncidentAsync()).SettleAsync(Ring.CutOffVillage);

        string[] names =
        [
            "ops.report_to_plan.duration",
            "ops.planner.lag",
            "ops.plan.gap",
            "ops.commit.duration",
            "replan",
            "access_token=",
        ];
        var sent = await Patience.UntilAsync(() => Task.FromResult(string.Concat(received)), text => names.All(text.Contains));
        Assert.DoesNotContain(ServerFixture.AdminToken, sent, StringComparison.Ordinal);
    }

    /// <summary>Protocol buffers hold names as plain text, which is all that is looked for.</summary>
    private static async Task<WebApplication> StartCollectorAsync(ConcurrentQueue<string> received)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var collector = builder.Build();
        collector.Run(
            async (HttpContext context) =>
            {
                using var body = new StreamReader(context.Request.Body, Encoding.Latin1);
                received.Enqueue(await body.ReadToEndAsync());
            }
        );
        await collector.StartAsync();
        return collector;
    }
}
