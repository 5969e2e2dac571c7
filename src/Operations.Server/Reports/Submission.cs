using Operations.Incidents.Events;
using Operations.Incidents.Ledger;

namespace Operations.Server.Reports;

/// <summary>One caller's events on their way to the disk.</summary>
internal sealed record Submission(IReadOnlyList<IncidentEvent> Events, Func<IncidentLedger, string?>? Conflict)
{
    public TaskCompletionSource<ReportsAnswer> Answer { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
}
