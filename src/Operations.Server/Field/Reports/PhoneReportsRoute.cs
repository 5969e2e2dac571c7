using System.Security.Claims;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Operations.Incidents.Events;
using Operations.Incidents.Intake;
using Operations.Roads;
using Operations.Server.Incidents;
using Operations.Server.Reports;

namespace Operations.Server.Field.Reports;

/// <param name="SentAt">By the clock that dated the reports.</param>
/// <param name="Reports">In the order in which they were made.</param>
/// <param name="After">The id of the report that this phone sent last.</param>
internal sealed record PhoneBatch(DateTimeOffset SentAt, IReadOnlyList<JsonElement> Reports, string? After = null);

internal static class PhoneReportsRoute
{
    private const int MostReports = 200;

    public static void Map(IEndpointRouteBuilder field) => field.MapPost("reports", TakeAsync);

    private static async Task<ReportsAnswer> TakeAsync(
        PhoneBatch batch,
        ClaimsPrincipal user,
        IncidentStore incidents,
        TimeProvider time,
        CancellationToken cancel
    )
    {
        if (batch.Reports.Count > MostReports)
        {
            throw new BadInputException($"reports: send at most {MostReports} at once.");
        }

        // Read before waiting for anything: the phone's clock is compared with it.
        var (phone, now) = (Phone.Of(user), time.GetUtcNow());
        var incident = await incidents.GetAsync(phone.Incident, cancel);
        var clock = new PhoneClock(batch.SentAt, now);
        if (StoredAs(batch.After, incident) is { } last && last.Sender == phone.Sender)
        {
            clock.Follow(last);
        }

        var read = batch.Reports.Select(report => Dated(Vetted(report, phone, incident, now), clock, incident, now)).ToList();
        var stored = await incident.AppendAsync([.. read.Select(result => result.Event).OfType<IncidentEvent>()]);
        var results = new Queue<ReportResult>(stored.Results);
        return stored with { Results = [.. read.Select(ResultOf)] };

        ReportResult ResultOf(IntakeResult report) =>
            report.Event is null ? new ReportResult(report.Id, ReportStatus.Rejected, Reason: report.Reason) : results.Dequeue();
    }

    private static IntakeResult Vetted(JsonElement report, Phone phone, LiveIncident incident, DateTimeOffset now)
    {
        var read = incident.Intake.Read(report, phone.Sender, now);
        return read.Event is not null && PhoneRules.FaultOf(report, phone, incident.Ledger) is { } fault
            ? new IntakeResult(read.Id, null, fault)
            : read;
    }

    private static IntakeResult Dated(IntakeResult read, PhoneClock clock, LiveIncident incident, DateTimeOffset now)
    {
        if (read.Event is not { } report)
        {
            return read;
        }

        if (StoredAs(report.Id, incident) is { } resent)
        {
            clock.Follow(resent);
            return read;
        }

        // A phone's time would drag an exercise to today.
        return read with
        {
            Event =
                incident.Ledger.Settings.Clock is IncidentClock.Reports
                    ? report with
                    {
                        ObservedAt = now,
                        Undated = true,
                        SuspectObservedAt = null,
                    }
                    : clock.Correct(report),
        };
    }

    private static IncidentEvent? StoredAs(string? id, LiveIncident incident) =>
        id is not null && incident.Ledger.SequenceOf(id) is { } sequence ? incident.Ledger[sequence] : null;
}
