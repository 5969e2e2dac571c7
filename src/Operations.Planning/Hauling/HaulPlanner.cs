using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Solvers.Search;

namespace Operations.Planning.Hauling;

/// <summary>Gives the haulers trips within their capacity from the piles of debris to the dumps.</summary>
internal sealed class HaulPlanner : ISidePlanner
{
    private const int LeastGainSeconds = 300;
    private const double LeastGainShare = 0.03;

    private SideContext? _context;
    private HaulSchedule? _schedule;
    private IReadOnlyList<UnitPlan>? _plans;
    private bool _wantsSearch;

    // Until the first search, the haulers have been shown nothing worth keeping.
    private bool _rough;

    public SidePlan Repair(SideContext context)
    {
        var (before, scene) = (_context, new HaulScene(context));
        var (steps, previous) = (new HaulSteps(scene, context.OpenRoads), _plans ?? context.Previous?.Units ?? []);
        var wanted = Array.ConvertAll(scene.Haulers, unit => steps.TripsOf(previous.FirstOrDefault(plan => plan.Unit == unit.Id)));
        var kept = new HaulSchedule(scene, wanted);
        var keptCount = kept.Trips.Sum(trips => trips.Count);
        var hasNews = before is null
            ? context.Previous?.Settled != true
            : !ShutRoads(before).SequenceEqual(ShutRoads(context)) || !Parties(_schedule!.Scene).SequenceEqual(Parties(scene));
        (_context, _schedule) = (context, TripDispatch.Complete(kept, []));
        var count = _schedule.Trips.Sum(trips => trips.Count(trip => trip.Loads.Count > 0));
        var someoneIdles =
            count > scene.Haulers.Length && _schedule.Trips.Zip(wanted).Any(pair => pair.First.Count == 0 && pair.Second.Count > 0);
        _rough |= keptCount == 0;
        _wantsSearch = count > 0 && (_wantsSearch || hasNews || someoneIdles || _schedule.Trips.Sum(trips => trips.Count) > keptCount);
        return Publish();
    }

    public SidePlan? Improve(Budget budget)
    {
        if (!_wantsSearch)
        {
            return null;
        }

        var (present, options) = (_schedule!, _context!.Options);
        var found = new HaulSearch(present.Scene, options.Seed).Improve(present, keepFirstTrips: !_rough, budget);
        var leastGain = _rough ? 0 : options.ChangePrice * Math.Max(LeastGainSeconds, LeastGainShare * present.Seconds);
        _wantsSearch = budget.Cancellation.IsCancellationRequested;
        _rough &= _wantsSearch;
        if (found == present || (present.Left.Sum() - found.Left.Sum() < 0.001 && present.Seconds - found.Seconds <= leastGain))
        {
            return null;
        }

        _schedule = found;
        return Publish();
    }

    private static IEnumerable<RoadId> ShutRoads(SideContext context) => context.Situation.Roads.Select(condition => condition.Road);

    private static IEnumerable<(string, double, double)> Parties(HaulScene scene) =>
        [
            .. scene.Haulers.Select(unit => (unit.Id, unit.Pace, unit.CapacityCubicMetres)),
            .. scene.Dumps.Select(dump => (dump.Id, (double)dump.Node.Index, 0.0)),
        ];

    private SidePlan Publish()
    {
        var (scene, steps) = (_schedule!.Scene, new HaulSteps(_schedule.Scene, _context!.OpenRoads));
        _plans = [.. scene.Haulers.Zip(_schedule.Trips, steps.PlanOf)];
        return new SidePlan(_plans, [.. HaulProblems.Of(_schedule), .. scene.Rules.Violations(_plans)], _wantsSearch);
    }
}
