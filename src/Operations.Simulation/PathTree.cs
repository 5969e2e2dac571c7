using Operations.Roads;
using Operations.Roads.Graphs;

namespace Operations.Simulation;

/// <summary>The quickest ways from one node, by Dijkstra's method. The simulator finds its own ways, so that it can judge the planner's.</summary>
internal sealed class PathTree
{
    public const int Never = int.MaxValue;

    private readonly RoadNetwork _network;
    private readonly int[] _seconds;
    private readonly int[] _via;
    private readonly List<NodeId> _reached = [];

    /// <param name="delay">Seconds lost at a road by someone who comes to it at a given time, or <see cref="Never"/>.</param>
    /// <param name="isGoal">The search stops at the first such node.</param>
    public PathTree(RoadNetwork network, NodeId root, Func<RoadId, int, int>? delay = null, Func<NodeId, bool>? isGoal = null)
    {
        (_network, _seconds, _via) = (network, new int[network.NodeCount], new int[network.NodeCount]);
        Array.Fill(_seconds, Never);
        (_seconds[root.Index], _via[root.Index]) = (0, -1);
        var heap = new MinHeap();
        heap.Push(0, root.Index);
        while (heap.TryPop(out var seconds, out var node))
        {
            if (seconds > _seconds[node])
            {
                continue;
            }

            _reached.Add(new NodeId(node));
            if (isGoal?.Invoke(new NodeId(node)) == true)
            {
                Goal = new NodeId(node);
                return;
            }

            foreach (var link in network.LinksOf(node))
            {
                var lost = link.OutSeconds == Link.NotDrivable ? Never : delay?.Invoke(new RoadId(link.Road), seconds) ?? 0;
                if ((long)seconds + lost + link.OutSeconds < _seconds[link.FarNode])
                {
                    (_seconds[link.FarNode], _via[link.FarNode]) = (seconds + lost + link.OutSeconds, link.Road);
                    heap.Push(_seconds[link.FarNode], link.FarNode);
                }
            }
        }
    }

    public NodeId? Goal { get; }

    /// <summary>Nearest first.</summary>
    public IReadOnlyList<NodeId> Reached => _reached;

    public static PathTree Avoiding(RoadNetwork network, NodeId root, Func<RoadId, bool> isShut, Func<NodeId, bool>? isGoal = null) =>
        new(network, root, (road, _) => isShut(road) ? Never : 0, isGoal);

    public int SecondsTo(NodeId node) => _seconds[node.Index];

    public bool Reaches(NodeId node) => _seconds[node.Index] != Never;

    public List<Leg> WayTo(NodeId node)
    {
        var way = new List<Leg>();
        while (_via[node.Index] >= 0)
        {
            var road = new RoadId(_via[node.Index]);
            var from = _network[road].OtherEnd(node);
            way.Add(new Leg(road, from, node));
            node = from;
        }

        way.Reverse();
        return way;
    }
}

/// <summary>One road, in one direction.</summary>
internal readonly record struct Leg(RoadId Road, NodeId From, NodeId To)
{
    public static IEnumerable<Leg> Along(RoadNetwork network, NodeId start, IEnumerable<RoadId> roads)
    {
        foreach (var road in roads)
        {
            yield return new Leg(road, start, start = network[road].OtherEnd(start));
        }
    }
}
