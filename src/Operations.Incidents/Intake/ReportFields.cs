using System.Globalization;
using System.Text.Json;
using Operations.Incidents.Events;

namespace Operations.Incidents.Intake;

/// <summary>
/// Reads one report's fields. It notes the first fault and the first reason to hold, and carries on with a harmless value,
/// so that each type of report reads as one expression. A field that is null counts as left out.
/// </summary>
internal sealed class ReportFields(JsonElement report, string zone)
{
    public string? Fault { get; private set; }

    public Hold? Hold { get; private set; }

    public JsonElement? this[string field] =>
        report.TryGetProperty(field, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;

    public T? Refuse<T>(string field, string problem)
    {
        Fault ??= $"{field}: {problem}";
        return default;
    }

    public void HoldFor(HoldCause cause, string reason, IReadOnlyList<Candidate>? candidates = null) =>
        Hold ??= new Hold(cause, reason, candidates ?? []);

    public string Id(string field) => OptionalId(field) ?? Refuse<string>(field, "is required.") ?? "";

    public string? OptionalId(string field) =>
        Text(field, ReportLimits.IdLength) switch
        {
            null => null,
            var id when string.IsNullOrWhiteSpace(id) => Refuse<string>(field, "is empty."),
            var id when id.Any(char.IsControl) => Refuse<string>(field, "has a control character."),
            var id => id,
        };

    public string? Text(string field, int longest = ReportLimits.NameLength) =>
        this[field] is { } value ? TextOf(value, field, longest) : null;

    public IReadOnlyList<string>? Texts(string field, int most) =>
        this[field] switch
        {
            null => null,
            { ValueKind: JsonValueKind.Array } list when list.GetArrayLength() <= most =>
            [
                .. list.EnumerateArray().Select(item => TextOf(item, field, ReportLimits.NameLength) ?? "").Distinct(),
            ],
            _ => Refuse<string[]>(field, $"must be a list of at most {most} texts."),
        };

    public double Quantity(string field) => Number(field, 0, ReportLimits.MostQuantity) ?? Refuse<double>(field, "is required.");

    public double? Number(string field, double least, double most) =>
        this[field] switch
        {
            null => null,
            { ValueKind: JsonValueKind.Number } value when value.GetDouble() is var number && number >= least && number <= most => number,
            _ => Refuse<double?>(
                field,
                string.Create(CultureInfo.InvariantCulture, $"must be a number from {least:0.######} to {most:0.######}.")
            ),
        };

    public int? Whole(string field, int least, int most) =>
        Number(field, least, most) switch
        {
            null => null,
            { } number when double.IsInteger(number) => (int)number,
            _ => Refuse<int?>(field, "must be a whole number."),
        };

    public bool Flag(string field) =>
        this[field]?.ValueKind switch
        {
            null or JsonValueKind.False => false,
            JsonValueKind.True => true,
            _ => Refuse<bool>(field, "must be true or false."),
        };

    public T? Choice<T>(string field)
        where T : struct, Enum => Text(field) is { } text ? ChoiceOf<T>(text, field) : null;

    public T? ChoiceOf<T>(string? text, string field)
        where T : struct, Enum =>
        Enum.GetNames<T>().Contains(text, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(text!, ignoreCase: true)
            : Refuse<T?>(field, $"must be one of {string.Join(", ", Enum.GetNames<T>().Select(JsonNamingPolicy.CamelCase.ConvertName))}.");

    /// <summary>A time to plan by, such as a deadline.</summary>
    public DateTimeOffset? Time(string field) =>
        AnyTime(field) switch
        {
            { Year: < 1971 or > 2200 } => Refuse<DateTimeOffset?>(field, "must lie between the years 1971 and 2200."),
            var time => time,
        };

    /// <summary>In UTC. A time without an offset is the incident's local time.</summary>
    public DateTimeOffset? AnyTime(string field)
    {
        if (Text(field) is not { } text)
        {
            return null;
        }

        var moments = IncidentTime.Read(text, zone, out var doubt);
        if (moments is null)
        {
            return Refuse<DateTimeOffset?>(field, doubt);
        }

        if (moments is [var only])
        {
            return only;
        }

        HoldFor(HoldCause.AmbiguousTime, $"{field}: {doubt}");
        return null;
    }

    private string? TextOf(JsonElement value, string field, int longest) =>
        value.ValueKind != JsonValueKind.String ? Refuse<string>(field, "must be text.")
        : value.GetString() is { } text && text.Length <= longest ? text
        : Refuse<string>(field, $"is longer than {longest} characters.");
}

internal sealed record Hold(HoldCause Cause, string Reason, IReadOnlyList<Candidate> Candidates);
