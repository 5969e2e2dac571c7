using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Simulation.Worlds;

/// <summary>A road to drive, work to do, or for a clearing both. <paramref name="Step"/> is null for plain driving.</summary>
internal readonly record struct Move(Leg? Leg, PlanStep? Step);

/// <summary>What is left of a unit's order, road by road. The desk's picture lags, so the order is first fitted to where the unit really is.</summary>
internal sealed class Itinerary(RoadNetwork network, TrueRoads roads, IReadOnlyList<Site> sites)
{
    private Queue<Move> _ordered = [];

    /// <summary>The way that the unit has found for itself to the ordered route; null while it has none.</summary>
    private Queue<Leg>? _ownWay = [];

    public bool IsEmpty => _ordered.Count == 0;

    public bool IsOnOwnWay => _ownWay is { Count: > 0 };

    public Move Next => IsOnOwnWay ? new Move(_ownWay!.Peek(), null) : _ordered.Peek();

    public IEnumerable<PlanStep> Steps => _ordered.Select(move => move.Step).OfType<PlanStep>();

    public void Advance()
    {
        if (_ownWay?.TryDequeue(out _) != true)
        {
            _ordered.Dequeue();
        }
    }

    /// <param name="unheard">Work done that the desk had not heard of, and so has ordered again.</param>
    public void Follow(IReadOnlyList<PlanStep> steps, List<PlanStep> unheard)
    {
        var (moves, hasWork) = (new Queue<Move>(), false);
        foreach (var move in steps.SelectMany(MovesOf))
        {
            hasWork = hasWork || (move.Step is { } step && !IsDone(step, move.Leg, unheard));
            if (hasWork || move.Leg is not null)
            {
                moves.Enqueue(hasWork ? move : move with { Step = null });
            }
        }

        (_ordered, _ownWay) = (hasWork ? moves : [], null);
    }

    /// <summary>Finds a way to the ordered route if the unit is off it. False when there is nothing to do, or no way that might be open.</summary>
    public bool TryJoin(NodeId here)
    {
        if (IsEmpty || (_ownWay is not null && !(_ownWay.TryPeek(out var next) && roads.IsReportedShut(next.Road))))
        {
            return !IsEmpty;
        }

        var approach = _ordered.TakeWhile(move => move.Step is null).Select(move => move.Leg!.Value).ToList();
        var firstStop =
            approach.Count > 0
                ? approach[^1].To
                : _ordered.FirstOrDefault(move => move.Leg is not null).Leg?.From
                    ?? sites.FirstOrDefault(site => site.Id == Steps.First().Site)?.Node;
        List<NodeId> route = [.. approach.Select(leg => leg.From), firstStop ?? here];
        var ways = route.Contains(here) ? null : PathTree.Avoiding(network, here, roads.IsReportedShut, route.ToHashSet().Contains);
        if ((ways is null ? here : ways.Goal) is not { } joint)
        {
            _ownWay = null;
            return false;
        }

        (_ordered, _ownWay) = (new(_ordered.Skip(route.LastIndexOf(joint))), new(ways?.WayTo(joint) ?? []));
        return true;
    }

    private bool IsDone(PlanStep step, Leg? leg, List<PlanStep> unheard) =>
        step.Kind switch
        {
            StepKind.Clear => !roads.IsShut(leg!.Value.Road),
            StepKind.Drive => false,
            StepKind.Survey => roads.IsSeen(leg!.Value.Road),
            _ => unheard.Find(done =>
                (done.Kind, done.Site, done.Need, done.Commodity, done.Road) == (step.Kind, step.Site, step.Need, step.Commodity, step.Road)
            )
                is { } same
                && unheard.Remove(same),
        };

    private IEnumerable<Move> MovesOf(PlanStep step) =>
        step switch
        {
            { Roads: { } driven, From: { } from } => Leg.Along(network, from, driven)
                .Select((leg, index) => (Leg: leg, IsWork: step.Kind == StepKind.Survey || (step.IsCheck && index == driven.Count - 1)))
                .Select(move => new Move(move.Leg, move.IsWork ? step : null)),
            { Kind: StepKind.Clear, Road: { } road, From: { } from, To: { } to } => [new Move(new Leg(road, from, to), step)],
            _ => [new Move(null, step)],
        };
}
