using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Roads.Graphs;

namespace Operations.Planning.Hauling;

/// <summary>Turns trips into timed steps, and steps back into trips.</summary>
internal sealed class HaulSteps(HaulScene scene, TravelTimes openRoads)
{
    // Most drives are one shuttle over and over.
    private readonly Dictionary<(NodeId, NodeId), List<RoadId>> _ways = [];

    public UnitPlan PlanOf(Unit hauler, List<Trip> trips)
    {
        List<PlanStep> steps = [];
        var now = Moment.StartOf(hauler);
        foreach (var trip in trips)
        {
            var dump = trip.DumpFrom(now.Node, scene)!;
            foreach (var (pile, cubicMetres) in trip.Loads)
            {
                var road = pile.Debris.Road;
                DriveTo(scene.LoadingPlace(pile, now.Node));
                var pinned = scene.Rules.IsFixed(road) ? true : (bool?)null;
                steps.Add(Stop(StepKind.Collect, hauler.LoadingSeconds, cubicMetres) with { Road = road, Pinned = pinned });
            }

            DriveTo(dump.Node);
            steps.Add(Stop(StepKind.Tip, hauler.UnloadingSeconds, trip.CubicMetres) with { Site = dump.Id });
        }

        return new UnitPlan(hauler.Id, steps);

        PlanStep Stop(StepKind kind, int seconds, double cubicMetres)
        {
            now = now.Later(seconds);
            return new PlanStep(kind, (int)now.Seconds - seconds, (int)now.Seconds) { Quantity = Math.Round(cubicMetres, 9) };
        }

        void DriveTo(NodeId node)
        {
            if (node != now.Node)
            {
                var arrival = now.DrivenTo(node, hauler, scene)!.Value;
                steps.Add(
                    new PlanStep(StepKind.Drive, (int)now.Seconds, (int)arrival.Seconds)
                    {
                        From = now.Node,
                        To = node,
                        Roads = Way(now.Node, node),
                    }
                );
                now = arrival;
            }
        }
    }

    /// <summary>The trips of a plan, as far as their piles are still there.</summary>
    public List<Trip> TripsOf(UnitPlan? plan)
    {
        List<Trip> trips = [new([])];
        foreach (var step in plan?.Steps ?? [])
        {
            if (
                step is { Kind: StepKind.Collect, Road: { } road, Quantity: { } cubicMetres }
                && scene.PileOn.TryGetValue(road, out var pile)
            )
            {
                trips[^1].Loads.Add(new Load(pile, cubicMetres));
            }
            else if (step.Kind == StepKind.Tip)
            {
                trips.Add(new Trip([]));
            }
        }

        return trips[..^1];
    }

    private List<RoadId> Way(NodeId from, NodeId to)
    {
        if (!_ways.TryGetValue((from, to), out var roads))
        {
            openRoads.AppendPath(from, to, _ways[(from, to)] = roads = []);
        }

        return roads;
    }
}
