namespace Operations.Roads;

/// <summary>Collects nodes and roads exactly as given; ids follow the order of the calls.</summary>
public sealed class RoadNetworkBuilder
{
    private readonly List<GeoPoint> _nodes = [];
    private readonly List<Road> _roads = [];
    private readonly List<GeoPoint> _shapePoints = [];
    private readonly List<int> _shapeStart = [0];
    private readonly List<MapPlace> _places = [];

    public NodeId AddNode(GeoPoint position)
    {
        _nodes.Add(position);
        return new NodeId(_nodes.Count - 1);
    }

    /// <summary>Adds a road that passes <paramref name="bends"/> between its nodes, and measures its length.</summary>
    public RoadId AddRoad(Road road, params ReadOnlySpan<GeoPoint> bends)
    {
        if (
            road.From == road.To
            || road.ForwardSeconds < 1
            || road.BackwardSeconds < 1
            || (road.ForwardSeconds ?? road.BackwardSeconds) is null
        )
        {
            throw new ArgumentException("A road joins two different nodes, and takes at least a second in some direction.", nameof(road));
        }

        _shapePoints.Add(_nodes[road.From.Index]);
        _shapePoints.AddRange(bends);
        _shapePoints.Add(_nodes[road.To.Index]);
        var metres = 0.0;
        for (var point = _shapeStart[^1] + 1; point < _shapePoints.Count; point++)
        {
            metres += _shapePoints[point - 1].MetresTo(_shapePoints[point]);
        }

        _shapeStart.Add(_shapePoints.Count);
        _roads.Add(road with { LengthMetres = (float)metres });
        return new RoadId(_roads.Count - 1);
    }

    public void AddPlace(MapPlace place) => _places.Add(place);

    public RoadNetwork Build() => new([.. _nodes], [.. _roads], [.. _shapePoints], [.. _shapeStart], [.. _places]);
}
