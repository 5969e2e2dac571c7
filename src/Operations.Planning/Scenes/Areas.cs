using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Roads.Graphs;

namespace Operations.Planning.Scenes;

/// <summary>
/// Numbers the nodes that a plan stops at (points), and the pieces that they fall into when only open roads count (areas).
/// </summary>
internal sealed class Areas
{
    private readonly DisjointSets _openlyJoined;
    private readonly Dictionary<int, int> _areaOfRoot = [];
    private readonly Dictionary<NodeId, int> _pointOfNode = [];
    private readonly List<NodeId> _nodes = [];

    public Areas(RoadNetwork network, IReadOnlyList<RoadCondition> shut)
    {
        var isShut = new bool[network.RoadCount];
        foreach (var condition in shut)
        {
            isShut[condition.Road.Index] = true;
        }

        _openlyJoined = new DisjointSets(network.NodeCount);
        for (var road = 0; road < isShut.Length; road++)
        {
            if (!isShut[road])
            {
                _openlyJoined.Join(network[new RoadId(road)].From.Index, network[new RoadId(road)].To.Index);
            }
        }

        foreach (var condition in shut)
        {
            AreaOf(network[condition.Road].From);
            AreaOf(network[condition.Road].To);
        }
    }

    public int Count => _areaOfRoot.Count;

    public IReadOnlyList<NodeId> Points => _nodes;

    public int AreaOf(NodeId node)
    {
        var root = _openlyJoined.Find(node.Index);
        _areaOfRoot.TryAdd(root, Count);
        return _areaOfRoot[root];
    }

    public int NodesAround(NodeId node) => _openlyJoined.SizeOf(node.Index);

    public Spot SpotOf(NodeId node)
    {
        if (_pointOfNode.TryAdd(node, _nodes.Count))
        {
            _nodes.Add(node);
        }

        return new Spot(_pointOfNode[node], AreaOf(node));
    }
}

internal readonly record struct Spot(int Point, int Area);
