using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Operations.Roads;

/// <summary>A road's position in its network; written as <c>r12</c>.</summary>
[JsonConverter(typeof(RoadIdConverter))]
public readonly record struct RoadId(int Index)
{
    public static bool TryParse(string? text, out RoadId road)
    {
        var parsed = IdText.TryParse(text, 'r', out var index);
        road = new RoadId(index);
        return parsed;
    }

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"r{Index}");
}

/// <summary>A node's position in its network; written as <c>n12</c>.</summary>
[JsonConverter(typeof(NodeIdConverter))]
public readonly record struct NodeId(int Index)
{
    public static bool TryParse(string? text, out NodeId node)
    {
        var parsed = IdText.TryParse(text, 'n', out var index);
        node = new NodeId(index);
        return parsed;
    }

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"n{Index}");
}

internal static class IdText
{
    public static bool TryParse(string? text, char prefix, out int index)
    {
        index = 0;
        return text is [var first, _, ..]
            && first == prefix
            && (text[1] != '0' || text.Length == 2)
            && int.TryParse(text.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out index);
    }

    public static int Read(ref Utf8JsonReader reader, char prefix) =>
        TryParse(reader.GetString(), prefix, out var index) ? index : throw new JsonException($"Expected an id such as {prefix}12.");

    public static void Write(Utf8JsonWriter writer, char prefix, int index)
    {
        Span<byte> text = stackalloc byte[12];
        text[0] = (byte)prefix;
        index.TryFormat(text[1..], out var digits, default, CultureInfo.InvariantCulture);
        writer.WriteStringValue(text[..(digits + 1)]);
    }
}

internal sealed class RoadIdConverter : JsonConverter<RoadId>
{
    public override RoadId Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        new(IdText.Read(ref reader, 'r'));

    public override void Write(Utf8JsonWriter writer, RoadId value, JsonSerializerOptions options) =>
        IdText.Write(writer, 'r', value.Index);
}

internal sealed class NodeIdConverter : JsonConverter<NodeId>
{
    public override NodeId Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        new(IdText.Read(ref reader, 'n'));

    public override void Write(Utf8JsonWriter writer, NodeId value, JsonSerializerOptions options) =>
        IdText.Write(writer, 'n', value.Index);
}
