using System.CommandLine;
using System.Diagnostics;
using Operations.Formats;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Simulation.Maps;
using Operations.Solvers.Search;
using static System.FormattableString;

namespace Operations.Benchmarks.Postmen;

/// <summary>Times the live planner, its verifier included, on a sweep of a whole map by scouts that start together.</summary>
internal sealed class SweepBenchmark : IBenchmark
{
    private const int ScoutCount = 8;
    private const int ReportCount = 40;

    public Command Build()
    {
        var maps = new Argument<FileInfo[]>("maps") { Description = "Map files." }.AcceptExistingOnly();
        var city = new Option<int?>("--city") { Description = "Also a generated network of so many roads." };
        var command = new Command("sweep", "The live plan of a sweep of a whole map by 8 scouts.") { maps, city };
        command.SetAction(parsed =>
        {
            Console.WriteLine(
                "| Map | Roads | Settled after | Roads in the steps | Longest tour | Shortest tour | Steps | Repair after a step, median | After a blockage, median |"
            );
            Console.WriteLine("|---|---|---|---|---|---|---|---|---|");
            foreach (var map in parsed.GetValue(maps) ?? [])
            {
                using var file = map.OpenRead();
                Measure(map.Name.Split('.')[0], NetworkReader.Read(file, map.Name).Network);
            }

            if (parsed.GetValue(city) is { } roads)
            {
                Measure("generated", LargeNetwork.Generate(roads, seed: 1).Network);
            }
        });
        return command;
    }

    private static void Measure(string name, RoadNetwork network)
    {
        var parts = NetworkParts.Of(network);
        List<RoadId> roads = [.. network.RoadIds.Where(road => parts.PartOf(network[road].From) == 0)];
        var scouts = Enumerable
            .Range(1, ScoutCount)
            .Select(index => new Unit($"s{index}", UnitRole.Scout, network[roads[roads.Count / 2]].From));
        var situation = new Situation
        {
            Sequence = 1,
            AsOf = DateTimeOffset.UnixEpoch,
            Units = [.. scouts],
        };
        var planner = new Planner(network);
        planner.Replan(situation);

        situation = situation with { Sequence = 2, Coverage = new Coverage([], roads, SweepRequested: true) };
        var budget = Budget.OfTime(Planner.SettlingTime(situation));
        var plan = planner.Settle(situation, budget);
        var settled = budget.Elapsed.TotalSeconds;
        var planned = plan
            .Units.SelectMany(unit => unit.Steps)
            .Where(step => step.Kind == StepKind.Survey)
            .SelectMany(step => step.Roads!)
            .Distinct()
            .Count();
        var hours = plan.Units.Select(unit => unit.Steps[^1].End / 3600.0).ToList();
        var (step, blockage) = (MedianRepair(planner, ref situation, blocked: false), MedianRepair(planner, ref situation, blocked: true));
        Console.WriteLine(
            Invariant(
                $"| {name} | {roads.Count:N0} | {settled:F1} s | {planned:N0} | {hours.Max():F2} h | {hours.Min():F2} h | {plan.Units.Sum(unit => unit.Steps.Count):N0} | {step:F1} ms | {blockage:F1} ms |"
            )
        );
    }

    /// <summary>The scouts report in turn that they have done their next step, or found its last road blocked.</summary>
    private static double MedianRepair(Planner planner, ref Situation situation, bool blocked)
    {
        List<double> milliseconds = [];
        for (var report = 0; report < ReportCount; report++)
        {
            situation = AfterStep(situation, planner.Current!.Units[report % ScoutCount], blocked);
            var clock = Stopwatch.StartNew();
            var failure = planner.Replan(situation).SearchFailure;
            milliseconds.Add(failure is null ? clock.Elapsed.TotalMilliseconds : throw new InvalidOperationException(failure));
        }

        return milliseconds.Order().ElementAt(ReportCount / 2);
    }

    private static Situation AfterStep(Situation situation, UnitPlan scout, bool blocked) =>
        scout.Steps.FirstOrDefault(step => step.Kind == StepKind.Survey) is not { Roads: { } seen } done
            ? situation
            : situation with
            {
                Sequence = situation.Sequence + 1,
                Roads = blocked ? [.. situation.Roads, new RoadCondition(seen[^1], RoadState.Closed)] : situation.Roads,
                Units =
                [
                    .. situation.Units.Select(unit =>
                        unit.Id == scout.Unit ? unit with { Node = (blocked ? done.From : done.To)!.Value } : unit
                    ),
                ],
                Coverage = situation.Coverage with { ToSurvey = [.. situation.Coverage.ToSurvey.Except(seen)] },
            };
}
