using System.CommandLine;
using System.Text.Json;
using Operations.Incidents;
using Operations.Roads;
using Operations.Simulation.Disasters;
using Operations.Simulation.Pages;
using Operations.Simulation.Studies;

namespace Operations.Cli.Simulate;

internal sealed class SimulateCommand : ICliCommand
{
    public Command Build()
    {
        var command = new Command("simulate", "Runs whole disasters against the planner and against simple rules, without a database.");
        var flags = new SimulateFlags(command);
        command.SetAction(parsed => Run(flags, parsed));
        return command;
    }

    private static int Run(SimulateFlags flags, ParseResult parsed)
    {
        var (output, error) = (parsed.InvocationConfiguration.Output, parsed.InvocationConfiguration.Error);
        var (options, policies, fleets) = (flags.OptionsIn(parsed), flags.PoliciesIn(parsed), flags.FleetsIn(parsed));
        var (seeds, critical, tracing) = (parsed.GetValue(flags.Seeds), parsed.GetValue(flags.Critical), parsed.GetValue(flags.Trace));

        // The same region whatever the seed, so that one disaster of a comparison can be run again by itself.
        var map = MapFile.From(parsed.GetValue(flags.Network), seed: 1);
        var sample = DisasterGenerator.Generate(map.Read(), options);
        var page = parsed.GetValue(flags.Html);
        CheckWritable(page);
        var study = new Study(sample.Network, seeds, tracing ? 1 : parsed.GetValue(flags.Threads))
        {
            Trace = tracing ? error.WriteLine : null,
            Progress =
                tracing || Console.IsErrorRedirected
                    ? null
                    : (done, all) => error.Write(done < all ? $"{done} of {all} runs\r" : $"{"",24}\r"),
        };
        var findings = new Findings(
            map.Name,
            sample,
            seeds,
            study.Run(policies),
            study.Run(fleets),
            critical > 0 ? [.. CriticalRoads.Rank(sample.Network, sample.Depot.Node, sample.Sites).Take(critical)] : []
        );

        output.WriteLine(parsed.GetValue(flags.Json) ? AsJson(findings) : AsText(findings));
        if (page is not null)
        {
            File.WriteAllText(page, FindingsPage.Render(findings));
        }

        return findings.Faults.Any() ? ExitCode.Failed : ExitCode.Done;
    }

    /// <summary>Before the work, which may take minutes; and without emptying a page that is there.</summary>
    private static void CheckWritable(string? page)
    {
        try
        {
            if (page is not null)
            {
                File.AppendAllText(page, "");
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new BadInputException($"--html cannot be written: {fault.Message}", fault);
        }
    }

    private static string AsText(Findings findings) =>
        string.Join(
            '\n',
            new[]
            {
                findings.Setting + "\n",
                findings.Policies.Count > 0 ? Findings.Compare("Policy", findings.Policies).ToMarkdown() : null,
                findings.Fleets.Count > 0 ? Findings.Compare("Crews", findings.Fleets).ToMarkdown() : null,
                findings.Critical.Count > 0 ? findings.CriticalTable().ToMarkdown() : null,
                findings.HasRuns ? findings.Verdict : null,
            }
                .OfType<string>()
                .Concat(findings.Faults)
        );

    private static string AsJson(Findings findings)
    {
        return JsonSerializer.Serialize(
            new
            {
                findings.Map,
                Policies = findings.Policies.Select(Figures),
                Crews = findings.Fleets.Select(Figures),
                findings.Critical,
                findings.Faults,
            },
            OpsJson.Options
        );

        static object Figures(Series series) =>
            new
            {
                Policy = series.Variant.Policy.Id,
                series.Variant.Options.Crews,
                Means = Measure.All.ToDictionary(measure => measure.Id, measure => series[measure]),
                Runs = series.Outcomes.Select(
                    (run, index) =>
                        new
                        {
                            Seed = series.Variant.Options.Seed + index,
                            run.CutOffPersonHours,
                            run.Late,
                            run.LongestWaitHours,
                            run.OrdersChanged,
                            run.Finished,
                        }
                ),
            };
    }
}
