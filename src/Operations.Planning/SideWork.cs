using Operations.Planning.Hauling;
using Operations.Planning.Sweeps;
using Operations.Solvers.Search;

namespace Operations.Planning;

/// <summary>The plans of scouts and haulers. They are searched after those of crews and trucks, on a budget of their own.</summary>
internal sealed class SideWork
{
    private const double ShareOfBudget = 0.5;

    private readonly ISidePlanner[] _planners = [new SweepPlanner(), new HaulPlanner()];
    private SidePlan[] _plans = [];

    public IReadOnlyList<SidePlan> Plans => _plans;

    public bool CanImprove => Array.Exists(_plans, plan => plan.CanImprove);

    /// <summary>With no context, scouts and haulers are left idle.</summary>
    public void Repair(SideContext? context) =>
        _plans = context is null ? [] : Array.ConvertAll(_planners, planner => planner.Repair(context));

    public void Improve(Budget whole)
    {
        var share = ShareOfBudget / Math.Max(1, _plans.Count(plan => plan.CanImprove));
        for (var side = 0; side < _plans.Length && !whole.Cancellation.IsCancellationRequested; side++)
        {
            if (_plans[side].CanImprove)
            {
                _plans[side] = _planners[side].Improve(whole.Extra(share)) ?? _plans[side];
                _plans[side] = whole.Cancellation.IsCancellationRequested ? _plans[side] : _plans[side] with { CanImprove = false };
            }
        }
    }
}
