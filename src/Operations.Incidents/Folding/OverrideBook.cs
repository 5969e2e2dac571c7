using Operations.Incidents.Orders;

namespace Operations.Incidents.Folding;

/// <summary>The overrides in force, oldest first.</summary>
internal sealed class OverrideBook(OverrideBook? from = null)
{
    private readonly List<Override> _overrides = from is null ? [] : [.. from._overrides];

    public IReadOnlyList<Override> All => _overrides;

    /// <summary>A decision takes the place of the earlier ones that it repeats or contradicts.</summary>
    public void Add(Override decision)
    {
        _overrides.RemoveAll(earlier =>
            (earlier.Kind, decision.Kind) switch
            {
                (OverrideKind.Priority, _) or (_, OverrideKind.Priority) => earlier.Kind == decision.Kind && earlier.Site == decision.Site,
                _ when earlier.Job != decision.Job => false,
                (OverrideKind.Recall, _) or (_, OverrideKind.Recall) => earlier.Unit == decision.Unit,
                (OverrideKind.Forbid, OverrideKind.Forbid) => earlier.Unit == decision.Unit,
                (OverrideKind.Forbid, _) or (_, OverrideKind.Forbid) => earlier.Unit is null
                    || decision.Unit is null
                    || earlier.Unit == decision.Unit,
                _ => true,
            }
        );
        _overrides.Add(decision);
    }

    /// <summary>What was decided about one blockage does not bind the next on the same road.</summary>
    public void DropClearings(Func<Job, bool> outstanding) =>
        _overrides.RemoveAll(decision => decision.Job is { Kind: JobKind.Clear } job && !outstanding(job));

    public void EndRecalls(string unit, Job? nextJob) =>
        _overrides.RemoveAll(decision => decision.Kind == OverrideKind.Recall && decision.Unit == unit && decision.Job != nextJob);

    /// <summary>Whether a decision has lifted a unit's commitment to a job.</summary>
    public bool Frees(string unit, Job job) =>
        _overrides.Exists(decision =>
            decision.Job == job
            && decision.Kind switch
            {
                OverrideKind.Forbid or OverrideKind.Recall => (decision.Unit ?? unit) == unit,
                _ => decision.Unit != unit,
            }
        );
}
