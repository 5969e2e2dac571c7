using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;

namespace Operations.Planning.Tests;

/// <summary>
/// The best score of a tiny situation, over every route of every crew and every sequence of loads and deliveries of whole
/// units by its one truck. There is one commodity, and enough of it.
/// </summary>
internal sealed class BruteForce(RoadNetwork network, Situation situation)
{
    private const int Never = 1_000_000_000;

    public static (double, int, double, double, int) Rank(Score score) =>
        (
            Math.Round(score.Unmet, 5),
            score.Stranded,
            Math.Round(score.Late, 5),
            Math.Round(score.CutOffPersonHours, 5),
            score.ReconnectedSeconds
        );

    public (double, int, double, double, int) BestRank() => AllOpenings().Min(opened => Rank(ScoreOf(opened)));

    /// <summary>The soonest that as many parts as possible are joined.</summary>
    public int SoonestJoining() =>
        AllOpenings()
            .Min(opened => (Parts(opened, Never - 1).Distinct().Count(), opened.Values.Where(at => at < Never).DefaultIfEmpty().Max()))
            .Item2;

    private List<Dictionary<RoadId, int>> AllOpenings()
    {
        var crews = situation.Units.Where(unit => unit.Role == UnitRole.Crew).ToArray();
        var found = new List<Dictionary<RoadId, int>>();
        var seen = new HashSet<string>();

        // Every plan can be listed in the order in which its jobs end.
        void Extend(Dictionary<RoadId, int> opened, (NodeId Node, int Free)[] state, int lastEnd)
        {
            if (seen.Add(string.Join(',', opened.Values)))
            {
                found.Add(opened);
            }

            foreach (var (index, crew) in crews.Index())
            {
                var arrivals = Arrivals(opened, state[index].Node, state[index].Free);
                foreach (var blockage in situation.Roads.Where(road => road.State == RoadState.Blocked && opened[road.Road] == Never))
                {
                    var road = network[blockage.Road];
                    foreach (
                        var entry in new[] { road.From, road.To }.Where(end =>
                            arrivals[end.Index] < Never && road.SecondsFrom(end) is not null
                        )
                    )
                    {
                        var end =
                            Math.Max(arrivals[entry.Index], blockage.EarliestStartSeconds ?? 0)
                            + road.SecondsFrom(entry)!.Value
                            + blockage.ClearingSeconds!.Value;
                        if (end >= lastEnd && (blockage.Equipment is null || crew.Equipment.Contains(blockage.Equipment)))
                        {
                            Extend(
                                new(opened) { [blockage.Road] = end },
                                [.. state[..index], (road.OtherEnd(entry), end), .. state[(index + 1)..]],
                                end
                            );
                        }
                    }
                }
            }
        }

        Extend(situation.Roads.ToDictionary(road => road.Road, _ => Never), [.. crews.Select(crew => (crew.Node, 0))], 0);

        // Deliveries are costly to enumerate, and earlier openings can never make them worse.
        bool IsDominated(Dictionary<RoadId, int> opened) =>
            found.Exists(other => other != opened && other.All(entry => entry.Value <= opened[entry.Key]));
        return situation.Needs.Count == 0 ? found : found.FindAll(opened => !IsDominated(opened));
    }

    private int[] Arrivals(Dictionary<RoadId, int> opened, NodeId start, int now)
    {
        var arrivals = Enumerable.Repeat(Never, network.NodeCount).ToArray();
        arrivals[start.Index] = now;
        for (var changed = true; changed;)
        {
            changed = false;
            for (var node = 0; node < arrivals.Length; node++)
            {
                foreach (var link in network.LinksOf(node))
                {
                    var arrival = Math.Max(arrivals[node], opened.GetValueOrDefault(new RoadId(link.Road))) + link.OutSeconds;
                    if (link.OutSeconds > 0 && arrival < arrivals[link.FarNode])
                    {
                        (arrivals[link.FarNode], changed) = (arrival, true);
                    }
                }
            }
        }

        return arrivals;
    }

    private int[] Parts(Dictionary<RoadId, int> opened, int seconds)
    {
        var part = Enumerable.Range(0, network.NodeCount).ToArray();
        foreach (var road in network.RoadIds.Where(road => opened.GetValueOrDefault(road) <= seconds).Select(road => network[road]))
        {
            var (kept, merged) = (part[road.From.Index], part[road.To.Index]);
            part = Array.ConvertAll(part, name => name == merged ? kept : name);
        }

        return part;
    }

    private Score ScoreOf(Dictionary<RoadId, int> opened)
    {
        var moments = opened.Values.Where(at => at < Never).Append(0).Order().Select(at => (At: at, Part: Parts(opened, at))).ToList();
        var linked = situation
            .Sites.Select(site =>
                (
                    site.People,
                    At: moments
                        .Where(moment =>
                            situation.Sites.Any(depot =>
                                depot.Kind == SiteKind.Depot && moment.Part[depot.Node.Index] == moment.Part[site.Node.Index]
                            )
                        )
                        .Select(moment => moment.At)
                        .DefaultIfEmpty(Never)
                        .First()
                )
            )
            .ToLookup(site => site.At < Never);
        var truck = situation.Units.SingleOrDefault(unit => unit.Role == UnitRole.Truck);
        var (unmet, late) = truck is null ? (0, 0) : BestDeliveries(opened, truck);
        return new Score(
            unmet,
            linked[false].Sum(site => site.People),
            late / 3600,
            linked[true].Sum(site => (double)site.People * site.At) / 3600,
            linked[true].Select(site => site.At).DefaultIfEmpty().Max()
        );
    }

    private (double Unmet, double Late) BestDeliveries(Dictionary<RoadId, int> opened, Unit truck)
    {
        var kg = situation.Commodities.Single().KgPerUnit;
        var owed = situation.Needs.Select(need => (int)need.Quantity).ToArray();
        var stock = situation.Stocks.Select(entry => (int)entry.Quantity).ToArray();
        var best = (Unmet: double.MaxValue, Late: 0.0);
        NodeId NodeOf(string site) => situation.Sites.Single(known => known.Id == site).Node;

        // One unit moves at a time; more of the same at the same stop takes no longer.
        void Extend(NodeId node, int now, int cargo, bool? loading, double late)
        {
            var here = (Unmet: situation.Needs.Select((need, index) => need.Priority * kg * owed[index]).Sum(), Late: late);
            best = here.CompareTo(best) < 0 ? here : best;
            if (best.Unmet == 0 && late >= best.Late)
            {
                return;
            }

            var arrivals = Arrivals(opened, node, now);
            foreach (
                var (index, need) in situation
                    .Needs.Index()
                    .Where(entry => cargo > 0 && owed[entry.Index] > 0 && arrivals[NodeOf(entry.Item.Site).Index] < Never)
            )
            {
                var end = arrivals[NodeOf(need.Site).Index] + (loading == false && NodeOf(need.Site) == node ? 0 : truck.UnloadingSeconds);
                owed[index]--;
                Extend(
                    NodeOf(need.Site),
                    end,
                    cargo - 1,
                    false,
                    late + (need.Priority * kg * Math.Max(0, end - need.DeadlineSeconds ?? 0))
                );
                owed[index]++;
            }

            foreach (var (index, depot) in situation.Stocks.Select(entry => NodeOf(entry.Site)).Index())
            {
                if (stock[index] > 0 && cargo < owed.Sum() && (cargo + 1) * kg <= truck.CapacityKg && arrivals[depot.Index] < Never)
                {
                    stock[index]--;
                    Extend(
                        depot,
                        arrivals[depot.Index] + (loading == true && depot == node ? 0 : truck.LoadingSeconds),
                        cargo + 1,
                        true,
                        late
                    );
                    stock[index]++;
                }
            }
        }

        Extend(truck.Node, 0, 0, null, 0);
        return best;
    }
}
