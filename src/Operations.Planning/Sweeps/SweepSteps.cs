using Operations.Incidents.Orders;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Solvers.Postmen.Graphs;

namespace Operations.Planning.Sweeps;

/// <summary>A scout's tour as timed steps, as far as its shift goes.</summary>
internal sealed class SweepSteps
{
    /// <summary>A step is short enough to tick off on a phone, and to lose little when a road in it proves blocked.</summary>
    public const int MostRoads = 25;

    private const int MostSeconds = 300;

    // Of one area's scouts together. Every plan is verified, stored and pushed, so a city's is written only so far ahead.
    private const int MostSteps = 5000;

    private readonly SweepArea _area;
    private readonly Func<int, int, Leg> _legBetween;
    private readonly HashSet<RoadId> _passed = [];

    public SweepSteps(Scout scout, SweepArea area, Func<int, int, Leg> legBetween)
    {
        (_area, _legBetween, Tour) = (area, legBetween, scout.Tour);
        var (unit, graph, steps) = (scout.Unit, area.Graph, new List<PlanStep>());
        var (node, time) = (unit.Node.Index, (long)Math.Max(0, unit.AvailableSeconds));
        while (PlannedCount < Tour.Count && !IsFull)
        {
            var first = Tour[PlannedCount] = Tour[PlannedCount] with { BeginsStep = true };
            var (end, roads, seconds) = NextStep();
            var (start, last) = (first.StartIn(graph), Tour[end - 1].EndIn(graph));
            var leg = node == start ? null : legBetween(node, start);
            var arrival = time + (long)Math.Ceiling((leg?.Seconds ?? 0) / unit.Pace);
            var done = arrival + (long)Math.Ceiling(seconds / unit.Pace);
            if (done > (unit.ShiftEndSeconds ?? int.MaxValue) && !(PlannedCount == 0 && area.Rules.IsBegun(unit, first.Road)))
            {
                break;
            }

            if (leg is not null)
            {
                steps.Add(
                    new PlanStep(StepKind.Drive, (int)time, (int)arrival)
                    {
                        From = new NodeId(node),
                        To = new NodeId(start),
                        Roads = leg.Roads,
                    }
                );
            }

            var pinned = area.Rules.IsFixed(first.Road) ? true : (bool?)null;
            steps.Add(
                new PlanStep(StepKind.Survey, (int)arrival, (int)done)
                {
                    From = new NodeId(start),
                    To = new NodeId(last),
                    Roads = roads,
                    Pinned = pinned,
                }
            );
            (node, time, PlannedCount, IsFull) = (last, done, end, steps.Count >= MostSteps / area.Scouts.Length);
        }

        Plan = new UnitPlan(unit.Id, steps);
        FinishSeconds = Tour.Count == 0 ? 0 : time + (long)(Tour.Skip(PlannedCount).Sum(pass => (long)pass.SecondsIn(graph)) / unit.Pace);
    }

    public UnitPlan Plan { get; }

    /// <summary>The whole tour, with the beginnings of the steps marked.</summary>
    public List<Pass> Tour { get; }

    /// <summary>How many of its passes are in the steps.</summary>
    public int PlannedCount { get; }

    /// <summary>About when the whole tour would end.</summary>
    public long FinishSeconds { get; }

    /// <summary>The steps end because a plan holds no more, and not with the shift.</summary>
    public bool IsFull { get; }

    /// <summary>The tour that a stored plan holds, with the roads that it only drives back along still in it.</summary>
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

    /// <summary>
    /// A step takes in the way back out of a dead end, or a town would be a tick every few seconds. An override names a step by
    /// its first road, so such a road always begins one.
    /// </summary>
    private (int End, List<RoadId> Roads, int Seconds) NextStep()
    {
        var (graph, end) = (_area.Graph, PlannedCount + 1);
        var (roads, seconds) = (new List<RoadId> { Tour[PlannedCount].Road }, Tour[PlannedCount].SecondsIn(graph));
        for (
            _passed.Add(roads[0]);
            end < Tour.Count && Tour[end] is { BeginsStep: false } next && !_area.Rules.Named.Contains(next.Road);
            end++
        )
        {
            var (from, to) = (Tour[end - 1].EndIn(graph), next.StartIn(graph));
            var leg = from == to ? Leg.None : _legBetween(from, to);
            if (
                roads.Count + leg.Roads.Length >= MostRoads
                || seconds + leg.Seconds + next.SecondsIn(graph) > MostSeconds
                || Array.Exists(leg.Roads, road => _area.Asked[road.Index] && !_passed.Contains(road))
            )
            {
                break;
            }

            roads.AddRange(leg.Roads);
            roads.Add(next.Road);
            _passed.Add(next.Road);
            seconds += leg.Seconds + next.SecondsIn(graph);
        }

        return (end, roads, seconds);
    }
}
