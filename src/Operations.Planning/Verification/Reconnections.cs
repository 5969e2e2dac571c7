using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Planning.Verification;

/// <summary>Works out when sites are linked to a depot by flooding the map, where the search uses union-find.</summary>
internal static class Reconnections
{
    /// <summary>A site that is never linked is left out. JoinedAt is when the last two parts of the network are joined.</summary>
    public static (Dictionary<string, int> LinkedAt, int JoinedAt) Of(
        RoadNetwork network,
        Situation situation,
        Dictionary<RoadId, int> openedAt
    )
    {
        var isShut = new bool[network.RoadCount];
        foreach (var road in situation.Roads)
        {
            isShut[road.Road.Index] = true;
        }

        var part = new int[network.NodeCount];
        var parts = 0;
        int PartOf(NodeId node) => part[node.Index] > 0 ? part[node.Index] : Flood(network, isShut, part, node.Index, ++parts);
        var sites = situation.Sites.Select(site => (Site: site, Part: PartOf(site.Node))).ToList();
        var openings = openedAt
            .OrderBy(opening => opening.Value)
            .Select(opening => (Seconds: opening.Value, First: PartOf(network[opening.Key].From), Second: PartOf(network[opening.Key].To)))
            .ToList();

        // Each part carries the name of the whole that it belongs to so far.
        var whole = Enumerable.Range(0, parts + 1).ToArray();
        var linkedAt = new int?[parts + 1];
        sites.FindAll(entry => entry.Site.Kind == SiteKind.Depot).ForEach(depot => linkedAt[depot.Part] = 0);
        var joinedAt = 0;
        foreach (var (seconds, first, second) in openings.Where(opening => whole[opening.First] != whole[opening.Second]))
        {
            var (kept, merged, linked) = (whole[first], whole[second], linkedAt[first] is not null || linkedAt[second] is not null);
            for (var other = 1; other <= parts; other++)
            {
                if (whole[other] == kept || whole[other] == merged)
                {
                    whole[other] = kept;
                    linkedAt[other] ??= linked ? seconds : null;
                }
            }

            joinedAt = seconds;
        }

        return (
            sites
                .Where(entry => linkedAt[entry.Part] is not null)
                .ToDictionary(entry => entry.Site.Id, entry => linkedAt[entry.Part]!.Value),
            joinedAt
        );
    }

    private static int Flood(RoadNetwork network, bool[] isShut, int[] part, int start, int name)
    {
        var waiting = new Stack<int>([start]);
        part[start] = name;
        while (waiting.TryPop(out var node))
        {
            foreach (var link in network.LinksOf(node))
            {
                if (!isShut[link.Road] && part[link.FarNode] == 0)
                {
                    part[link.FarNode] = name;
                    waiting.Push(link.FarNode);
                }
            }
        }

        return name;
    }
}
