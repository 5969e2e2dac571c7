using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Solvers.Search;
using static Operations.Simulation.Durations;

namespace Operations.Simulation.Disasters;

/// <summary>
/// Roads picked at random would cut nobody off on a real map, most of which is side streets. So half of the damage severs the ways
/// into some area, a quarter falls on the roads that villages use, and a quarter falls anywhere.
/// </summary>
internal sealed class DamageGenerator(RoadNetwork network, DisasterOptions options, PathTree fromDepot, Site[] villages, Rng rng)
{
    private const int MostWaysIn = 4;
    private const int LargestAreaNodes = 1500;

    private static readonly (string Cause, double Chance, int LeastMinutes, int MostMinutes, int CubicMetresAnHour)[] Causes =
    [
        ("landslide", 0.35, 90, 360, 8),
        ("rockfall", 0.25, 45, 200, 6),
        ("fallen trees", 0.2, 20, 90, 0),
        ("debris", 0.15, 45, 150, 8),
        ("power line", 0.05, 20, 60, 0),
    ];

    private readonly Dictionary<RoadId, Damage> _damage = [];

    public IReadOnlyList<Damage> Generate()
    {
        CollapseBridge();
        Strike(options.Blockages, at: 0);
        for (var shock = 0; shock < options.Aftershocks; shock++)
        {
            Strike((options.Blockages + 9) / 10, at: rng.Between((3 + (6 * shock)) * Hour, (9 + (6 * shock)) * Hour));
        }

        return [.. _damage.Values];
    }

    private void Strike(int blockages, int at)
    {
        var before = _damage.Count;
        Block(before + (blockages / 2), () => WaysInto(rng.Pick(villages).Node));
        Block(before + (blockages * 3 / 4), () => OnTheWayTo(rng.Pick(villages)).Take(1));
        Block(before + blockages, () => [new RoadId(rng.Next(network.RoadCount))]);

        void Block(int total, Func<IEnumerable<RoadId>> choose)
        {
            for (var attempt = 0; _damage.Count < total && attempt < 10 * blockages; attempt++)
            {
                foreach (var road in choose().Where(road => !_damage.ContainsKey(road)).Take(before + blockages - _damage.Count))
                {
                    _damage[road] = Blockage(road, at);
                }
            }
        }
    }

    /// <summary>In random order, long roads and bridges tending to come first.</summary>
    private IEnumerable<RoadId> OnTheWayTo(Site village) =>
        fromDepot
            .WayTo(village.Node)
            .Select(leg => leg.Road)
            .Where(road => !network[road].Tunnel)
            .OrderBy(road => -Math.Log(1 - rng.NextDouble()) / (network[road].LengthMetres + (network[road].Bridge ? 500 : 1)));

    /// <summary>Grows an area around a node, and stops at one of the sizes at which only a few roads lead out of it.</summary>
    private RoadId[] WaysInto(NodeId centre)
    {
        var grown = 0;
        var area = new PathTree(network, centre, isGoal: node => node == fromDepot.Reached[0] || ++grown > LargestAreaNodes).Reached;
        var border = new HashSet<RoadId>();
        var (chosen, leastDraw) = (Array.Empty<RoadId>(), double.MaxValue);
        foreach (var node in area.SkipLast(1))
        {
            foreach (var link in network.LinksOf(node.Index))
            {
                if (!border.Remove(new RoadId(link.Road)))
                {
                    border.Add(new RoadId(link.Road));
                }
            }

            var draw = rng.NextDouble() * border.Count;
            if (border.Count is > 0 and <= MostWaysIn && draw < leastDraw)
            {
                (chosen, leastDraw) = ([.. border.OrderBy(road => road.Index)], draw);
            }
        }

        return chosen;
    }

    private Damage Blockage(RoadId road, int at)
    {
        var draw = rng.NextDouble();
        var kind = Causes.FirstOrDefault(cause => (draw -= cause.Chance) < 0, Causes[0]);
        var work = Math.Max(Minute, (int)(rng.Between(kind.LeastMinutes, kind.MostMinutes) * Minute * options.Severity));
        var unnoticed = Math.Min(12 * Hour, (int)(-Math.Log(1 - rng.NextDouble()) * 4 * Hour * options.Severity));
        return new Damage(road, kind.Cause, work)
        {
            StrikesAt = at,
            PhonedInAt = at + (rng.Chance(options.HiddenShare) ? unnoticed : 0),
            GuessFactor = Math.Pow(options.EstimateFactor, (2 * rng.NextDouble()) - 1),
            Equipment = kind.Cause == "rockfall" && rng.Chance(0.6) ? DisasterGenerator.Excavator : null,
            SafeFrom = kind.Cause == "power line" ? at + rng.Between(Hour, 5 * Hour) : 0,
            DebrisCubicMetres =
                options.Haulers > 0 && kind.CubicMetresAnHour > 0 ? Math.Ceiling((double)kind.CubicMetresAnHour * work / Hour) : null,
        };
    }

    /// <summary>One bridge is lost for good, where that strands one village at most.</summary>
    private void CollapseBridge()
    {
        var bridges = villages.SelectMany(OnTheWayTo).Where(road => network[road].Bridge).Distinct().ToArray();
        rng.Shuffle(bridges.AsSpan());
        foreach (var bridge in bridges.Take(10))
        {
            var ways = PathTree.Avoiding(network, fromDepot.Reached[0], road => road == bridge);
            if (villages.Count(village => !ways.Reaches(village.Node)) <= 1)
            {
                _damage[bridge] = new Damage(bridge, "collapsed bridge", WorkSeconds: null);
                return;
            }
        }
    }
}
