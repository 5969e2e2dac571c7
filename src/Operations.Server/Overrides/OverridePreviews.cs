using Microsoft.AspNetCore.Http;
using Operations.Incidents.Situations;
using Operations.Planning;
using Operations.Planning.Plans;
using Operations.Server.Desk;
using Operations.Server.Plans;
using Operations.Solvers.Search;

namespace Operations.Server.Overrides;

/// <param name="Sequence">The newest event that it takes account of; send it back with the override.</param>
/// <param name="Violations">What the plan would leave undone, or could not obey, that it does not already.</param>
internal sealed record OverridePreview(
    long Sequence,
    Score Before,
    Score After,
    IReadOnlyList<Problem> Violations,
    IReadOnlyList<PlanChange> Changes
);

/// <summary>
/// Prices an override by planning with it on the side. One runs at a time, so that previews cannot starve the live planners.
/// </summary>
internal sealed class OverridePreviews(PlanStore plans) : IDisposable
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    private readonly SemaphoreSlim _turn = new(1);

    public async Task<OverridePreview> PriceAsync(DeskCall call, OverrideRequest request)
    {
        var decision = request.ToEvent(call, call.Situation());
        if (!await _turn.WaitAsync(LongestWait, call.Cancel))
        {
            throw new RefusedException(StatusCodes.Status503ServiceUnavailable, "Too many previews are waiting. Try again in a moment.");
        }

        try
        {
            var current = await call.NewestPlanAsync(plans);
            var (without, with) = (call.Situation(), call.Ledger.Suppose(decision, call.Now));
            return await Task.Factory.StartNew(
                () => Price(new Planner(call.Incident.Network, start: current), without, with, call.Cancel),
                call.Cancel,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
        finally
        {
            _turn.Release();
        }
    }

    public void Dispose() => _turn.Dispose();

    /// <summary>
    /// The plan without the override is settled first, or what the search finds anyway would pass for the override's gain.
    /// </summary>
    private static OverridePreview Price(Planner planner, Situation without, Situation with, CancellationToken cancel)
    {
        var searchTime = Planner.SettlingTime(without) / 4;
        var before = planner.Settle(without, Budget.OfTime(searchTime, cancel));
        var after = planner.Settle(with, Budget.OfTime(searchTime, cancel));
        var violations = after.Problems.ExceptBy(before.Problems.Select(problem => (problem.Subject, problem.Kind)), problem =>
            (problem.Subject, problem.Kind)
        );
        return new OverridePreview(without.Sequence, before.Score, after.Score, [.. violations], after.Changes);
    }
}
