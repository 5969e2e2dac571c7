using System.Text.Json;
using Operations.Incidents.Events;
using Operations.Incidents.Intake;
using Operations.Incidents.Ledger;
using Operations.Roads;
using Operations.Server.Reports;

namespace Operations.Server.Incidents;

/// <summary>An incident as this node holds it in memory, and the only way to write to it.</summary>
public sealed class LiveIncident
{
    private readonly GroupCommit _commits;
    private readonly TimeProvider _clock;

    internal LiveIncident(string id, RoadNetwork network, IncidentLog log, GroupCommit commits, TimeProvider clock)
    {
        (Id, Network, Log, _commits, _clock) = (id, network, log, commits, clock);
        Intake = new ReportIntake(network, (IncidentOpened)Ledger[1]);
    }

    public string Id { get; }

    public RoadNetwork Network { get; }

    public IncidentLedger Ledger => Log.Ledger;

    public ReportIntake Intake { get; }

    internal IncidentLog Log { get; }

    /// <summary>Checks reports, and answers once all but the rejected are on disk.</summary>
    /// <param name="source">The import or feed that they came with.</param>
    public async Task<ReportsAnswer> ReportAsync(IReadOnlyList<JsonElement> reports, string sender, string? source = null)
    {
        var receivedAt = _clock.GetUtcNow();
        var read = reports.Select(report => Intake.Read(report, sender, receivedAt)).ToArray();
        var events = read.Select(result => result.Event).OfType<IncidentEvent>();
        var stored = await AppendAsync([.. source is null ? events : events.Select(entry => entry with { Source = source })]);

        var outcomes = new Queue<ReportResult>(stored.Results);
        return stored with { Results = [.. read.Select(ResultOf)] };

        ReportResult ResultOf(IntakeResult report) =>
            (report.Event is null ? null : outcomes.Dequeue()) switch
            {
                null => new ReportResult(report.Id, ReportStatus.Rejected, Reason: report.Reason),
                { Status: ReportStatus.Duplicate } duplicate => duplicate,
                var outcome => outcome with { Reason = report.Reason },
            };
    }

    /// <summary>Stores those events whose ids are new, all or none, and answers once they are on disk.</summary>
    /// <param name="conflict">Runs on the whole log while nobody else can write to it. A text that it returns refuses the events, with 409.</param>
    public Task<ReportsAnswer> AppendAsync(IReadOnlyList<IncidentEvent> events, Func<IncidentLedger, string?>? conflict = null) =>
        events.Count == 0
            ? Task.FromResult(new ReportsAnswer(Ledger.Sequence, []))
            : _commits.SubmitAsync(new Submission(events, conflict));
}
