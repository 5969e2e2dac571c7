using System.CommandLine;
using Operations.Cli.Solve;
using Operations.Solvers.Search;
using static System.FormattableString;

namespace Operations.Benchmarks.Clearance;

/// <summary>Instances of one kind, and the time and the emphasis that every method gets on each.</summary>
internal sealed record InstanceGroup<T>(string Name, double Seconds, bool Exact, IEnumerable<T> Instances);

/// <summary>
/// Runs methods side by side on one thread at equal time, and prints a row for each group and method. The first method is the
/// yardstick.
/// </summary>
internal sealed class Comparison<T>(Func<string, T> read, params (string Name, Func<T, SolveOptions, SolveResult> Solve)[] methods)
{
    public Command Build(string name, string description, Func<int, InstanceGroup<T>[]> generate)
    {
        var folder = new Option<DirectoryInfo>("--instances")
        {
            Description = "A folder of instance files to use instead of generated ones.",
        };
        var only = new Option<string>("--group") { Description = "Only the groups whose name holds this." };
        var seconds = new Option<double?>("--seconds") { Description = "The time for each solve, instead of each group's own." };
        var seed = new Option<int>("--seed") { Description = "Seeds the generators.", DefaultValueFactory = _ => 1 };
        var command = new Command(name, description) { folder.AcceptExistingOnly(), only, seconds, seed };
        command.SetAction(parsed =>
        {
            // Compiling the methods and loading OR-Tools is not charged to the first instance.
            var generated = generate(parsed.GetValue(seed));
            Array.ForEach(methods, method =>
                Run(generated[0] with { Seconds = 1, Instances = generated[0].Instances.Take(3) }, method.Solve)
            );

            Console.WriteLine(
                "| instances | limit | method | answered | proved | gap | above ours | better than ours | median | slowest |"
            );
            Console.WriteLine("|---|---|---|---|---|---|---|---|---|---|");
            var groups = parsed.GetValue(folder) is { } files ? [FromFiles(files)] : generated;
            foreach (var group in groups.Where(group => group.Name.Contains(parsed.GetValue(only) ?? "", StringComparison.Ordinal)))
            {
                Print(group with { Seconds = parsed.GetValue(seconds) ?? group.Seconds, Instances = [.. group.Instances] });
            }
        });
        return command;
    }

    private static SolveResult[] Run(InstanceGroup<T> group, Func<T, SolveOptions, SolveResult> solve) =>
        [
            .. group.Instances.Select(instance =>
                solve(instance, new SolveOptions(Budget.OfTime(TimeSpan.FromSeconds(group.Seconds))) { Exact = group.Exact })
            ),
        ];

    private static string Mean(IEnumerable<double> shares) =>
        shares.ToArray() is [_, ..] all ? Invariant($"{100 * all.Average():F1}%") : "";

    private static string Figures(SolveResult[] results, SolveResult[] ours)
    {
        var both = results
            .Zip(ours, (result, our) => (double?)result.Objective / our.Objective)
            .OfType<double>()
            .Where(double.IsFinite)
            .ToArray();
        var seconds = results.Select(result => result.Seconds).Order().ToArray();
        return string.Join(
            " | ",
            results.Count(result => result.Status != SolveStatus.Unknown),
            results.Count(result => result.Status is SolveStatus.Optimal or SolveStatus.Infeasible),
            Mean(results.Where(result => result.Objective > 0).Select(result => 1 - ((double)result.LowerBound / result.Objective!.Value))),
            results == ours ? "" : Mean(both.Select(ratio => ratio - 1)),
            results == ours ? "" : results.Zip(ours).Count(pair => pair.First.Objective < (pair.Second.Objective ?? long.MaxValue)),
            Invariant($"{seconds[seconds.Length / 2]:F3} s | {seconds[^1]:F2} s")
        );
    }

    private InstanceGroup<T> FromFiles(DirectoryInfo folder) =>
        new(folder.Name, 5, Exact: true, folder.EnumerateFiles("*.json").Select(file => read(InstanceFile.ReadText(file.FullName))));

    private void Print(InstanceGroup<T> group)
    {
        SolveResult[]? ours = null;
        foreach (var (name, solve) in group.Instances.Any() ? methods : [])
        {
            var results = Run(group, solve);
            var heading = ours is null
                ? Invariant($"{results.Length} {group.Name} | {group.Seconds} s{(group.Exact ? ", exact" : "")}")
                : "|";
            Console.WriteLine($"| {heading} | {name} | {Figures(results, ours ??= results)} |");
        }
    }
}
