using System.Runtime.InteropServices;
using System.Text.Json;

namespace Operations.Incidents.Intake;

/// <summary>Some valid JSON cannot be stored in PostgreSQL, and would fail the whole write that it shares with other reports.</summary>
public static class StorableJson
{
    public static bool IsStorable(JsonElement value) => IsStorable(value, levelsLeft: 24);

    /// <summary>Names the first field that cannot be stored, and why.</summary>
    internal static string? FaultIn(JsonElement report)
    {
        if (JsonMarshal.GetRawUtf8Value(report).Length > ReportLimits.MostBytes)
        {
            return $"report: is larger than {ReportLimits.MostBytes / 1_000_000} MB.";
        }

        var field = report
            .EnumerateObject()
            .Where(field => !IsStorable(field))
            .Select(field => Readable(() => field.Name) ?? "report")
            .FirstOrDefault();
        return field is null ? null : $"{field}: holds a NUL character, broken Unicode, a number out of range or too many levels.";
    }

    /// <summary>The text, or null when it is not valid Unicode or has a NUL.</summary>
    internal static string? Readable(Func<string?> read)
    {
        try
        {
            return read() is { } text && !text.Contains('\0') ? text : null;
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }

    private static bool IsStorable(JsonProperty field, int levelsLeft = 16) =>
        Readable(() => field.Name) is not null && IsStorable(field.Value, levelsLeft);

    private static bool IsStorable(JsonElement value, int levelsLeft) =>
        levelsLeft > 0
        && value.ValueKind switch
        {
            JsonValueKind.Object => value.EnumerateObject().All(field => IsStorable(field, levelsLeft - 1)),
            JsonValueKind.Array => value.EnumerateArray().All(item => IsStorable(item, levelsLeft - 1)),
            JsonValueKind.String => Readable(value.GetString) is not null,
            JsonValueKind.Number => value.TryGetDouble(out var number)
                && double.IsFinite(number)
                && IsShort(JsonMarshal.GetRawUtf8Value(value)),
            _ => true,
        };

    private static bool IsShort(ReadOnlySpan<byte> number) =>
        number.Length <= 100 && (number.IndexOfAny("eE"u8) is var exponent && exponent < 0 || number.Length - exponent <= 5);
}
