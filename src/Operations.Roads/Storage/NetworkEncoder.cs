namespace Operations.Roads.Storage;

/// <summary>Writes format 1: nodes, roads, places. Positions and node numbers are differences from the one before.</summary>
internal sealed class NetworkEncoder(BinaryWriter writer)
{
    /// <summary>Maps are drawn on a grid of this many steps a degree; a position off the grid is written in full.</summary>
    public const double GridSteps = 1e7;

    private readonly Dictionary<string, int> _names = [];
    private long _lat;
    private long _lon;

    public void Write(RoadNetwork network)
    {
        writer.Write7BitEncodedInt(network.NodeCount);
        for (var node = 0; node < network.NodeCount; node++)
        {
            WritePoint(network.PositionOf(new NodeId(node)));
        }

        writer.Write7BitEncodedInt(network.RoadCount);
        var lastNode = 0;
        foreach (var id in network.RoadIds)
        {
            var road = network[id];
            writer.Write7BitEncodedInt64(ZigZag(road.From.Index - lastNode));
            writer.Write7BitEncodedInt64(ZigZag(road.To.Index - road.From.Index));
            lastNode = road.To.Index;
            WriteRoad(road, network.ShapeOf(id)[1..^1]);
        }

        writer.Write7BitEncodedInt(network.Places.Count);
        foreach (var place in network.Places)
        {
            WriteName(place.Id);
            writer.Write((byte)place.Kind);
            WriteName(place.Name);
            WritePoint(place.At);
            writer.Write7BitEncodedInt(place.People);
            writer.Write(place.PeopleGuessed);
        }
    }

    private static long ZigZag(long value) => (value << 1) ^ (value >> 63);

    private void WriteRoad(Road road, ReadOnlySpan<GeoPoint> bends)
    {
        writer.Write7BitEncodedInt(road.ForwardSeconds ?? 0);
        writer.Write7BitEncodedInt(road.BackwardSeconds ?? 0);
        WriteName(road.Name);
        writer.Write((byte)road.Class);
        writer.Write(
            (byte)((road.OneWay ? RoadFlags.OneWay : 0) | (road.Bridge ? RoadFlags.Bridge : 0) | (road.Tunnel ? RoadFlags.Tunnel : 0))
        );
        writer.Write7BitEncodedInt(bends.Length);
        foreach (var bend in bends)
        {
            WritePoint(bend);
        }
    }

    // 0 is no name, 1 a new name that follows, and n + 2 the nth name written so far.
    private void WriteName(string? name)
    {
        if (name is null)
        {
            writer.Write7BitEncodedInt(0);
        }
        else if (_names.TryAdd(name, _names.Count))
        {
            writer.Write7BitEncodedInt(1);
            writer.Write7BitEncodedInt(name.Length);
            foreach (var letter in name)
            {
                writer.Write7BitEncodedInt(letter);
            }
        }
        else
        {
            writer.Write7BitEncodedInt(_names[name] + 2);
        }
    }

    private void WritePoint(GeoPoint point)
    {
        var (lat, lon) = ((long)Math.Round(point.Lat * GridSteps), (long)Math.Round(point.Lon * GridSteps));
        if (new GeoPoint(lat / GridSteps, lon / GridSteps) != point)
        {
            writer.Write7BitEncodedInt64(0);
            writer.Write(point.Lat);
            writer.Write(point.Lon);
            return;
        }

        writer.Write7BitEncodedInt64(ZigZag(lat - _lat) + 1);
        writer.Write7BitEncodedInt64(ZigZag(lon - _lon));
        (_lat, _lon) = (lat, lon);
    }
}
