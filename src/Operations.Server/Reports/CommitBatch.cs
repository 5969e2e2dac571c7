using Operations.Incidents.Events;
using Operations.Incidents.Ledger;

namespace Operations.Server.Reports;

/// <summary>Decides which events of one commit are new, and what each caller is told once they are on disk.</summary>
internal sealed class CommitBatch(IReadOnlyList<Submission> submissions, IncidentLedger ledger)
{
    private readonly Dictionary<string, long> _sequences = [];
    private readonly List<IncidentEvent> _fresh = [];
    private readonly List<(Submission Submission, ReportResult[] Results)> _decided = [];
    private long _sequence;

    public IEnumerable<ReportResult> Results => _decided.SelectMany(entry => entry.Results);

    /// <summary>The events to append to a log that ends at <paramref name="sequence"/>.</summary>
    public IncidentEvent[] Decide(long sequence)
    {
        _sequence = sequence;
        foreach (var submission in submissions.Where(submission => !submission.Answer.Task.IsCompleted && Passes(submission)))
        {
            _decided.Add((submission, [.. submission.Events.Select(Place)]));
        }

        return [.. _fresh];
    }

    public void Acknowledge()
    {
        foreach (var (submission, results) in _decided)
        {
            submission.Answer.SetResult(new ReportsAnswer(ledger.Sequence, results));
        }
    }

    /// <summary>A resend is not checked again: its own first copy would be the conflict.</summary>
    private bool Passes(Submission submission)
    {
        try
        {
            if (
                submission.Conflict is null
                || submission.Events.All(entry => ledger.SequenceOf(entry.Id) is not null)
                || submission.Conflict(ledger) is not { } conflict
            )
            {
                return true;
            }

            submission.Answer.SetException(RefusedException.Conflict(conflict));
        }
        catch (Exception error)
        {
            submission.Answer.SetException(error);
        }

        return false;
    }

    private ReportResult Place(IncidentEvent entry)
    {
        if ((ledger.SequenceOf(entry.Id) ?? _sequences.GetValueOrDefault(entry.Id)) is > 0 and var first)
        {
            return new ReportResult(entry.Id, ReportStatus.Duplicate, first);
        }

        _fresh.Add(entry);
        _sequences.Add(entry.Id, ++_sequence);
        return new ReportResult(entry.Id, entry is ReportHeld ? ReportStatus.Held : ReportStatus.Accepted, _sequence);
    }
}
