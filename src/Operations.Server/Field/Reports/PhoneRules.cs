using System.Text.Json;
using System.Text.RegularExpressions;
using Operations.Incidents.Events;
using Operations.Incidents.Ledger;

namespace Operations.Server.Field.Reports;

/// <summary>What a phone may say: what its own unit does and sees. It cannot change a unit's make-up, a stock, or anybody else's report.</summary>
internal static partial class PhoneRules
{
    private static readonly string[] CommonFields = ["id", "type", "observedAt", "note", "unit"];

    private static readonly Dictionary<string, string[]> FieldsByType = new()
    {
        [nameof(OrderAnswered)] = ["order", "state", "reason"],
        [nameof(UnitReported)] = ["at", "node", "activity", "job", "availableAt"],
        [nameof(RoadBlocked)] = ["road", "at", "cause", "clearingMinutes", "photo"],
        [nameof(RoadClosed)] = ["road", "at", "cause", "photo"],
        [nameof(RoadCleared)] = ["road"],
        [nameof(RoadsSeen)] = ["roads"],
        [nameof(ReliefLoaded)] = ["site", "commodity", "quantity"],
        [nameof(ReliefDelivered)] = ["need", "quantity"],
        [nameof(DebrisHauled)] = ["road", "site", "cubicMetres"],
        [nameof(SiteReported)] = ["site", "kind", "name", "at", "people"],
        [nameof(NeedReported)] = ["need", "site", "commodity", "quantity", "priority", "photo"],
        [nameof(ReportRetracted)] = ["report"],
    };

    /// <summary>Why a report that is well formed is still refused, or null.</summary>
    public static string? FaultOf(JsonElement report, Phone phone, IncidentLedger ledger)
    {
        var (id, type) = (Text(report, "id"), Text(report, "type") ?? "");
        if (!FieldsByType.TryGetValue(type, out var fields))
        {
            return $"type: a phone may send {string.Join(", ", FieldsByType.Keys)}.";
        }

        var names = report.EnumerateObject().Select(field => field.Name).ToList();
        if (names.FirstOrDefault(name => !CommonFields.Contains(name) && !fields.Contains(name)) is { } forbidden)
        {
            return $"{forbidden}: a phone may not set this.";
        }

        return type switch
        {
            _ when !IsPhoneId(id) => "id: must be field- and 24 hexadecimal digits, so that it cannot take one that others would choose.",
            _ when Text(report, "unit") != phone.Unit => $"unit: this phone reports as '{phone.Unit}' only.",
            _ when Text(report, "photo") is { } photo && photo != id => "photo: must be the report's own id.",
            nameof(SiteReported) when Text(report, "site") != id => "site: a phone can only add a site, named by the report's own id.",
            nameof(SiteReported) when Text(report, "kind") is not ("settlement" or "shelter") => "kind: must be settlement or shelter.",
            nameof(NeedReported) when Text(report, "need") != id => "need: a phone can only add a need, named by the report's own id.",
            nameof(ReportRetracted) when !IsOwn(Text(report, "report"), phone, ledger) =>
                "report: a phone can undo only its own unit's reports.",
            _ => null,
        };
    }

    /// <summary>One that is not stored yet may be in the same batch; its id is random, so it can be nobody else's.</summary>
    private static bool IsOwn(string? id, Phone phone, IncidentLedger ledger) =>
        IsPhoneId(id) && (ledger.SequenceOf(id!) is not { } sequence || ledger[sequence].Sender == phone.Sender);

    private static bool IsPhoneId(string? id) => id is not null && PhoneId().IsMatch(id);

    private static string? Text(JsonElement report, string field) =>
        report.TryGetProperty(field, out var value) && value.ValueKind is JsonValueKind.String ? value.GetString() : null;

    [GeneratedRegex(@"\Afield-[0-9a-f]{24}\z")]
    private static partial Regex PhoneId();
}
