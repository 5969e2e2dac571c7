using System.CommandLine;
using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Operations.Benchmarks.Scale;
using Operations.Cli.Simulate;
using Operations.Incidents.Events;
using Operations.Server.Incidents;
using Operations.Server.Networks;
using Operations.Simulation.Studies;
using Operations.Solvers.Search;
using static System.FormattableString;

namespace Operations.Benchmarks.Replay;

internal sealed class ReplayBenchmark : IBenchmark
{
    private const int Trials = 60;

    public Command Build()
    {
        var size = new Option<string>("--size") { DefaultValueFactory = _ => "district" }.AcceptOnlyFromAmong("district", "city");
        var events = Bounded.Flag("--events", "The length of the log.", 100_000, 10_000, 1_000_000);
        var command = new Command("replay", "Seeks in a long incident through the real server, and the fold of its newest event.")
        {
            size,
            events,
        };
        command.SetAction(
            (parsed, cancellation) => MeasureAsync(Workload.Named(parsed.GetValue(size)!), parsed.GetValue(events), cancellation)
        );
        return command;
    }

    private static async Task MeasureAsync(Workload workload, int events, CancellationToken cancellation)
    {
        await using var server = await MeasuredServer.StartAsync();
        var network = workload.Generate().Network;
        var stored = await server.Services.GetRequiredService<NetworkStore>().AddAsync(workload.Name, network, [], cancellation);
        var incident = new LongIncident(workload, network, stored.Id);
        while (incident.Ledger.Sequence < events || incident.Plans().Last().Plan.BasedOnSequence < incident.Ledger.Sequence)
        {
            incident.Grow();
        }

        var id = await server
            .Services.GetRequiredService<IncidentStore>()
            .CreateAsync(incident.Ledger.Through(incident.Ledger.Sequence), incident.Plans().ToAsyncEnumerable(), cancellation);
        Task SeekAsync(int sequence) => server.Http.GetByteArrayAsync($"/api/incidents/{id}/moment?sequence={sequence}", cancellation);
        Task FoldAsync(IncidentEvent entry) =>
            Task.FromResult(incident.Ledger.SituationAt(incident.Ledger.Append(entry), entry.ObservedAt));

        var rng = new Rng(2);
        var rows = new List<string[]>
        {
            await RowAsync("First seek, which loads the log", 1, _ => SeekAsync(events - 1)),
            await RowAsync("Seek to a random event", Trials, _ => SeekAsync(rng.Between(1, events))),
            await RowAsync("Seek from one end to the other", Trials, trial => SeekAsync(trial % 2 == 0 ? 1 + trial : events - trial)),
            await RowAsync("Playing forward, 100 events a step", Trials, trial => SeekAsync(events - (100 * (Trials - trial)))),
        };
        await FoldAsync(incident.Fix(secondsLate: 0));
        rows.Add(await RowAsync("Newest situation after a report", Trials, _ => FoldAsync(incident.Fix(secondsLate: 0))));
        rows.Add(await RowAsync("… after one that is an hour late", Trials, _ => FoldAsync(incident.Fix(secondsLate: 3600))));
        rows.Add(await RowAsync("… after a retraction", Trials, _ => FoldAsync(incident.Retraction())));
        Console.WriteLine(new Table([workload.Name, "Trials", "Median (ms)", "p95 (ms)", "Worst (ms)"], rows).ToMarkdown());
    }

    private static async Task<string[]> RowAsync(string name, int trials, Func<int, Task> trial)
    {
        var times = new List<double>();
        while (times.Count < trials)
        {
            var started = Stopwatch.GetTimestamp();
            await trial(times.Count);
            times.Add(Stopwatch.GetElapsedTime(started).TotalMilliseconds);
        }

        times.Sort();
        return
        [
            name,
            Invariant($"{trials}"),
            .. ((int[])[trials / 2, (int)Math.Ceiling(0.95 * trials) - 1, trials - 1]).Select(rank => Invariant($"{times[rank]:0.0}")),
        ];
    }
}
