using System.Runtime.InteropServices;
using Operations.Formats.Files;
using Operations.Roads;

namespace Operations.Formats.Networks;

/// <summary>Puts nodes where lines meet or end, and cuts what lies between into equal roads of at most 500 m.</summary>
internal sealed class NetworkAssembler
{
    // A little under 500, since a cut is moved onto the grid.
    private const double LongestMetres = 499.9;

    private readonly RoadNetworkBuilder _builder = new();
    private readonly IReadOnlyList<GeoPoint> _points;
    private readonly Dictionary<int, NodeId> _nodeOfPoint = [];
    private readonly List<GeoPoint> _bends = [];
    private readonly bool _forbidWrongWay;
    private long _roadCount;

    private NetworkAssembler(IReadOnlyList<GeoPoint> points, bool forbidWrongWay) => (_points, _forbidWrongWay) = (points, forbidWrongWay);

    public static RoadNetwork Assemble(MapDrawing drawing, bool forbidWrongWay)
    {
        var assembler = new NetworkAssembler(drawing.Points, forbidWrongWay);
        var lines = drawing.JoinLines ? LineJoiner.Join(drawing.Lines, assembler.CountVisits(drawing.Lines)) : drawing.Lines;
        var visits = assembler.CountVisits(lines);
        foreach (var (points, traits) in lines)
        {
            for (int start = 0, end = 1; end < points.Length; end++)
            {
                if (visits[points[end]] > 1 || end == points.Length - 1)
                {
                    assembler.AddStretch(points.AsSpan(start..(end + 1)), traits);
                    start = end;
                }
            }
        }

        foreach (var place in drawing.Places)
        {
            assembler._builder.AddPlace(place);
        }

        return assembler._builder.Build();
    }

    private static int Seconds(double metres, double kmh) => Math.Max(1, (int)Math.Round(metres * 3.6 / kmh));

    private int[] CountVisits(IReadOnlyList<RoadLine> lines)
    {
        var visits = new int[_points.Count];
        foreach (var point in lines.SelectMany(line => line.Points))
        {
            visits[point]++;
        }

        return visits;
    }

    private void AddStretch(ReadOnlySpan<int> stretch, RoadTraits traits)
    {
        var along = new double[stretch.Length];
        for (var index = 1; index < stretch.Length; index++)
        {
            along[index] = along[index - 1] + _points[stretch[index - 1]].MetresTo(_points[stretch[index]]);
        }

        var loop = stretch[0] == stretch[^1];
        if (loop && along[^1] < 1)
        {
            return;
        }

        var pieces = Math.Max(loop ? 2 : 1, (int)Math.Ceiling(along[^1] / LongestMetres));
        Limits.Require(_roadCount += pieces, Limits.Roads, "roads");
        var metres = along[^1] / pieces;
        var from = NodeAt(stretch[0]);
        var next = 1;
        for (var piece = 1; piece <= pieces; piece++)
        {
            _bends.Clear();
            while (next < stretch.Length - 1 && (piece == pieces || along[next] < piece * metres))
            {
                _bends.Add(_points[stretch[next++]]);
            }

            var to =
                piece == pieces
                    ? NodeAt(stretch[^1])
                    : Cut(
                        _points[stretch[next - 1]],
                        _points[stretch[next]],
                        ((piece * metres) - along[next - 1]) / (along[next] - along[next - 1])
                    );
            AddRoad(from, to, metres, traits);
            from = to;
        }
    }

    private void AddRoad(NodeId from, NodeId to, double metres, RoadTraits traits)
    {
        var forward = Seconds(metres, traits.ForwardKmh);
        int? backward =
            !traits.OneWay ? Seconds(metres, traits.BackwardKmh)
            : _forbidWrongWay ? null
            : forward * Speeds.WrongWayFactor;
        _builder.AddRoad(
            new Road(from, to, forward, backward)
            {
                Name = traits.Name,
                Class = traits.Class,
                OneWay = traits.OneWay,
                Bridge = traits.Bridge,
                Tunnel = traits.Tunnel,
            },
            CollectionsMarshal.AsSpan(_bends)
        );
    }

    private NodeId Cut(GeoPoint before, GeoPoint after, double share)
    {
        var cut = before.Towards(after, share);
        return _builder.AddNode(MapDrawing.OnGrid(cut.Lat, cut.Lon));
    }

    private NodeId NodeAt(int point) =>
        _nodeOfPoint.TryGetValue(point, out var node) ? node : _nodeOfPoint[point] = _builder.AddNode(_points[point]);
}
