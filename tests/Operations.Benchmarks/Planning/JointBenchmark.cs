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
                    (Map: map, Scores: Measure(parsed.GetRequiredValue(data), map, parsed.GetValue(seeds), parsed.GetValue(milliseconds)))
                )
                .ToList();
            string[] headings =
            [
                "Map",
                "Scenarios",
                "Lateness, one after the other",
                "Lateness, together",
                "Change",
                "Better / worse",
                "Change in hours cut off",
            ];
            Console.WriteLine(
                new Table(
                    headings,
                    [.. runs.Select(run => Row(run.Map, run.Scores)), Row("all", [.. runs.SelectMany(run => run.Scores)])]
                ).ToMarkdown()
            );
        });
        return command;
    }

    private static List<(Score Apart, Score Together)> Measure(DirectoryInfo data, string map, int seeds, int milliseconds)
    {
        var network = District.Read(data, map);
        Score Solve(int seed, bool jointly)
        {
            var planner = new Planner(network, new PlannerOptions { PlanJointly = jointly });
            planner.Replan(District.Generate(network, seed, crews: 3, trucks: 6));
            var budget = Budget.OfTime(TimeSpan.FromMilliseconds(milliseconds));
            while (planner.Improve(budget) is { Settled: false }) { }

            return planner.Current!.Score;
        }

        return [.. Enumerable.Range(1, seeds).Select(seed => (Solve(seed, jointly: false), Solve(seed, jointly: true)))];
    }

    private static string[] Row(string name, List<(Score Apart, Score Together)> runs)
    {
        string Change(Func<Score, double> part) =>
            Invariant($"{(runs.Sum(run => part(run.Together)) / runs.Sum(run => part(run.Apart))) - 1:+0.0%;-0.0%}");
        return
        [
            name,
            Invariant($"{runs.Count}"),
            Invariant($"{runs.Average(run => run.Apart.Late):N0}"),
            Invariant($"{runs.Average(run => run.Together.Late):N0}"),
            Change(score => score.Late),
            Invariant($"{runs.Count(run => run.Together.Late < run.Apart.Late)} / {runs.Count(run => run.Together.Late > run.Apart.Late)}"),
            Change(score => score.CutOffPersonHours),
        ];
    }
}
