using System.Globalization;
using System.Text.Json;
using Operations.Incidents.Events;
using Operations.Roads;

namespace Operations.Incidents.Intake;

/// <summary>
/// Turns a sender's report into an event, holds it for a dispatcher, or rejects it. It knows nothing of other reports, since their
/// order of arrival must not matter, and so it is safe for many threads.
/// </summary>
public sealed class ReportIntake(RoadNetwork network, IncidentOpened incident)
{
    /// <summary>A phone that is ahead by more than this could outvote reports that are really later.</summary>
    private static readonly TimeSpan ClockDrift = TimeSpan.FromMinutes(2);

    public IntakeResult Read(JsonElement report, string sender, DateTimeOffset receivedAt)
    {
        if (report.ValueKind != JsonValueKind.Object)
        {
            return new IntakeResult(null, null, "report: must be a JSON object.");
        }

        if (StorableJson.FaultIn(report) is { } unstorable)
        {
            return new IntakeResult(
                StorableJson.Readable(() => report.TryGetProperty("id", out var given) ? given.GetString() : null),
                null,
                unstorable
            );
        }

        var fields = new ReportFields(report, incident.TimeZone);
        var id = fields.Id("id");
        var read = ReportTypes.Read(
            fields,
            new ReportPlaces(network, fields, fromPhone: sender.StartsWith("unit:", StringComparison.Ordinal))
        );
        var claimed = fields.AnyTime("observedAt");
        var trusted = claimed is { } time && CanBeRight(time, receivedAt) ? claimed : null;
        if (read is not null && fields.Hold is { } hold)
        {
            read = new ReportHeld(report.Clone(), hold.Cause, hold.Reason, hold.Candidates) { Id = id, ObservedAt = default };
        }

        var stamped = read is null
            ? null
            : read with
            {
                Id = id,
                ObservedAt = trusted ?? receivedAt,
                ReceivedAt = receivedAt,
                Sender = sender,
                Undated = trusted is null ? true : null,
                SuspectObservedAt = trusted is null ? claimed : null,
                Note = fields.Text("note", ReportLimits.NoteLength),
                Replaces = fields.OptionalId("replaces"),
                Source = fields.OptionalId("source"),
                Photo = fields.OptionalId("photo"),
            };
        CheckRetraction(stamped, fields);
        return fields.Fault is { } fault
            ? new IntakeResult(id.Length > 0 ? id : null, null, fault)
            : new IntakeResult(id, stamped, fields.Hold?.Reason ?? ClockWarning(stamped?.SuspectObservedAt));
    }

    private static void CheckRetraction(IncidentEvent? report, ReportFields fields)
    {
        if (report is ReportRetracted retraction && retraction.Report == report.Id)
        {
            fields.Refuse<string>("report", "names the retraction itself.");
        }
        else if (report is { Replaces: not null } && (report.Replaces == report.Id || report is ReportRetracted))
        {
            fields.Refuse<string>("replaces", "must name another report, and cannot be part of a retraction.");
        }
    }

    private static string? ClockWarning(DateTimeOffset? suspect) =>
        suspect is { } time
            ? string.Create(
                CultureInfo.InvariantCulture,
                $"observedAt: {time:u} cannot be right, so the time of receipt is used. Check the sender's clock."
            )
            : null;

    /// <summary>A clock that has lost its setting starts again in 1970, 1980 or 2000. An exercise may be set in any other year.</summary>
    private bool CanBeRight(DateTimeOffset observedAt, DateTimeOffset receivedAt) =>
        incident.Clock == IncidentClock.Reports
            ? observedAt.Year > 1970 && observedAt.Year <= receivedAt.Year + 20
            : observedAt.Year > 2000 && observedAt <= receivedAt + ClockDrift;
}
