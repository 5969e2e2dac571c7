using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Operations.Cli.Demo;
using Operations.Cli.Simulate;
using Operations.Incidents.Events;
using Operations.Server.Incidents;
using Operations.Server.Plans;
using Operations.Simulation;
using Operations.Simulation.Disasters;
using Operations.Simulation.Studies;
using static System.FormattableString;

namespace Operations.Benchmarks.Scale;

internal sealed class WeekBenchmark : IBenchmark
{
    private const int StepSeconds = 10 * Durations.Minute;

    /// <summary>Only a settled plan is released. Waiting for one at every step would take an hour.</summary>
    private const int SettleEverySeconds = 4 * Durations.Hour;

    public Command Build()
    {
        var days = Bounded.Flag("--days", "How long the incident lasts.", 7, 1, 60);
        var command = new Command("week", "Memory and storage of the real server over a week of aftershocks in a district.") { days };
        command.SetAction((parsed, cancellation) => MeasureAsync(parsed.GetValue(days), cancellation));
        return command;
    }

    private static async Task MeasureAsync(int days, CancellationToken cancellation)
    {
        await using var server = await MeasuredServer.StartAsync();
        var incident = await DemoIncident.OpenAsync(server.Http, Workload.District.WriteMap(server.Folder), ReleaseMode.Auto, cancellation);
        var live = await server.Services.GetRequiredService<IncidentStore>().GetAsync(incident.Id, cancellation);
        var plans = server.Services.GetRequiredService<PlanStore>();

        // An aftershock every six hours keeps the crews at work to the end.
        var options = Workload.District.Options with { Aftershocks = 4 * days, HiddenShare = 0.4, CheckInSeconds = StepSeconds };
        var run = new DemoRun(DisasterGenerator.Generate(live.Network, options), incident, TextWriter.Null);
        var (rows, storedBefore) = (new List<string[]>(), await server.StoredMegabytesAsync());
        await run.StepAsync(0, cancellation);
        while (run.World.Agenda.Now < days * Durations.Day)
        {
            var (sequence, version) = (live.Ledger.Sequence, 0);
            var settles = run.World.Agenda.Now % SettleEverySeconds == 0;
            while (version == 0)
            {
                await Task.Delay(20, cancellation);
                var plan = (await plans.NewestAsync(incident.Id, cancellation))?.Plan;
                version = plan?.BasedOnSequence >= sequence && (plan.Settled || !settles) ? plan.Version : 0;
            }

            await run.StepAsync(StepSeconds, cancellation);
            if (run.World.Agenda.Now % Durations.Day == 0)
            {
                var cleared = live.Ledger.Through(live.Ledger.Sequence).Count(entry => entry is RoadCleared);
                rows.Add([
                    Invariant($"{rows.Count + 1}"),
                    Invariant($"{cleared:N0}"),
                    Invariant($"{live.Ledger.Sequence:N0}"),
                    Invariant($"{version:N0}"),
                    Invariant($"{MeasuredServer.LiveMegabytes:0.0}"),
                    Invariant($"{await server.StoredMegabytesAsync() - storedBefore:0.0}"),
                ]);
            }
        }

        Console.WriteLine(new Table(["Day", "Roads cleared", "Events", "Plans", "Live heap (MB)", "Stored (MB)"], rows).ToMarkdown());
    }
}
