using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Index.HPRtree;

namespace Operations.Roads.Snapping;

/// <summary>
/// Finds roads by position, whatever their state or part of the network: snapping to connected roads alone would hide the villages
/// that are cut off. Safe for many threads.
/// </summary>
public sealed class RoadLocator
{
    private const double FirstRingMetres = 100;
    private const double LineStepMetres = 5;

    /// <summary>A line that follows a road this far has taken it, however long the road is.</summary>
    private const double FollowedMetres = 25;

    private static readonly double Parallel = Math.Cos(double.DegreesToRadians(40));
    private static readonly ConditionalWeakTable<RoadNetwork, Lazy<RoadLocator>> Cache = [];

    private readonly RoadNetwork _network;
    private readonly HPRtree<int> _index = new();

    private RoadLocator(RoadNetwork network)
    {
        _network = network;
        var all = new Envelope();
        foreach (var road in network.RoadIds)
        {
            var envelope = new Envelope();
            foreach (var point in network.ShapeOf(road))
            {
                envelope.ExpandToInclude(point.Lon, point.Lat);
            }

            _index.Insert(envelope, road.Index);
            all.ExpandToInclude(envelope);
        }

        _index.Build();
        Bounds = all.IsNull ? default : new GeoBox(all.MinY, all.MinX, all.MaxY, all.MaxX);
    }

    public GeoBox Bounds { get; }

    /// <summary>The network's one locator, built on first use.</summary>
    public static RoadLocator Of(RoadNetwork network) => Cache.GetValue(network, key => new(() => new RoadLocator(key))).Value;

    /// <summary>Nearest first.</summary>
    public IReadOnlyList<RoadHit> Nearest(GeoPoint position, double withinMetres, int most = 8)
    {
        for (var ring = Math.Min(FirstRingMetres, withinMetres); ; ring = Math.Min(ring * 4, withinMetres))
        {
            var hits = HitsWithin(position, ring);
            if (hits.Count >= most || ring >= withinMetres)
            {
                return hits[..Math.Min(most, hits.Count)];
            }
        }
    }

    /// <summary>The roads that a line follows, in order of id. Roads that only cross it or branch off it are left out.</summary>
    public IReadOnlyList<RoadId> Along(IReadOnlyList<GeoPoint> line, double withinMetres = 20)
    {
        var followed = new Dictionary<RoadId, double>();
        var lineMetres = 0.0;
        foreach (var (from, to) in line.Zip(line.Skip(1)))
        {
            var (metres, heading) = (from.MetresTo(to), RoadShapes.HeadingOf(from, to));
            var samples = (int)Math.Ceiling(metres / LineStepMetres);
            for (var sample = 0; sample < samples; sample++)
            {
                var hits = HitsWithin(from.Towards(to, (sample + 0.5) / samples), withinMetres);
                hits.RemoveAll(hit => Math.Abs(Math.Cos(hit.Heading - heading)) < Parallel);

                // A line drawn between two carriageways takes both; one traced on a road takes that road alone.
                foreach (var hit in hits.TakeWhile(hit => hit.Metres <= (2 * hits[0].Metres) + 0.1).Where(hit => hit.Share is > 0 and < 1))
                {
                    followed[hit.Road] = followed.GetValueOrDefault(hit.Road) + (metres / samples);
                }
            }

            lineMetres += metres;
        }

        var enough = Math.Min(FollowedMetres, lineMetres / 3);
        return Sorted(followed.Where(road => road.Value >= Math.Min(enough, _network[road.Key].LengthMetres / 2)).Select(road => road.Key));
    }

    /// <summary>The roads of which any part lies in an area, whose x is longitude; in order of id.</summary>
    public IReadOnlyList<RoadId> InArea(Geometry area)
    {
        var prepared = PreparedGeometryFactory.Prepare(area);
        return Sorted(Query(area.EnvelopeInternal).Where(road => prepared.Intersects(LineOf(road))));
    }

    /// <summary>The roads whose own bounding box meets this one, in order of id.</summary>
    public IReadOnlyList<RoadId> InBox(GeoBox box) => Sorted(Query(box.ToEnvelope()));

    private static List<RoadId> Sorted(IEnumerable<RoadId> roads) => [.. roads.OrderBy(road => road.Index)];

    private IEnumerable<RoadId> Query(Envelope envelope) => _index.Query(envelope).Select(index => new RoadId(index));

    private List<RoadHit> HitsWithin(GeoPoint position, double metres) =>
        [
            .. Query(GeoBox.Around(position, metres).ToEnvelope())
                .Select(road => _network.Project(road, position))
                .Where(hit => hit.Metres <= metres)
                .OrderBy(hit => (hit.Metres, hit.Road.Index)),
        ];

    private LineString LineOf(RoadId road) =>
        new([.. _network.ShapeOf(road).ToArray().Select(point => new Coordinate(point.Lon, point.Lat))]);
}
