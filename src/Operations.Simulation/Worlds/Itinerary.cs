using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Simulation.Worlds;

/// <summary>A road to drive, work to do, or for a clearing both. <paramref name="Step"/> is null for plain driving.</summary>
internal readonly record struct Move(Leg? Leg, PlanStep? Step);

/// <summary>What is left of a unit's order, road by road. The desk's picture lags, so the order is first fitted to where the unit really is.</summary>
internal sealed class Itinerary(RoadNetwork network, TrueRoads roads, IReadOnlyList<Site> sites)
{
    private Queue<Move> _moves = [];

    public bool IsEmpty => _moves.Count == 0;

    public Move Next => _moves.Peek();

    public IEnumerable<PlanStep> Steps => _moves.Select(move => move.Step).OfType<PlanStep>();

    public void Advance() => _moves.Dequeue();

    /// <param name="unheard">Work done that the desk had not heard of, and so has ordered again.</param>
    /// <returns>False when no open road leads from <paramref name="here"/> to the ordered route; the itinerary is then empty.</returns>
    public bool Follow(IReadOnlyList<PlanStep> steps, NodeId here, List<PlanStep> unheard)
    {
        var approach = new List<Leg>();
        var moves = new List<Move>();
        foreach (var move in steps.SelectMany(MovesOf))
        {
            if (moves.Count > 0 || (move.Step is { } step && !IsDone(step, move.Leg, unheard)))
            {
                moves.Add(move);
            }
            else if (move.Leg is { } leg)
            {
                approach.Add(leg);
            }
        }

        _moves = [];
        if (moves.Count == 0)
        {
            return true;
        }

        var legsFrom = new Dictionary<NodeId, int>();
        foreach (var (index, leg) in approach.Index())
        {
            legsFrom[leg.From] = index;
        }

        var firstStop = approach.Count > 0
            ? approach[^1].To
            : moves.Find(move => move.Leg is not null).Leg?.From ?? sites.FirstOrDefault(site => site.Id == moves[0].Step!.Site)?.Node ?? here;
        legsFrom[firstStop] = approach.Count;
        var ways = legsFrom.ContainsKey(here) ? null : PathTree.Avoiding(network, here, roads.IsReportedShut, legsFrom.ContainsKey);
        if ((ways is null ? here : ways.Goal) is not { } joint)
        {
            return false;
        }

        _moves = new([.. (ways?.WayTo(joint) ?? []).Concat(approach.Skip(legsFrom[joint])).Select(leg => new Move(leg, null)), .. moves]);
        return true;
    }

    private bool IsDone(PlanStep step, Leg? leg, List<PlanStep> unheard) => step.Kind switch
    {
        StepKind.Clear => !roads.IsShut(leg!.Value.Road),
        StepKind.Survey => roads.IsSeen(leg!.Value.Road),
        _ => unheard.Find(done => (done.Kind, done.Site, done.Need, done.Commodity, done.Road)
            == (step.Kind, step.Site, step.Need, step.Commodity, step.Road)) is { } same && unheard.Remove(same),
    };

    private IEnumerable<Move> MovesOf(PlanStep step) => step switch
    {
        { Roads: { } driven, From: { } from } =>
            Leg.Along(network, from, driven).Select(leg => new Move(leg, step.Kind == StepKind.Survey ? step : null)),
        { Kind: StepKind.Clear, Road: { } road, From: { } from, To: { } to } => [new Move(new Leg(road, from, to), step)],
        _ => [new Move(null, step)],
    };
}
