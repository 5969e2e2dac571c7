using Operations.Roads.Graphs;

namespace Operations.Roads;

/// <summary>The pieces of a map that no road joins, whatever the direction. Part 0 has the most roads.</summary>
public sealed class NetworkParts
{
    private readonly int[] _partOfNode;
    private readonly int[] _roads;

    private NetworkParts(int[] partOfNode, int[] roads) => (_partOfNode, _roads) = (partOfNode, roads);

    public int Count => _roads.Length;

    public int LargestRoads => Count == 0 ? 0 : _roads[0];

    public static NetworkParts Of(RoadNetwork network)
    {
        var sets = new DisjointSets(network.NodeCount);
        foreach (var road in network.RoadIds)
        {
            sets.Join(network[road].From.Index, network[road].To.Index);
        }

        var roadsOfRoot = new int[network.NodeCount];
        foreach (var road in network.RoadIds)
        {
            roadsOfRoot[sets.Find(network[road].From.Index)]++;
        }

        var nodes = Enumerable.Range(0, network.NodeCount);
        var roots = nodes.Where(node => sets.Find(node) == node).OrderByDescending(root => roadsOfRoot[root]).ToArray();
        var partOfRoot = roots.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        return new NetworkParts([.. nodes.Select(node => partOfRoot[sets.Find(node)])], [.. roots.Select(root => roadsOfRoot[root])]);
    }

    public int PartOf(NodeId node) => _partOfNode[node.Index];

    public int RoadsIn(int part) => _roads[part];
}
