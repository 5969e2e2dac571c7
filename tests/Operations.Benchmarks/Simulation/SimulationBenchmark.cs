using System.CommandLine;
using Operations.Cli.Simulate;
using Operations.Simulation.Disasters;
using Operations.Simulation.Policies;
using Operations.Simulation.Studies;

namespace Operations.Benchmarks.Simulation;

internal sealed class SimulationBenchmark : IBenchmark
{
    private static readonly string[] Maps = ["andorra-2021", "liechtenstein-2021", "legazpi-philippines-2025"];

    private static readonly Policy[] Simple = [Policy.Nearest, Policy.PeoplePerHour, Policy.Patched];

    public Command Build()
    {
        var data = new Argument<DirectoryInfo>("data")
        {
            Description = "The folder of public instances, with the maps under maps/.",
        }.AcceptExistingOnly();
        var seeds = Bounded.Flag("--seeds", "Disasters on each map.", 30, 1, 1000);
        var first = Bounded.Flag("--seed", "Of the first disaster.", 101, 0, int.MaxValue);
        var threads = Bounded.Flag("--threads", "Disasters run at once.", Environment.ProcessorCount, 1, 1024);
        var command = new Command("simulation", "The planner against simple policies, on whole simulated disasters.")
        {
            data,
            seeds,
            first,
            threads,
        };
        command.SetAction(parsed =>
        {
            var options = new DisasterOptions { Seed = parsed.GetValue(first) };
            Variant[] variants =
            [
                .. Policy.Known.Select(policy => new Variant(policy.Name, policy, options, new Effort())),
                new("Planner, no price on changes", Policy.Planner, options, new Effort(ChangePrice: 0)),
            ];
            var (summary, faults) = (new List<string[]>(), 0);
            foreach (var map in Maps)
            {
                var network = MapFile.From(Path.Combine(parsed.GetRequiredValue(data).FullName, "maps", $"{map}.osm.pbf"), seed: 0).Read();
                var rows = new Study(network, parsed.GetValue(seeds), parsed.GetValue(threads)).Run(variants);
                var findings = new Findings(map, DisasterGenerator.Generate(network, options), parsed.GetValue(seeds), rows, [], []);
                Console.WriteLine($"{findings.Setting}\n\n{Findings.Compare("Policy", rows).ToMarkdown()}\n{findings.Verdict}");
                Console.WriteLine(string.Join('\n', findings.Faults.Take(10)));
                summary.Add(Summarise(map, rows));
                faults += findings.Faults.Count();
            }

            string[] headings =
            [
                "Map",
                "Best simple policy",
                "Person-hours against it",
                "Share of the way to perfect",
                "Lateness against it",
                "Price: orders changed",
                "Price: person-hours",
            ];
            Console.WriteLine(new Table(headings, summary).ToMarkdown());
            return Math.Sign(faults);
        });
        return command;
    }

    private static string[] Summarise(string map, IReadOnlyList<Series> rows)
    {
        var (ours, perfect, unpriced) = (rows[0], rows.Single(series => series.Variant.Policy == Policy.Perfect), rows[^1]);
        var simple = rows.Where(series => Simple.Contains(series.Variant.Policy)).MinBy(series => series[Measure.CutOff].Mean)!;
        var share =
            (simple[Measure.CutOff].Mean - ours[Measure.CutOff].Mean) / (simple[Measure.CutOff].Mean - perfect[Measure.CutOff].Mean);
        return
        [
            map,
            simple.Name,
            Findings.Percent(ours.ChangeFrom(simple, Measure.CutOff)),
            FormattableString.Invariant($"{100 * share:0}%"),
            Findings.Percent(ours.ChangeFrom(simple, Measure.Late)),
            Findings.Percent(ours.ChangeFrom(unpriced, Measure.OrdersChanged)),
            Findings.Percent(ours.ChangeFrom(unpriced, Measure.CutOff)),
        ];
    }
}
