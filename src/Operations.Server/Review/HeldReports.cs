using System.Text.Json;
using Operations.Incidents.Events;
using Operations.Roads;
using Operations.Server.Desk;
using Operations.Server.Reports;

namespace Operations.Server.Review;

/// <param name="Report">The id of a held report.</param>
/// <param name="Fields">An object with the report's fields that are to change: road, node, at, observedAt and so on.</param>
internal sealed record Placement(string Report, JsonElement Fields);

internal static class HeldReports
{
    private static readonly string[] PlaceFields = ["road", "roads", "geometry", "node", "place", "at"];

    /// <summary>
    /// Sends the report again with a dispatcher's corrections. It keeps its time, so it cannot outvote what was reported since.
    /// </summary>
    public static Task<ReportsAnswer> PlaceAsync(DeskCall call, Placement placement)
    {
        if (call.Ledger.SequenceOf(placement.Report) is not { } sequence || call.Ledger[sequence] is not ReportHeld held)
        {
            throw RefusedException.NotFound($"report: no report '{placement.Report}' is held.");
        }

        var result = call.Incident.Intake.Read(Corrected(held, placement.Fields), call.Caller.Name, call.Now);
        if (result.Event is null or ReportHeld)
        {
            throw new BadInputException(result.Reason!);
        }

        var placed = result.Event with { Source = held.Source };
        if (!placement.Fields.TryGetProperty("observedAt", out _))
        {
            var clockTime =
                held.Undated == true && call.Ledger.Settings.Clock == IncidentClock.Reports
                    ? call.Ledger.KnownAt(sequence)
                    : held.ObservedAt;
            var clockHadStarted = clockTime != held.ObservedAt && clockTime != call.Ledger[1].ObservedAt;
            placed = placed with
            {
                ObservedAt = clockTime,
                Undated = clockHadStarted ? null : held.Undated,
                SuspectObservedAt = held.SuspectObservedAt,
            };
        }

        return call.Incident.AppendAsync([placed], ledger =>
            ledger.IsRetracted(held.Id, ledger.Sequence) ? "report: someone has placed or discarded it already." : null
        );
    }

    private static JsonElement Corrected(ReportHeld held, JsonElement fields)
    {
        if (fields.ValueKind != JsonValueKind.Object)
        {
            throw new BadInputException("fields: must be an object.");
        }

        // A position that was only ambiguous still says which part of the chosen road is meant.
        var moved = PlaceFields.Any(name => fields.TryGetProperty(name, out _));
        var dropped = moved ? PlaceFields.Where(name => name != "at" || held.Cause != HoldCause.Ambiguous).ToArray() : [];
        var report = held.Original.EnumerateObject().Where(field => !dropped.Contains(field.Name)).Concat(fields.EnumerateObject());

        // Of a field that comes twice the last counts.
        var own = $"\"id\":\"{DeskCall.NewId("placed")}\",\"replaces\":{JsonSerializer.Serialize(held.Id)}";
        return JsonElement.Parse($"{{{string.Join(',', report.Select(field => field.ToString()))},{own}}}");
    }
}
