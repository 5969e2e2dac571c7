using Operations.Formats.Files;
using Operations.Roads;

namespace Operations.Formats.Osm;

/// <summary>Every node of a file at 16 bytes each, so that one pass will do whatever order the objects come in.</summary>
internal sealed class OsmPositions
{
    private const int ChunkSize = 1 << 16;

    private readonly List<List<(long Id, int Lat, int Lon)>> _chunks = [];

    public void Add(long id, double lat, double lon)
    {
        if (!(Math.Abs(lat) <= 90 && Math.Abs(lon) <= 180))
        {
            throw new BadInputException($"Node {id} has a position that is not on Earth.");
        }

        if (_chunks is [] or [.., { Count: ChunkSize }])
        {
            Limits.Require((long)_chunks.Count * ChunkSize, Limits.MapPoints, "points");
            _chunks.Add(new(ChunkSize));
        }

        _chunks[^1].Add((id, (int)Math.Round(lat * 1e7), (int)Math.Round(lon * 1e7)));
    }

    /// <summary>The positions of the sorted ids, with a latitude of NaN for those that the file lacks. Frees the rest.</summary>
    public GeoPoint[] Take(long[] sortedIds)
    {
        var points = new GeoPoint[sortedIds.Length];
        Array.Fill(points, new GeoPoint(double.NaN, double.NaN));
        foreach (var (id, lat, lon) in _chunks.SelectMany(chunk => chunk))
        {
            if (sortedIds.AsSpan().BinarySearch(id) is var index and >= 0)
            {
                points[index] = new GeoPoint(lat / 1e7, lon / 1e7);
            }
        }

        _chunks.Clear();
        return points;
    }
}
