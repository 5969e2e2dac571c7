using Operations.Formats.Networks;
using Operations.Roads;
using OsmSharp.Tags;

namespace Operations.Formats.Osm;

/// <summary>Gathers the roads and places of an OpenStreetMap file as its objects stream by.</summary>
internal sealed class OsmMap
{
    private readonly OsmPositions _positions = new();
    private readonly Dictionary<long, (long[] Nodes, RoadTraits Traits)> _ways = [];
    private readonly HashSet<RoadTraits> _traits = [];
    private readonly OsmPlaces _places = new();

    public void AddNode(long id, double lat, double lon, TagsCollectionBase? tags)
    {
        _positions.Add(id, lat, lon);
        if (tags is { Count: > 0 })
        {
            _places.AddNode(id, tags);
        }
    }

    public void AddWay(long id, long[] nodes, TagsCollectionBase tags)
    {
        if (nodes.Length < 2)
        {
            return;
        }

        _places.AddWay(id, nodes, tags);
        if (OsmTags.RoadOf(tags, out var reversed) is { } traits)
        {
            _traits.Add(traits);
            _traits.TryGetValue(traits, out var shared);
            _ways[id] = (reversed ? [.. Enumerable.Reverse(nodes)] : nodes, shared!);
        }
    }

    public void AddRelation(long id, IEnumerable<long> outerWays, TagsCollectionBase tags) => _places.AddRelation(id, outerWays, tags);

    public MapDrawing Draw(List<string> warnings)
    {
        var ids = SortedOnce([.. _ways.Values.SelectMany(way => way.Nodes), .. _places.Nodes]);
        var points = _positions.Take(ids);
        var lines = new List<RoadLine>(_ways.Count);
        var clipped = 0;
        foreach (var (nodes, traits) in _ways.OrderBy(way => way.Key).Select(way => way.Value))
        {
            var indexes = Array.ConvertAll(nodes, node => ids.AsSpan().BinarySearch(node));
            clipped += indexes.Any(index => double.IsNaN(points[index].Lat)) ? 1 : 0;
            lines.AddRange(KnownRuns(indexes, points).Select(run => new RoadLine(run, traits)));
        }

        if (clipped > 0)
        {
            warnings.Add($"{clipped} ways run past the edge of the extract; only their parts inside it are kept.");
        }

        return new MapDrawing(points, lines, _places.Locate(node => points[ids.AsSpan().BinarySearch(node)]), JoinLines: true);
    }

    private static long[] SortedOnce(long[] ids)
    {
        Array.Sort(ids);
        return [.. ids.Where((id, index) => index == 0 || id != ids[index - 1])];
    }

    // A missing node ends the line: joining its neighbours would draw a road where there may be none.
    private static IEnumerable<int[]> KnownRuns(int[] way, GeoPoint[] points)
    {
        var run = new List<int>(way.Length);
        foreach (var point in way.Append(-1))
        {
            if (point < 0 || double.IsNaN(points[point].Lat))
            {
                if (run.Count > 1)
                {
                    yield return [.. run];
                }

                run.Clear();
            }
            else if (run.Count == 0 || run[^1] != point)
            {
                run.Add(point);
            }
        }
    }
}
