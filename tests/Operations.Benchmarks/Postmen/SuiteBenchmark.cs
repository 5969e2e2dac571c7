using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using static System.FormattableString;

namespace Operations.Benchmarks.Postmen;

/// <summary>Starts a process for each run, so that a short run pays for compiling its code as a user's would.</summary>
internal sealed class SuiteBenchmark : IBenchmark
{
    public Command Build()
    {
        var flags = new SuiteFlags();
        var exact = new Option<bool>("--exact") { Description = "Spend the time on the proof." };
        var ops = new Option<string>("--ops")
        {
            Description = "A published ops.",
            DefaultValueFactory = _ => Path.Combine(AppContext.BaseDirectory, "ops"),
        };
        var command = flags.CommandOf("postmen", "ops solve survey and haul against the published values, by group.");
        command.Options.Add(exact);
        command.Options.Add(ops);
        command.SetAction(parsed =>
        {
            var runs = flags
                .Cases(parsed)
                .ConvertAll(run => Solve(parsed.GetRequiredValue(ops), run, flags.Seconds(parsed), parsed.GetValue(exact)));
            Console.WriteLine(
                "| Group | Runs | Mean gap to the published best | Better | Worse | Proved | Mean gap to our bound | Bound below the published one |"
            );
            Console.WriteLine("|---|---|---|---|---|---|---|---|");
            foreach (var group in runs.GroupBy(run => run.Case.Group).Concat(runs.GroupBy(_ => "all")))
            {
                var gap = group.Average(run => 100.0 * (run.Objective - run.Case.Best) / run.Case.Best);
                var (better, worse) = (
                    group.Count(run => run.Objective < run.Case.Best),
                    group.Count(run => run.Objective > run.Case.Best)
                );
                var (proved, open) = (
                    group.Count(run => run.Bound == run.Objective),
                    group.Average(run => 100.0 * (run.Objective - run.Bound) / run.Objective)
                );
                var published = gap is null ? " | | " : Invariant($"{gap:+0.00;-0.00;0.00}% | {better} | {worse}");
                Console.WriteLine(
                    Invariant(
                        $"| {group.Key} | {group.Count()} | {published} | {proved} | {open:F2}% | {group.Count(run => run.Bound < run.Case.Bound)} |"
                    )
                );
            }
        });
        return command;
    }

    private static (Case Case, long Objective, long Bound) Solve(string ops, Case run, double seconds, bool exact)
    {
        string[] arguments =
        [
            "solve",
            run.Vehicles is null ? "haul" : "survey",
            run.File,
            "--json",
            "--threads",
            "1",
            "--time-limit",
            Invariant($"{seconds}"),
            .. run.Vehicles is null ? [] : new[] { "--vehicles", Invariant($"{run.Vehicles}") },
            .. exact ? ["--exact"] : Array.Empty<string>(),
        ];
        using var process = Process.Start(new ProcessStartInfo(ops, arguments) { RedirectStandardOutput = true })!;
        using var result = JsonDocument.Parse(process.StandardOutput.ReadToEnd());
        var objective = result.RootElement.GetProperty("objective").GetInt64();
        var bound = result.RootElement.GetProperty("lowerBound").GetInt64();
        Console.Error.WriteLine($"{run.Name}: {objective}, bound {bound}, published {run.Best}");
        return (run, objective, bound);
    }
}
