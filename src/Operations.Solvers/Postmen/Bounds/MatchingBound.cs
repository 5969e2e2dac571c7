using Operations.Roads.Graphs;
using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Search;

namespace Operations.Solvers.Postmen.Bounds;

/// <summary>
/// Wøhlk's multiple-cuts node-duplication bound on the total cost. Rings grow from the depot; each must be crossed by enough
/// vehicles, and beyond the last a matching pairs the odd nodes and the ends of those crossings. The first ring alone is
/// the node-duplication bound, which is at least the postman tour. Every edge counts at its cheaper direction.
/// </summary>
internal sealed class MatchingBound
{
    private const int MostNodes = 400;
    private const int MostCopies = 300;

    private readonly District _district;
    private readonly Fleet _fleet;
    private readonly ArcGraph _flat;
    private readonly int[] _degree;
    private readonly PathSearch _search;
    private readonly int[]?[] _distances;

    private MatchingBound(District district, Fleet fleet)
    {
        (_district, _fleet) = (district, fleet);
        _flat = district.Graph.Undirected(edge => Math.Min(edge.Cost, edge.BackCost));
        (_search, _degree, _distances) = (new PathSearch(_flat), new int[_flat.NodeCount], new int[]?[_flat.NodeCount]);
        foreach (var service in district.Services)
        {
            _degree[service.From]++;
            _degree[service.To]++;
        }
    }

    /// <summary>The first ring is always done; the others only while the budget lasts.</summary>
    public static long Total(District district, Fleet fleet, Budget budget) =>
        district.Services.Sum(service => (long)Math.Min(service.Cost, service.BackCost))
        + new MatchingBound(district, fleet).Driving(budget);

    private long Driving(Budget budget)
    {
        var outside = Enumerable.Range(0, _flat.NodeCount).Where(node => node != _district.Depot && _district.Reaches(node)).ToList();
        if (outside.Count > MostNodes)
        {
            return HalfEdges(outside);
        }

        var (best, crossed) = (0L, 0L);
        for (var ring = 0; outside.Count > 0 && (ring == 0 || !budget.IsSpent); ring++)
        {
            var isOutside = Mask(outside);
            _search.Reset();
            Enumerable.Range(0, _flat.NodeCount).Where(node => !isOutside[node]).ToList().ForEach(_search.AddSource);
            _search.SettleAll();
            var away = Enumerable.Range(0, _flat.NodeCount).Select(_search.DistanceOf).ToArray();
            var parts = Parts(outside, isOutside).Select(nodes => (Nodes: nodes, Drives: DrivesInto(nodes))).ToList();
            if (ring == 0)
            {
                var whole = Region.Of(_district, isOutside);
                var drives = Math.Max(
                    parts.Sum(part => part.Drives),
                    Fleet.DrivesAcross(whole, Math.Min(_fleet.LeastTours, whole.ServiceCount))
                );
                best = Match(outside, drives, away);
                crossed = (drives - parts.Sum(part => part.Drives)) * (long)outside.Min(node => away[node]);
            }

            best = Math.Max(best, (ring == 0 ? 0 : crossed) + parts.Sum(part => Match(part.Nodes, part.Drives, away)));
            crossed += parts.Sum(part => (long)part.Drives * part.Nodes.Min(node => away[node]));
            outside.RemoveAll(node => _flat.LinksOf(node).ToArray().Any(link => !isOutside[link.FarNode]));
        }

        return best;
    }

    /// <summary>Each odd node is the end of a drive along one of its edges.</summary>
    private long HalfEdges(List<int> nodes) =>
        nodes.Where(node => _degree[node] % 2 == 1).Sum(node => (long)_flat.LinksOf(node).ToArray().Min(link => link.OutSeconds)) / 2;

    private bool[] Mask(List<int> nodes)
    {
        var mask = new bool[_flat.NodeCount];
        nodes.ForEach(node => mask[node] = true);
        return mask;
    }

    private IEnumerable<List<int>> Parts(List<int> outside, bool[] isOutside)
    {
        var sets = new DisjointSets(_flat.NodeCount);
        foreach (var edge in _flat.Edges.Where(edge => isOutside[edge.From] && isOutside[edge.To]))
        {
            sets.Join(edge.From, edge.To);
        }

        return outside.GroupBy(sets.Find).Select(part => part.ToList());
    }

    private int DrivesInto(List<int> nodes)
    {
        var region = Region.Of(_district, Mask(nodes));
        return Fleet.DrivesAcross(region, _fleet.VehiclesFor(region));
    }

    private long Match(List<int> nodes, int drives, int[] away)
    {
        // A node has a copy for each end of a service. Beyond those nearest to the ring, all but an odd one pair at no cost.
        const int Ring = -1;
        List<int> copies = [];
        var near = 0;
        foreach (var node in nodes.OrderBy(node => away[node]))
        {
            copies.AddRange(Enumerable.Repeat(node, near < drives ? _degree[node] : _degree[node] % 2));
            near += _degree[node];
        }

        if (copies.Count + drives > MostCopies)
        {
            return Math.Max(HalfEdges(nodes), copies.Take(drives).Sum(node => (long)away[node]));
        }

        copies.AddRange(Enumerable.Repeat(Ring, drives));
        var costs = copies.Select(first => copies.Select(second => Cost(first, second)).ToArray()).ToArray();
        return Blossom.Match(costs).Select((mate, copy) => (long)costs[copy][mate]).Sum() / 2;

        int Cost(int first, int second) =>
            (first, second) switch
            {
                (Ring, Ring) => PathSearch.Unreached,
                (Ring, _) or (_, Ring) => away[Math.Max(first, second)],
                _ => Math.Min((_distances[first] ??= _search.AllDistances(first))[second], away[first] + away[second]),
            };
    }
}
