using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.HPRtree;
using Operations.Formats.Files;
using Operations.Formats.Layers;
using Operations.Roads;
using Operations.Roads.Graphs;

namespace Operations.Formats.Networks;

/// <summary>Finds the junctions that a layer draws without a shared point: near misses, ends on another line, and crossings.</summary>
internal sealed class JunctionFinder
{
    private const double LooseEndMetres = 2;

    // An end that already meets another line may be a bridge's, close above a road; it joins only what it touches.
    private const double JoinedEndMetres = 0.2;

    // In a layer that splits its lines at junctions, the few crossings left are overpasses.
    private const int JunctionsPerOverpass = 8;

    private readonly List<GeoPoint> _points;
    private readonly List<RoadLine> _lines;
    private readonly int[] _visits;
    private readonly HPRtree<Segment> _index = new();
    private readonly List<(Segment Segment, double Share, int Point)> _inserts = [];
    private readonly List<(int First, int Second)> _merges = [];

    private JunctionFinder(List<GeoPoint> points, List<RoadLine> lines)
    {
        (_points, _lines, _visits) = (points, lines, new int[points.Count]);
        foreach (var point in lines.SelectMany(line => line.Points))
        {
            _visits[point]++;
        }

        foreach (var segment in Segments())
        {
            _index.Insert(BoxOf(segment), segment);
        }
    }

    /// <summary>The same lines, sharing a point at every junction. New points are added to <paramref name="points"/>.</summary>
    /// <param name="joinCrossings">Whether lines that cross with no shared point meet; null tells it from the layer.</param>
    public static List<RoadLine> Connect(List<GeoPoint> points, List<RoadLine> lines, bool? joinCrossings, Reading reading)
    {
        var finder = new JunctionFinder(points, Tidy(lines));
        var ends = finder
            ._lines.Index()
            .SelectMany(entry =>
                new[] { (Line: entry.Index, Point: entry.Item.Points[0]), (Line: entry.Index, Point: entry.Item.Points[^1]) }
            );
        var snapped = ends.DistinctBy(end => end.Point).Count(end => finder.SnapEnd(end.Line, end.Point));
        if (snapped > 0)
        {
            reading.Warn($"{snapped} line ends lay on another line or within {LooseEndMetres} m of it, and were joined to it.");
        }

        finder = new JunctionFinder(points, finder.Rebuild());
        var crossings = finder.Segments().SelectMany(finder.CrossingsOf).Take(Limits.Roads + 1).ToList();
        Limits.Require(crossings.Count, Limits.Roads, "crossings");
        var join = joinCrossings ?? crossings.Count * JunctionsPerOverpass > finder._visits.Count(visits => visits > 1);
        if (crossings.Count > 0)
        {
            reading.Warn(
                $"In {crossings.Count} places lines cross without a shared point. They were taken as {(join ? "junctions" : "overpasses")}."
            );
        }

        var added = new Dictionary<GeoPoint, int>();
        foreach (var (first, second, at) in join ? crossings : [])
        {
            if (added.TryAdd(at, points.Count))
            {
                points.Add(at);
            }

            finder.Attach(added[at], first, JoinedEndMetres);
            finder.Attach(added[at], second, JoinedEndMetres);
        }

        return finder.Rebuild();
    }

    private static List<RoadLine> Tidy(IEnumerable<RoadLine> lines) =>
        [
            .. lines
                .Select(line =>
                    line with
                    {
                        Points = [.. line.Points.Where((point, index) => index == 0 || point != line.Points[index - 1])],
                    }
                )
                .Where(line => line.Points.Length > 1),
        ];

    private static bool IsOffTheGround(RoadTraits road) => road.Bridge || road.Tunnel || road.Class == RoadClass.Motorway;

    private IEnumerable<Segment> Segments() =>
        _lines.SelectMany((line, index) => Enumerable.Range(0, line.Points.Length - 1).Select(start => new Segment(index, start)));

    private (int From, int To) EndsOf(Segment segment) =>
        (_lines[segment.Line].Points[segment.Start], _lines[segment.Line].Points[segment.Start + 1]);

    private Envelope BoxOf(Segment segment) =>
        new(_points[EndsOf(segment).From].ToCoordinate(), _points[EndsOf(segment).To].ToCoordinate());

    private (double Share, double Metres) Project(GeoPoint point, Segment segment)
    {
        var (from, to) = (_points[EndsOf(segment).From], _points[EndsOf(segment).To]);
        var squeeze = Math.Cos(double.DegreesToRadians(point.Lat));
        var share = new LineSegment(from.Lon * squeeze, from.Lat, to.Lon * squeeze, to.Lat).SegmentFraction(
            new Coordinate(point.Lon * squeeze, point.Lat)
        );
        return (share, point.MetresTo(from.Towards(to, share)));
    }

    private bool SnapEnd(int line, int end)
    {
        var (at, reach) = (_points[end], _visits[end] == 1 ? LooseEndMetres : JoinedEndMetres);
        var box = new Envelope(at.ToCoordinate());
        box.ExpandBy(
            reach / GeoPoint.MetresPerDegree / Math.Max(0.01, Math.Cos(double.DegreesToRadians(at.Lat))),
            reach / GeoPoint.MetresPerDegree
        );
        var nearest = _index
            .Query(box)
            .Where(segment => !LeadsTo(segment, end))
            .Select(segment => (Segment: segment, Project(at, segment).Metres))
            .Where(hit => hit.Metres <= reach && !PassesOver(hit.Segment, at, _lines[line].Traits))
            .OrderBy(hit => (hit.Metres, hit.Segment.Line, hit.Segment.Start))
            .DistinctBy(hit => hit.Segment.Line)
            .ToList();
        nearest.ForEach(hit => Attach(end, hit.Segment, reach));
        return nearest.Count > 0;
    }

    // A line is always near its own end, and within a few points of it; farther along it is a loop closing.
    private bool LeadsTo(Segment segment, int end)
    {
        var points = _lines[segment.Line].Points;
        for (var step = -1; step <= 1; step += 2)
        {
            var (index, metres) = (step < 0 ? segment.Start : segment.Start + 1, 0.0);
            while (points[index] != end && metres < 3 * LooseEndMetres && (uint)(index + step) < points.Length)
            {
                metres += _points[points[index]].MetresTo(_points[points[index += step]]);
            }

            if (points[index] == end && metres < 3 * LooseEndMetres)
            {
                return true;
            }
        }

        return false;
    }

    // A road that ends beneath the middle of a bridge does not lead onto it.
    private bool PassesOver(Segment segment, GeoPoint at, RoadTraits ending)
    {
        var (points, traits) = _lines[segment.Line];
        return (traits.Bridge, traits.Tunnel) != (false, false)
            && (traits.Bridge, traits.Tunnel) != (ending.Bridge, ending.Tunnel)
            && Math.Min(at.MetresTo(_points[points[0]]), at.MetresTo(_points[points[^1]])) > LooseEndMetres;
    }

    private IEnumerable<(Segment First, Segment Second, GeoPoint At)> CrossingsOf(Segment segment)
    {
        var (from, to) = EndsOf(segment);
        var intersector = new RobustLineIntersector();
        foreach (var other in IsOffTheGround(_lines[segment.Line].Traits) ? [] : _index.Query(BoxOf(segment)))
        {
            var (start, end) = EndsOf(other);
            if (
                other.Line > segment.Line
                && start != from
                && start != to
                && end != from
                && end != to
                && !IsOffTheGround(_lines[other.Line].Traits)
            )
            {
                intersector.ComputeIntersection(
                    _points[from].ToCoordinate(),
                    _points[to].ToCoordinate(),
                    _points[start].ToCoordinate(),
                    _points[end].ToCoordinate()
                );
                if (intersector.IntersectionNum == LineIntersector.PointIntersection)
                {
                    yield return (segment, other, intersector.GetIntersection(0).ToPoint());
                }
            }
        }
    }

    private void Attach(int point, Segment segment, double reach)
    {
        var (from, to) = EndsOf(segment);
        var share = Project(_points[point], segment).Share;
        var nearer = share < 0.5 ? from : to;
        if (_points[nearer].MetresTo(_points[point]) <= reach)
        {
            _merges.Add((nearer, point));
        }
        else
        {
            _inserts.Add((segment, share, point));
        }
    }

    private List<RoadLine> Rebuild()
    {
        var same = new DisjointSets(_points.Count);
        _merges.ForEach(merge => same.Join(merge.First, merge.Second));
        var inserts = _inserts.OrderBy(insert => insert.Share).ToLookup(insert => insert.Segment, insert => insert.Point);
        return Tidy(
            _lines.Select(
                (line, index) =>
                    line with
                    {
                        Points =
                        [
                            .. line
                                .Points.SelectMany((point, start) => inserts[new Segment(index, start)].Prepend(point))
                                .Select(same.Find),
                        ],
                    }
            )
        );
    }

    private readonly record struct Segment(int Line, int Start);
}
