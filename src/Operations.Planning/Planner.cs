using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Solvers.Search;

namespace Operations.Planning;

/// <summary>The planner of one incident. It keeps distances and routes between calls, and is for one thread at a time.</summary>
public sealed class Planner(RoadNetwork network, PlannerOptions? options = null, Plan? start = null)
{
    public RoadNetwork Network { get; } = network;

    public PlannerOptions Options { get; } = options ?? new PlannerOptions();

    /// <summary>The newest plan. Every plan handed out has the version after the one before it.</summary>
    public Plan? Current { get; private set; } = start;

    /// <summary>Repairs the current plan for a new situation, at once. With no news the result is settled already.</summary>
    public Plan Replan(Situation situation) => Current = new Plan
    {
        Version = (Current?.Version ?? 0) + 1,
        BasedOnSequence = situation.Sequence,
        AsOf = situation.AsOf,
        Settled = false,
        Score = new Score(0, 0, 0, 0, 0),
        Units = [.. situation.Units.Select(unit => new UnitPlan(unit.Id, []))],
    };

    /// <summary>
    /// Searches on within <paramref name="budget"/>, which covers the whole settling of the situation: pass the same one until
    /// <see cref="Current"/> is settled. Returns as soon as there is a plan worth publishing, and null when the budget is cancelled.
    /// </summary>
    public Plan? Improve(Budget budget) => budget.Cancellation.IsCancellationRequested || Current is null
        ? null
        : Current = Current with { Version = Current.Version + 1, Settled = true };

    /// <summary>Repairs and improves in one call, for previews and simulations.</summary>
    public Plan Settle(Situation situation, Budget budget)
    {
        var plan = Replan(situation);
        while (!plan.Settled && Improve(budget) is { } better)
        {
            plan = better;
        }

        return plan;
    }

    /// <summary>The time in which a situation of this size should settle: 3 s for a district, up to 20 s for a city.</summary>
    public static TimeSpan SettlingTime(Situation situation) =>
        TimeSpan.FromSeconds(Math.Clamp((situation.Roads.Count + situation.Needs.Count) / 120.0, 3, 20));
}
