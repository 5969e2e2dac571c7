using System.CommandLine;
using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;
using System.Threading.Channels;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Extensions.DependencyInjection;
using Operations.Cli.Demo;
using Operations.Incidents;
using Operations.Incidents.Events;
using Operations.Planning.Plans;
using Operations.Server.Incidents;
using Operations.Simulation.Disasters;
using Operations.Simulation.Studies;
using static System.FormattableString;

namespace Operations.Benchmarks.Scale;

internal sealed class ScaleBenchmark : IBenchmark
{
    private const int NewsReports = 30;

    public Command Build()
    {
        var sizes = Workload.NewFlag();
        var command = new Command("scale", "Import, first plan, re-plan, memory and storage, through the real server.") { sizes };
        command.SetAction(
            async (parsed, cancellation) =>
            {
                await MeasureAsync(new Workload("warm-up", 1000, 20, 10, 2, 2), cancellation);
                var rows = new List<string[]>();
                foreach (var size in parsed.GetRequiredValue(sizes))
                {
                    rows.Add(await MeasureAsync(Workload.Named(size), cancellation));
                }

                string[] headings =
                [
                    "Size",
                    "Roads",
                    "Import (s)",
                    "First plan (s)",
                    "Settled (s)",
                    "Re-plan, median (ms)",
                    "p95 (ms)",
                    "Live heap (MB)",
                    "Network stored (MB)",
                    "Incident stored (MB)",
                ];
                Console.WriteLine(new Table(headings, rows).ToMarkdown());
            }
        );
        return command;
    }

    private static async Task<string[]> MeasureAsync(Workload size, CancellationToken cancellation)
    {
        await using var server = await MeasuredServer.StartAsync();
        var map = size.WriteMap(server.Folder);
        var (heapBefore, storedBefore) = (MeasuredServer.LiveMegabytes, await server.StoredMegabytesAsync());
        var clock = Stopwatch.StartNew();
        var incident = await DemoIncident.OpenAsync(server.Http, map, ReleaseMode.Review, cancellation);
        var (import, storedNetwork) = (clock.Elapsed, await server.StoredMegabytesAsync());
        var live = await server.Services.GetRequiredService<IncidentStore>().GetAsync(incident.Id, cancellation);
        var disaster = DisasterGenerator.Generate(live.Network, size.Options);

        var pushes = Channel.CreateUnbounded<Push>();
        await using var hub = server.NewHub();
        hub.On<Push>("PlanUpdated", push => pushes.Writer.TryWrite(push));
        await hub.StartAsync(cancellation);
        await hub.InvokeAsync("Follow", incident.Id, cancellation);

        var first = await TimeAsync(Workload.Briefing(disaster));
        await PushAsync(settled: true);
        var settled = clock.Elapsed;
        var replans = new List<double>();
        for (var number = 1; number <= NewsReports; number++)
        {
            var plan = await server.Http.GetFromJsonAsync<Plan>($"/api/incidents/{incident.Id}/plan", OpsJson.Options, cancellation);
            replans.Add((await TimeAsync([Workload.News(number, disaster, plan!)])).TotalMilliseconds);
        }

        await PushAsync(settled: true);
        replans.Sort();
        return
        [
            size.Name,
            Invariant($"{live.Network.RoadCount:N0}"),
            Invariant($"{import.TotalSeconds:0.0}"),
            Invariant($"{first.TotalSeconds:0.00}"),
            Invariant($"{settled.TotalSeconds:0.0}"),
            Invariant($"{replans[NewsReports / 2]:N0}"),
            Invariant($"{replans[NewsReports * 95 / 100]:N0}"),
            Invariant($"{MeasuredServer.LiveMegabytes - heapBefore:N0}"),
            Invariant($"{storedNetwork - storedBefore:0.0}"),
            Invariant($"{await server.StoredMegabytesAsync() - storedNetwork:0.0}"),
        ];

        async Task<TimeSpan> TimeAsync(List<JsonElement> reports)
        {
            clock.Restart();
            await incident.ReportAsync(reports, cancellation);
            await PushAsync(settled: false);
            return clock.Elapsed;
        }

        // The push that is waited for stays in the queue, as it may be the settled one too.
        async Task PushAsync(bool settled)
        {
            while (
                await pushes.Reader.WaitToReadAsync(cancellation)
                && pushes.Reader.TryPeek(out var push)
                && (push.BasedOnSequence < live.Ledger.Sequence || (settled && !push.Settled))
            )
            {
                pushes.Reader.TryRead(out _);
            }
        }
    }

    private sealed record Push(long BasedOnSequence, bool Settled);
}
