using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Planning.Publishing;
using Operations.Planning.Scenes;
using Operations.Planning.Searching;
using Operations.Roads;
using Operations.Roads.Graphs;
using Operations.Solvers.Search;

namespace Operations.Planning;

/// <summary>The planner of one incident. It keeps distances and routes between calls, and is for one thread at a time.</summary>
public sealed class Planner(RoadNetwork network, PlannerOptions? options = null, Plan? start = null)
{
    // News restarts the search, but only until this many whole budgets are spent unsettled: a steady stream must not starve it.
    private const double MostBudgetsUnsettled = 2;

    private readonly Lazy<TravelTimes> _openRoads = new(() => new TravelTimes(network));
    private readonly Lazy<TravelTimes> _clearedRoads = new(() => new TravelTimes(network));
    private readonly SideWork _sides = new();
    private Plan? _settled = start;
    private Sketch _settledSketch = Sketch.Of(start);
    private Plan? _searched = start;
    private IReadOnlyList<Recall> _recalls = start?.Recalls ?? [];
    private Round? _round;
    private double _budgetsUnsettled;

    public RoadNetwork Network { get; } = network;

    public PlannerOptions Options { get; } = options ?? new PlannerOptions();

    /// <summary>The newest plan. Every plan handed out has the version after the one before it.</summary>
    public Plan? Current { get; private set; } = start;

    internal ExactSolvers Exact { get; init; } = new();

    /// <summary>The time in which a situation of this size should settle: 3 s for a district, up to 18 s for a city.</summary>
    public static TimeSpan SettlingTime(Situation situation) =>
        TimeSpan.FromSeconds(Math.Clamp((situation.Roads.Count + situation.Needs.Count) / 120.0, 3, 18));

    /// <summary>Repairs the current plan for a new situation, at once. With no news the result is settled already.</summary>
    public Plan Replan(Situation situation)
    {
        var before = _round;
        var hasNews = before is null ? Current?.BasedOnSequence != situation.Sequence : News.Between(before.Situation, situation);
        var (round, plan) = Repaired(situation, before?.BestSketch() ?? Sketch.Of(Current), hasNews);
        hasNews |= Current is { Settled: true } && _searched is not null && News.IsOffPlan(Network, situation, _searched, plan);

        var reached = Current is { Settled: true } ? 1 : before?.Progress ?? 0;
        _budgetsUnsettled = Current is { Settled: true } ? 0 : _budgetsUnsettled + (before?.ProgressMade ?? 0);
        round.StartSearch(resumeAt: hasNews && _budgetsUnsettled < MostBudgetsUnsettled ? 0 : reached);
        _round = round;
        var settled = round.IsDone && !_sides.CanImprove;
        return Publish(
            settled && hasNews ? round.ToppedUp(plan, _sides.Plans) : plan,
            settled,
            searched: hasNews || Current is not { Settled: true }
        );
    }

    /// <summary>
    /// Searches on within <paramref name="budget"/>, which covers the whole settling of the situation: pass the same one until
    /// <see cref="Current"/> is settled. Returns as soon as there is a plan worth publishing, and null when the budget is cancelled.
    /// </summary>
    public Plan? Improve(Budget budget) => Improve(budget, publishEarly: true);

    /// <summary>Repairs and improves in one call, for previews and simulations.</summary>
    public Plan Settle(Situation situation, Budget budget) =>
        Replan(situation) is { Settled: false } repaired ? Improve(budget, publishEarly: false) ?? repaired : Current!;

    private Plan? Improve(Budget budget, bool publishEarly)
    {
        if (_round is not { } round || Current is not { Settled: false } current)
        {
            return null;
        }

        try
        {
            while (!round.IsDone && !budget.Cancellation.IsCancellationRequested)
            {
                if (
                    round.Advance(budget, Exact)
                    && publishEarly
                    && (!round.IsDone || _sides.CanImprove)
                    && !budget.Cancellation.IsCancellationRequested
                )
                {
                    return Publish(round.Write(_sides.Plans, topUp: round.IsSmall), settled: false, searched: true);
                }
            }

            var recalls = round.AdviseRecalls(budget);
            _recalls = budget.Cancellation.IsCancellationRequested ? _recalls : recalls;
            _sides.Improve(budget);
            return budget.Cancellation.IsCancellationRequested
                ? null
                : Publish(round.Write(_sides.Plans, topUp: true), settled: true, searched: true);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            round.Abandon(error);
            return Publish(current, settled: true, searched: true);
        }
    }

    /// <summary>An old plan may run over a new blockage, so when a repair fails something plainer must take its place.</summary>
    private (Round Round, Plan Plan) Repaired(Situation situation, Sketch sketch, bool hasNews)
    {
        var scene = new Scene(Network, situation, _openRoads.Value, _clearedRoads.Value);
        var rng = new Rng((Options.Seed * 1_000_003) + (Current?.Version ?? 0));
        Exception? failure = null;
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                var shop = new Workshop(scene, _settledSketch, Options, rng);
                var from = attempt < 2 ? sketch : Sketch.Of(null);
                _sides.Repair(attempt == 0 ? new SideContext(Network, _openRoads.Value, situation, Current, Options) : null);
                var draft = attempt < 3 ? Repair.From(from, shop) : Repair.Idle(shop);
                var round = new Round(shop, from, draft, failure, hasNews ? null : _round?.Conflicting);
                return (round, round.Write(_sides.Plans, topUp: hasNews && round.IsSmall && attempt < 2));
            }
            catch (Exception error) when (attempt < 3 && error is not OutOfMemoryException)
            {
                failure ??= error;
            }
        }
    }

    private Plan Publish(Plan plan, bool settled, bool searched)
    {
        Current = plan with
        {
            Version = (Current?.Version ?? 0) + 1,
            Settled = settled,
            Recalls = [.. _recalls.Where(recall => _round!.Situation.Units.Any(unit => unit.Id == recall.Unit && unit.Job == recall.Job))],
            Changes = PlanChanges.Between(_settled?.Units ?? [], plan.Units, _round!.Situation),
            SearchFailure = _round.Failure is { } failure ? $"{failure.GetType().Name}: {failure.Message}" : null,
        };
        (_settled, _settledSketch) = settled ? (Current, _round.BestSketch()) : (_settled, _settledSketch);
        _searched = settled && searched ? Current : _searched;
        return Current;
    }
}
