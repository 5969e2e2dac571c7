using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using Operations.Server.Plans;

namespace Operations.Server.Pushes;

/// <summary>The argument of <c>PlanUpdated</c>: a plan's fields, with only the units whose steps changed. It is written once for all followers.</summary>
internal sealed class PlanUpdate
{
    private readonly Dictionary<string, JsonElement> _units;
    private readonly Lazy<WrittenJson> _whole;
    private readonly WrittenJson? _changes;

    public PlanUpdate(string incident, StoredPlan stored, PlanUpdate? previous)
    {
        Version = stored.Version;
        var plan = JsonElement.Parse(stored.Json);
        _units = plan.GetProperty("units").EnumerateArray().ToDictionary(IdOf);
        _whole = new Lazy<WrittenJson>(() => Write(incident, plan, before: null));
        _changes = previous?.Version == Version - 1 ? Write(incident, plan, previous._units) : null;
    }

    public int Version { get; }

    public object MessageFor(int versionHeld) => (versionHeld == Version - 1 ? _changes : null) ?? _whole.Value;

    private static string IdOf(JsonElement unit) => unit.GetProperty("unit").GetString()!;

    private static WrittenJson Write(string incident, JsonElement plan, Dictionary<string, JsonElement>? before)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(bytes);
        json.WriteStartObject();
        json.WriteString("incident", incident);
        json.WriteBoolean("whole", before is null);
        foreach (var field in plan.EnumerateObject().Where(field => !field.NameEquals("units")))
        {
            json.WritePropertyName(field.Name);
            json.WriteRawValue(JsonMarshal.GetRawUtf8Value(field.Value), skipInputValidation: true);
        }

        var units = plan.GetProperty("units").EnumerateArray().ToList();
        json.WriteStartArray("unitIds");
        units.ForEach(unit => json.WriteStringValue(IdOf(unit)));
        json.WriteEndArray();
        json.WriteStartArray("units");
        foreach (var unit in units)
        {
            var text = JsonMarshal.GetRawUtf8Value(unit);
            if (before is null || !before.TryGetValue(IdOf(unit), out var old) || !text.SequenceEqual(JsonMarshal.GetRawUtf8Value(old)))
            {
                json.WriteRawValue(text, skipInputValidation: true);
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        return new WrittenJson(bytes.WrittenMemory);
    }

    [JsonConverter(typeof(WrittenJsonConverter))]
    private sealed record WrittenJson(ReadOnlyMemory<byte> Bytes);

    private sealed class WrittenJsonConverter : JsonConverter<WrittenJson>
    {
        public override WrittenJson Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, WrittenJson value, JsonSerializerOptions options) =>
            writer.WriteRawValue(value.Bytes.Span, skipInputValidation: true);
    }
}
