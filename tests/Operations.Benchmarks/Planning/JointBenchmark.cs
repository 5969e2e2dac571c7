using System.CommandLine;
using Operations.Cli.Simulate;
using Operations.Planning;
using Operations.Planning.Plans;
using Operations.Simulation.Studies;
using Operations.Solvers.Search;
using static System.FormattableString;

namespace Operations.Benchmarks.Planning;

internal sealed class JointBenchmark : IBenchmark
{
    public Command Build()
    {
        var data = new Argument<DirectoryInfo>("data") { Description = "The folder of public instances." };
        var seeds = Bounded.Flag("--seeds", "Scenarios on each map.", 8, 1, 1000);
        var milliseconds = Bounded.Flag("--milliseconds", "The time of each search.", 1000, 1, 60_000);
        var command = new Command("joint", "Clearance and deliveries planned together, against one after the other.")
        {
            data,
            seeds,
            milliseconds,
        };
        command.SetAction(parsed =>
        {
            var runs = District
                .Maps.Select(map =>
                    (Map: map, Plans: Measure(parsed.GetRequiredValue(data), map, parsed.GetValue(seeds), parsed.GetValue(milliseconds)))
                )
                .ToList();
            string[] headings =
            [
                "Map",
                "Scenarios",
                "Lateness, one after the other",
                "Lateness, together",
                "Lower bound",
                "Change of the total",
                "Mean change of a late scenario",
                "Better / worse",
                "Change in hours cut off",
            ];
            Console.WriteLine(
                new Table(
                    headings,
                    [.. runs.Select(run => Row(run.Map, run.Plans)), Row("all", [.. runs.SelectMany(run => run.Plans)])]
                ).ToMarkdown()
            );
        });
        return command;
    }

    private static List<(Plan Apart, Plan Together)> Measure(DirectoryInfo data, string map, int seeds, int milliseconds)
    {
        var network = District.Read(data, map);
        Plan Solve(int seed, bool jointly)
        {
            var planner = new Planner(network, new PlannerOptions { PlanJointly = jointly });
            planner.Replan(District.Generate(network, seed, crews: 3, trucks: 6));
            var budget = Budget.OfTime(TimeSpan.FromMilliseconds(milliseconds));
            while (planner.Improve(budget) is { Settled: false }) { }

            return planner.Current!;
        }

        return [.. Enumerable.Range(1, seeds).Select(seed => (Solve(seed, jointly: false), Solve(seed, jointly: true)))];
    }

    private static string[] Row(string name, List<(Plan Apart, Plan Together)> runs)
    {
        var changes = runs.Where(run => run.Apart.Score.Late > 0).Select(run => (run.Together.Score.Late / run.Apart.Score.Late) - 1);
        string Change(Func<Score, double> part) =>
            Invariant($"{(runs.Sum(run => part(run.Together.Score)) / runs.Sum(run => part(run.Apart.Score))) - 1:+0.0%;-0.0%}");
        return
        [
            name,
            Invariant($"{runs.Count}"),
            Invariant($"{runs.Average(run => run.Apart.Score.Late):N0}"),
            Invariant($"{runs.Average(run => run.Together.Score.Late):N0}"),
            Invariant($"{runs.Average(run => run.Together.Bound!.Late):N0}"),
            Change(score => score.Late),
            Invariant($"{changes.DefaultIfEmpty().Average():+0.0%;-0.0%}"),
            Invariant(
                $"{runs.Count(run => run.Together.Score.Late < run.Apart.Score.Late)} / {runs.Count(run => run.Together.Score.Late > run.Apart.Score.Late)}"
            ),
            Change(score => score.CutOffPersonHours),
        ];
    }
}
