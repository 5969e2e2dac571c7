namespace Operations.Roads;

/// <summary>The immutable road graph of a map. It may have several parts, and several roads between two nodes.</summary>
public sealed class RoadNetwork
{
    private readonly GeoPoint[] _nodes;
    private readonly Road[] _roads;
    private readonly GeoPoint[] _shapePoints;
    private readonly int[] _shapeStart;
    private readonly Link[] _links;
    private readonly int[] _linkStart;

    internal RoadNetwork(GeoPoint[] nodes, Road[] roads, GeoPoint[] shapePoints, int[] shapeStart, IReadOnlyList<MapPlace> places)
    {
        (_nodes, _roads, _shapePoints, _shapeStart, Places) = (nodes, roads, shapePoints, shapeStart, places);
        _linkStart = new int[nodes.Length + 1];
        foreach (var road in roads)
        {
            _linkStart[road.From.Index + 1]++;
            _linkStart[road.To.Index + 1]++;
        }

        for (var node = 0; node < nodes.Length; node++)
        {
            _linkStart[node + 1] += _linkStart[node];
        }

        _links = new Link[2 * roads.Length];
        var next = (int[])_linkStart.Clone();
        for (var index = 0; index < roads.Length; index++)
        {
            var road = roads[index];
            var (forward, backward) = (road.ForwardSeconds ?? Link.NotDrivable, road.BackwardSeconds ?? Link.NotDrivable);
            _links[next[road.From.Index]++] = new Link(index, road.To.Index, forward, backward);
            _links[next[road.To.Index]++] = new Link(index, road.From.Index, backward, forward);
        }
    }

    public int NodeCount => _nodes.Length;

    public int RoadCount => _roads.Length;

    public IReadOnlyList<MapPlace> Places { get; }

    public IEnumerable<RoadId> RoadIds => Enumerable.Range(0, RoadCount).Select(index => new RoadId(index));

    public ref readonly Road this[RoadId road] => ref _roads[road.Index];

    public bool Contains(RoadId road) => (uint)road.Index < RoadCount;

    public bool Contains(NodeId node) => (uint)node.Index < NodeCount;

    public GeoPoint PositionOf(NodeId node) => _nodes[node.Index];

    /// <summary>The road's line from its From node to its To node, both included.</summary>
    public ReadOnlySpan<GeoPoint> ShapeOf(RoadId road) => _shapePoints.AsSpan(_shapeStart[road.Index].._shapeStart[road.Index + 1]);

    public ReadOnlySpan<Link> LinksOf(int node) => _links.AsSpan(_linkStart[node].._linkStart[node + 1]);
}
