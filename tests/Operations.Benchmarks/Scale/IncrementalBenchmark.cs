using System.CommandLine;
using System.Text.Json;
using Operations.Cli.Simulate;
using Operations.Incidents.Events;
using Operations.Incidents.Intake;
using Operations.Incidents.Ledger;
using Operations.Incidents.Orders;
using Operations.Planning;
using Operations.Planning.Plans;
using Operations.Simulation.Disasters;
using Operations.Simulation.Runs;
using Operations.Simulation.Studies;
using Operations.Solvers.Search;
using static System.FormattableString;

namespace Operations.Benchmarks.Scale;

internal sealed class IncrementalBenchmark : IBenchmark
{
    public Command Build()
    {
        var (sizes, reports) = (Workload.NewFlag(), Bounded.Flag("--reports", "How many pieces of news.", 9, 1, 1000));
        var command = new Command("incremental", "A planner that carries on from its plan, against a new one for each report.")
        {
            sizes,
            reports,
        };
        command.SetAction(parsed =>
        {
            Measure(Workload.District, reports: 3);
            string[] headings =
            [
                "Size",
                "Planner",
                "CPU to a plan (ms)",
                "Lateness",
                "Person-hours cut off",
                "Units whose next job changes",
            ];
            var rows = parsed.GetRequiredValue(sizes).SelectMany(size => Measure(Workload.Named(size), parsed.GetValue(reports)));
            Console.WriteLine(new Table(headings, [.. rows]).ToMarkdown());
        });
        return command;
    }

    private static string[][] Measure(Workload size, int reports)
    {
        var disaster = DisasterGenerator.Generate(size.Generate().Network, size.Options);
        var opened = new IncidentOpened(size.Name, "generated", Clock: IncidentClock.Reports)
        {
            Id = "opened",
            ObservedAt = ClosedLoop.Onset,
        };
        var (intake, ledger, planner) = (
            new ReportIntake(disaster.Network, opened),
            new IncidentLedger(disaster.Network),
            new Planner(disaster.Network)
        );
        ledger.Append([opened, .. Workload.Briefing(disaster).Select(Read)]);
        var briefed = ledger.Current(ClosedLoop.Onset);
        var before = planner.Settle(briefed, Budget.OfIterations(2000));
        List<Sample> carried = [],
            afresh = [];
        for (var number = 1; number <= reports; number++)
        {
            ledger.Append(Read(Workload.News(number, disaster, before)));
            var situation = ledger.Current(ClosedLoop.Onset);
            afresh.Add(Time(() => new Planner(disaster.Network).Replan(situation), before));
            carried.Add(Time(() => planner.Replan(situation), before));
            before = planner.Settle(situation, Budget.OfIterations(100));
        }

        return [Row("incremental", carried), Row("afresh", afresh)];

        IncidentEvent Read(JsonElement report) => intake.Read(report, "benchmark", ClosedLoop.Onset).Event!;

        string[] Row(string name, List<Sample> samples) =>
            [
                size.Name,
                name,
                Invariant($"{samples.Select(sample => sample.Milliseconds).Order().ElementAt(reports / 2):N1}"),
                Invariant($"{samples.Average(sample => sample.Score.Late):N0}"),
                Invariant($"{samples.Average(sample => sample.Score.CutOffPersonHours):N0}"),
                Invariant($"{samples.Average(sample => sample.Changed):0.0} of {before.Units.Count}"),
            ];
    }

    private static Sample Time(Func<Plan> replan, Plan before)
    {
        GC.Collect();
        var start = Environment.CpuUsage.TotalTime;
        var plan = replan();
        return new Sample(
            (Environment.CpuUsage.TotalTime - start).TotalMilliseconds,
            plan.Score,
            plan.Units.Zip(before.Units).Count(pair => NextJob(pair.First) != NextJob(pair.Second))
        );

        static Job? NextJob(UnitPlan unit) => unit.Steps.Select(Job.Of).FirstOrDefault(job => job is not null);
    }

    private sealed record Sample(double Milliseconds, Score Score, int Changed);
}
