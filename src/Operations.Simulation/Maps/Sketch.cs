using System.Numerics;
using Operations.Roads;

namespace Operations.Simulation.Maps;

/// <summary>Lines drawn on a plane, in metres. Lines meet only where they share a point exactly.</summary>
internal sealed class Sketch(Func<Vector2, GeoPoint> locate)
{
    private const double LongestRoadMetres = 450;

    private readonly List<Line> _lines = [];
    private readonly List<MapPlace> _places = [];
    private readonly List<Waterway> _waterways = [];

    public void AddRoad(string? name, RoadClass roadClass, IReadOnlyList<Vector2> points, bool bridge = false) =>
        _lines.Add(new Line(name, roadClass, points, bridge));

    public void AddPlace(PlaceKind kind, string name, Vector2 at, int people = 0) =>
        _places.Add(new MapPlace($"place-{_places.Count + 1}", kind, name, locate(at), people));

    public void AddWaterway(string name, bool river, IEnumerable<Vector2> points) =>
        _waterways.Add(new Waterway(name, river, [.. points.Select(locate)]));

    public GeneratedMap Build()
    {
        var uses = _lines.SelectMany(line => line.Points).CountBy(point => point).ToDictionary();
        var builder = new RoadNetworkBuilder();
        var nodes = new Dictionary<Vector2, NodeId>();
        foreach (var line in _lines)
        {
            var shape = line.Points.Select(locate).ToArray();
            var (start, metres) = (0, 0.0);
            for (var end = 1; end < shape.Length; end++)
            {
                metres += shape[end - 1].MetresTo(shape[end]);
                if (
                    end == shape.Length - 1
                    || uses[line.Points[end]] > 1
                    || metres + shape[end].MetresTo(shape[end + 1]) > LongestRoadMetres
                )
                {
                    var road = Speeds.TwoWayRoad(NodeAt(line.Points[start]), NodeAt(line.Points[end]), line.Class, metres);
                    builder.AddRoad(road with { Name = line.Name, Bridge = line.Bridge }, shape.AsSpan((start + 1)..end));
                    (start, metres) = (end, 0);
                }
            }
        }

        _places.ForEach(builder.AddPlace);
        return new GeneratedMap(builder.Build(), _waterways);

        NodeId NodeAt(Vector2 point) => nodes.TryGetValue(point, out var node) ? node : nodes[point] = builder.AddNode(locate(point));
    }

    private sealed record Line(string? Name, RoadClass Class, IReadOnlyList<Vector2> Points, bool Bridge);
}
