using System.Runtime.InteropServices;

namespace Operations.Roads.Storage;

/// <summary>Reads what <see cref="NetworkEncoder"/> writes. An archive may be damaged, so no count is trusted.</summary>
internal sealed class NetworkDecoder(BinaryReader reader)
{
    private const int MaxItems = 10_000_000;
    private const int MaxPoints = 100_000_000;
    private const int MaxNameLength = 10_000;

    private readonly RoadNetworkBuilder _builder = new();
    private readonly List<string> _names = [];
    private readonly List<GeoPoint> _bends = [];
    private int _pointsLeft = MaxPoints;
    private int _lettersLeft = MaxPoints;
    private long _lat;
    private long _lon;

    public RoadNetwork Read()
    {
        for (var left = ReadCount(MaxItems); left > 0; left--)
        {
            _builder.AddNode(ReadPoint());
        }

        var lastNode = 0;
        for (var left = ReadCount(MaxItems); left > 0; left--)
        {
            var from = lastNode + (int)UnZigZag(reader.Read7BitEncodedInt64());
            lastNode = from + (int)UnZigZag(reader.Read7BitEncodedInt64());
            ReadRoad(new NodeId(from), new NodeId(lastNode));
        }

        for (var left = ReadCount(MaxItems); left > 0; left--)
        {
            var id = ReadName() ?? throw new InvalidDataException();
            _builder.AddPlace(
                new MapPlace(
                    id,
                    Defined((PlaceKind)reader.ReadByte()),
                    ReadName(),
                    ReadPoint(),
                    ReadCount(int.MaxValue),
                    reader.ReadBoolean()
                )
            );
        }

        return _builder.Build();
    }

    private static long UnZigZag(long value) => (value >>> 1) ^ -(value & 1);

    private static T Defined<T>(T value)
        where T : struct, Enum => Enum.IsDefined(value) ? value : throw new InvalidDataException();

    private void ReadRoad(NodeId from, NodeId to)
    {
        var road = new Road(from, to, ReadSeconds(), ReadSeconds()) { Name = ReadName(), Class = Defined((RoadClass)reader.ReadByte()) };
        var flags = reader.ReadByte();
        _bends.Clear();
        for (var left = ReadCount(_pointsLeft); left > 0; left--, _pointsLeft--)
        {
            _bends.Add(ReadPoint());
        }

        _builder.AddRoad(
            road with
            {
                OneWay = (flags & RoadFlags.OneWay) != 0,
                Bridge = (flags & RoadFlags.Bridge) != 0,
                Tunnel = (flags & RoadFlags.Tunnel) != 0,
            },
            CollectionsMarshal.AsSpan(_bends)
        );
    }

    private int ReadCount(int most) =>
        reader.Read7BitEncodedInt() is var count && (uint)count <= most ? count : throw new InvalidDataException();

    private int? ReadSeconds() => reader.Read7BitEncodedInt() is var seconds and not 0 ? seconds : null;

    private string? ReadName()
    {
        var code = reader.Read7BitEncodedInt();
        if (code != 1)
        {
            return code == 0 ? null : _names[code - 2];
        }

        var letters = new char[ReadCount(Math.Min(MaxNameLength, _lettersLeft))];
        _lettersLeft -= letters.Length;
        for (var index = 0; index < letters.Length; index++)
        {
            letters[index] = (char)reader.Read7BitEncodedInt();
        }

        _names.Add(new string(letters));
        return _names[^1];
    }

    private GeoPoint ReadPoint()
    {
        var north = reader.Read7BitEncodedInt64();
        if (north == 0)
        {
            return new GeoPoint(reader.ReadDouble(), reader.ReadDouble());
        }

        _lat += UnZigZag(north - 1);
        _lon += UnZigZag(reader.Read7BitEncodedInt64());
        return new GeoPoint(_lat / NetworkEncoder.GridSteps, _lon / NetworkEncoder.GridSteps);
    }
}
