using System.CommandLine;
using Operations.Server.Tests.Faults;
using Operations.Simulation.Studies;

namespace Operations.Benchmarks.Serving;

/// <summary>Faults at seeded moments under a stream of reports, with an audit of the database after each.</summary>
internal sealed class FaultBenchmark : IBenchmark
{
    private static readonly Fault[] Kills =
    [
        new("kill -9 of the server", Nodes: 1, deployment => deployment.KillServerAsync()),
        new("kill -9 of its PostgreSQL", Nodes: 1, deployment => deployment.CrashDatabaseAsync()),
        new("kill -9 of the leading node", Nodes: 2, async deployment => await deployment.KillNodeAsync(await deployment.LeaderAsync())),
        new("kill -9 of the other node", Nodes: 2, async deployment => await deployment.KillNodeAsync(1 - await deployment.LeaderAsync())),
        new("kill -9 of the cluster's PostgreSQL", Nodes: 2, deployment => deployment.CrashDatabaseAsync()),
    ];

    private static readonly Fault[] Pauses =
    [
        new("the leading node frozen", Nodes: 2, async deployment => await deployment.FreezeNodeAsync(await deployment.LeaderAsync())),
        new("the other node frozen", Nodes: 2, async deployment => await deployment.FreezeNodeAsync(1 - await deployment.LeaderAsync())),
    ];

    public Command Build()
    {
        var (ops, seed) = (new OpsFlag(), new Option<int>("--seed") { DefaultValueFactory = _ => 1 });
        var kills = new Option<int>("--kills") { DefaultValueFactory = _ => 50 };
        var pauses = new Option<int>("--pauses") { DefaultValueFactory = _ => 6 };
        var away = new Option<int>("--away") { Description = "Seconds without the database; 0 for none.", DefaultValueFactory = _ => 60 };
        var command = new Command("faults", "Kills and freezes real processes, and audits the database after each.")
        {
            ops,
            seed,
            kills,
            pauses,
            away,
        };
        command.SetAction(
            async (parsed, _) =>
            {
                var random = new Random(parsed.GetValue(seed));
                Fault[] faults =
                [
                    .. Deal(Kills, parsed.GetValue(kills)),
                    .. Deal(Pauses, parsed.GetValue(pauses)),
                    .. Absence(parsed.GetValue(away)),
                ];
                random.Shuffle(faults);
                var outcomes = new List<Outcome>();
                foreach (var group in faults.GroupBy(fault => fault.Nodes).OrderBy(group => group.Key))
                {
                    await using var deployment = new Deployment(group.Key, _ => ops.CommandIn(parsed));
                    await deployment.StartAsync();
                    foreach (var fault in group)
                    {
                        outcomes.Add(await SufferAsync(deployment, fault, random));
                    }
                }

                string[] headings = ["Fault", "Times", "Reports acknowledged", "Findings", "Planning again, median (s)", "Worst (s)"];
                var rows = outcomes.GroupBy(outcome => outcome.Fault).OrderBy(group => group.Key.Name, StringComparer.Ordinal).Select(Row);
                Console.WriteLine(new Table(headings, [.. rows]).ToMarkdown());
                return outcomes.Exists(outcome => outcome.Findings > 0) ? 1 : 0;
            }
        );
        return command;
    }

    private static Fault[] Absence(int seconds) =>
        seconds > 0
            ?
            [
                new($"the database away for {seconds} s", Nodes: 2, deployment =>
                    deployment.LoseDatabaseAsync(() => Task.Delay(TimeSpan.FromSeconds(seconds)))
                ),
            ]
            : [];

    private static IEnumerable<Fault> Deal(Fault[] faults, int count) =>
        Enumerable.Range(0, count).Select(index => faults[index % faults.Length]);

    private static async Task<Outcome> SufferAsync(Deployment deployment, Fault fault, Random random)
    {
        await (fault.Nodes > 1 ? deployment.BalanceAsync() : Task.CompletedTask);
        await using var senders = new Senders(deployment.Nodes, deployment.Incidents, random.Next(1_000_000));
        await senders.FlowAsync(random.Next(10, 100));
        var recovery = await fault.Strike(deployment);
        await senders.FlowAsync();
        var findings = await Audit.FindingsAsync(deployment, senders);
        await Console.Error.WriteLineAsync($"{fault.Name}: {recovery.TotalSeconds:0.0} s. {string.Join(' ', findings)}");
        return new Outcome(fault, recovery, senders.Acknowledged.Count, findings.Count);
    }

    private static string[] Row(IGrouping<Fault, Outcome> outcomes)
    {
        Timings times = [.. outcomes.Select(outcome => outcome.Recovery)];
        return
        [
            outcomes.Key.Name,
            $"{times.Count}",
            $"{outcomes.Sum(outcome => outcome.Acknowledged)}",
            $"{outcomes.Sum(outcome => outcome.Findings)}",
            times.Seconds(0.5),
            times.Seconds(1),
        ];
    }

    private sealed record Fault(string Name, int Nodes, Func<Deployment, Task<TimeSpan>> Strike);

    private sealed record Outcome(Fault Fault, TimeSpan Recovery, int Acknowledged, int Findings);
}
