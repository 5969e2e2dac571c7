using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Sweeps;
using Operations.Roads;
using Operations.Roads.Graphs;

namespace Operations.Planning.Hauling;

/// <param name="Index">Its place among the scene's piles.</param>
/// <param name="Debris">What was reported.</param>
/// <param name="Node">The end of its road at which it is loaded.</param>
/// <param name="Dump">The dump with the shortest round trip from there; null when there is none.</param>
internal sealed record Pile(int Index, DebrisPile Debris, NodeId Node, Site? Dump);

/// <summary>The piles, dumps and haulers of a situation, and who can serve what.</summary>
internal sealed class HaulScene
{
    private readonly TravelTimes _roads;

    public HaulScene(SideContext context)
    {
        var situation = context.Situation;
        (_roads, Network) = (context.OpenRoads, context.Network);
        Dumps = [.. situation.Sites.Where(site => site.Kind == SiteKind.Dump)];
        Haulers =
        [
            .. situation.Units.Where(unit => unit is { Role: UnitRole.Hauler, InService: true, CapacityCubicMetres: > Trip.LeastLoad }),
        ];
        Piles = [.. situation.Debris.Select(PileOf)];
        PileOn = Piles.ToDictionary(pile => pile.Debris.Road);
        Rules = new JobRules(situation, JobKind.Haul, (id, road) =>
            Array.Find(Haulers, unit => unit.Id == id) is { } hauler && PileOn.TryGetValue(road, out var pile) && Reaches(hauler, pile)
        );
    }

    public RoadNetwork Network { get; }

    public Site[] Dumps { get; }

    public Unit[] Haulers { get; }

    public Pile[] Piles { get; }

    public Dictionary<RoadId, Pile> PileOn { get; }

    public JobRules Rules { get; }

    public int Seconds(NodeId from, NodeId to) => _roads.Seconds(from, to);

    public bool Reaches(Unit hauler, Pile pile) => pile.Dump is not null && Seconds(hauler.Node, pile.Node) < TravelTimes.Never;

    public bool MayServe(Unit hauler, Pile pile) => Reaches(hauler, pile) && Rules.Allows(hauler.Id, pile.Debris.Road);

    public Site? NearestDump(NodeId node) =>
        Dumps.Where(dump => Seconds(node, dump.Node) < TravelTimes.Never).MinBy(dump => Seconds(node, dump.Node));

    /// <summary>A hauler that stands at a pile's other end loads there, if the road leads on to the usual end.</summary>
    public NodeId LoadingPlace(Pile pile, NodeId from) =>
        Network[pile.Debris.Road].OtherEnd(pile.Node) == from && Seconds(from, pile.Node) < TravelTimes.Never ? from : pile.Node;

    private Pile PileOf(DebrisPile debris, int index)
    {
        var (road, least) = (Network[debris.Road], (long)TravelTimes.Never);
        var pile = new Pile(index, debris, road.From, null);
        foreach (var node in (ReadOnlySpan<NodeId>)[road.From, road.To])
        {
            foreach (var dump in Dumps)
            {
                var roundTrip = (long)Seconds(node, dump.Node) + Seconds(dump.Node, node);
                (pile, least) = roundTrip < least ? (new Pile(index, debris, node, dump), roundTrip) : (pile, least);
            }
        }

        return pile;
    }
}
