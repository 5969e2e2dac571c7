using Operations.Incidents.Orders;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Solvers.Postmen.Graphs;

namespace Operations.Planning.Sweeps;

/// <summary>A scout's tour as timed steps, as far as its shift goes.</summary>
/// <param name="Plan">The steps.</param>
/// <param name="Tour">The whole tour, with the beginnings of those steps marked.</param>
/// <param name="PlannedCount">How many of its passes are in the steps.</param>
/// <param name="FinishSeconds">When the whole tour would end.</param>
internal sealed record SweepSteps(UnitPlan Plan, List<Pass> Tour, int PlannedCount, long FinishSeconds)
{
    /// <summary>A step is short enough to tick off on a phone, and to lose little when a road in it proves blocked.</summary>
    public const int MostRoads = 20;

    private const int MostSeconds = 300;

    public static SweepSteps Of(Scout scout, SweepArea area, Func<int, int, Leg> legBetween)
    {
        var (unit, graph, tour) = (scout.Unit, area.Graph, scout.Tour);
        List<PlanStep> steps = [];
        var (node, time, planned) = (unit.Node.Index, (long)Math.Max(0, unit.AvailableSeconds), 0);
        for (var first = 0; first < tour.Count;)
        {
            var (end, seconds) = StepFrom(first, tour, area);
            tour[first] = tour[first] with { BeginsStep = true };
            var (start, last, road) = (tour[first].StartIn(graph), tour[end - 1].EndIn(graph), tour[first].Road);
            var leg = node == start ? null : legBetween(node, start);
            var arrival = time + (long)Math.Ceiling((leg?.Seconds ?? 0) / unit.Pace);
            var done = arrival + (long)Math.Ceiling(seconds / unit.Pace);
            if (planned == first && (done <= (unit.ShiftEndSeconds ?? int.MaxValue) || (first == 0 && area.Rules.IsBegun(unit, road))))
            {
                if (leg is not null)
                {
                    steps.Add(new PlanStep(StepKind.Drive, (int)time, (int)arrival) { From = new NodeId(node), To = new NodeId(start), Roads = leg.Roads });
                }

                steps.Add(new PlanStep(StepKind.Survey, (int)arrival, (int)done)
                {
                    From = new NodeId(start),
                    To = new NodeId(last),
                    Roads = tour[first..end].ConvertAll(pass => pass.Road),
                    Pinned = area.Rules.IsFixed(road) ? true : null,
                });
                planned = end;
            }

            (node, time, first) = (last, done, end);
        }

        return new SweepSteps(new UnitPlan(unit.Id, steps), tour, planned, tour.Count == 0 ? 0 : time);
    }

    /// <summary>The tour that a stored plan holds.</summary>
    public static List<Pass> TourOf(UnitPlan plan, ArcGraph graph)
    {
        List<Pass> tour = [];
        foreach (var step in plan.Steps.Where(step => step.Kind == StepKind.Survey))
        {
            var node = step.From!.Value.Index;
            foreach (var (index, road) in step.Roads!.Index())
            {
                tour.Add(new Pass(road, graph.Edges[road.Index].From != node, BeginsStep: index == 0));
                node = tour[^1].EndIn(graph);
            }
        }

        return tour;
    }

    // An override names a step by its first road, so such a road always begins one.
    private static (int End, int Seconds) StepFrom(int first, List<Pass> tour, SweepArea area)
    {
        var (end, seconds) = (first + 1, tour[first].SecondsIn(area.Graph));
        while (end < tour.Count && end - first < MostRoads && tour[end] is { BeginsStep: false } next
            && next.StartIn(area.Graph) == tour[end - 1].EndIn(area.Graph)
            && seconds + next.SecondsIn(area.Graph) <= MostSeconds && !area.Rules.Named.Contains(next.Road))
        {
            seconds += next.SecondsIn(area.Graph);
            end++;
        }

        return (end, seconds);
    }
}
