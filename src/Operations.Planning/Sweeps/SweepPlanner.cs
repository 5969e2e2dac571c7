using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Solvers.Postmen.Construction;
using Operations.Solvers.Search;

namespace Operations.Planning.Sweeps;

/// <summary>Gives the scouts balanced open tours over the roads that a sweep asks for.</summary>
internal sealed class SweepPlanner : ISidePlanner
{
    /// <summary>More new roads than this would slow a repair, and wait for the search.</summary>
    private const int MostRoadsAdopted = 300;

    private const int LeastDriftSeconds = 300;
    private const double LeastDriftShare = 0.05;

    private SideContext? _context;
    private OpenRegions? _regions;
    private LegBook? _legs;
    private Dictionary<string, List<Pass>> _tours = [];
    private List<SweepArea> _areas = [];
    private SidePlan? _plan;
    private Task<SweepProposal?>? _search;

    // The tours are rough while they hold many roads that no search has placed; then any better plan is welcome.
    private bool _rough;
    private bool _wantsSearch;
    private long _spreadSeconds;
    private long? _searchedSpreadSeconds;

    public SidePlan Repair(SideContext context)
    {
        var (before, now) = (_context?.Situation, context.Situation);
        if (now.Coverage.ToSurvey.Count == 0)
        {
            (_context, _plan, _tours, _wantsSearch) = (context, null, [], false);
            return new SidePlan([], [], CanImprove: false);
        }

        _context = context;
        var roadsChanged = OpenRoads(context);
        var teamChanged =
            before is not null && (!Team(before).SequenceEqual(Team(now)) || !Decisions(before).SequenceEqual(Decisions(now)));
        _wantsSearch |= (before is not null && roadsChanged) || teamChanged;
        if (before is null)
        {
            _tours = context.Previous?.Units.ToDictionary(plan => plan.Unit, plan => SweepSteps.TourOf(plan, _regions!.Graph)) ?? [];
            _wantsSearch = context.Previous?.Settled != true;
        }

        if (
            _plan is null
            || roadsChanged
            || teamChanged
            || before!.Coverage != now.Coverage
            || !Progress(before).SequenceEqual(Progress(now))
        )
        {
            Arrange();
        }

        return _plan! with
        {
            CanImprove = _wantsSearch,
        };
    }

    /// <summary>
    /// The search runs on another thread, because building a city's tours cannot stop at once for a report. One that is
    /// cancelled finishes on its own, and a later call takes up its tours.
    /// </summary>
    public SidePlan? Improve(Budget budget)
    {
        var published = _plan;
        if (!_wantsSearch || (_search is not null && !TryFinishSearch(budget, takeResult: _rough)))
        {
            return null;
        }

        var (areas, options) = (_areas, _context!.Options);
        var changePrice = _rough ? 0 : options.ChangePrice;
        _search = Task.Factory.StartNew(
            () => SweepSearch.Run(areas, changePrice, options.Seed, budget),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        if (TryFinishSearch(budget, takeResult: true))
        {
            (_rough, _wantsSearch, _searchedSpreadSeconds) = (false, false, _spreadSeconds);
        }

        return ReferenceEquals(_plan, published) ? null : _plan! with { CanImprove = _wantsSearch };
    }

    private static IEnumerable<Unit> Scouts(Situation situation) =>
        situation.Units.Where(unit => unit.Role == UnitRole.Scout && unit.InService);

    // A shift's end is compared as a time of day, since its seconds count down.
    private static IEnumerable<(string, double, long?)> Team(Situation situation) =>
        Scouts(situation).Select(unit => (unit.Id, unit.Pace, (situation.AsOf.ToUnixTimeSeconds() + unit.ShiftEndSeconds + 30) / 600));

    private static IEnumerable<(NodeId, int, int?, Job?)> Progress(Situation situation) =>
        Scouts(situation).Select(unit => (unit.Node, unit.AvailableSeconds, unit.ShiftEndSeconds, unit.Job));

    private static IEnumerable<Override> Decisions(Situation situation) =>
        situation.Overrides.Where(decision => decision.Job?.Kind == JobKind.Survey);

    private bool OpenRoads(SideContext context)
    {
        var shut = context.Situation.Roads.Select(condition => condition.Road).ToList();
        if (_regions?.Shut.SequenceEqual(shut) == true)
        {
            return false;
        }

        _regions = new OpenRegions(_regions?.Graph ?? OpenRegions.GraphOf(context.Network), shut);
        _legs ??= new LegBook(_regions.Graph);
        _legs.MoveTo(_regions.Graph);
        return true;
    }

    private bool TryFinishSearch(Budget budget, bool takeResult)
    {
        var search = _search!;
        WaitHandle.WaitAny([((IAsyncResult)search).AsyncWaitHandle, budget.Cancellation.WaitHandle]);
        if (budget.Cancellation.IsCancellationRequested)
        {
            return false;
        }

        _search = null;
        if (search.GetAwaiter().GetResult() is { } proposal && takeResult)
        {
            (_tours, _legs) = (proposal.Tours, proposal.Legs);
            _legs.MoveTo(_regions!.Graph);
            Arrange();
        }

        return true;
    }

    private void Arrange()
    {
        var scene = new SweepScene(_context!.Situation, _regions!, _legs!.Search, _tours, keepFirstSteps: !_rough);
        var (unplaced, placed) = (
            scene.Areas.Sum(area => area.UnplacedCount),
            scene.Areas.Sum(area => area.Roads.Count - area.UnplacedCount)
        );
        _rough |= unplaced > Math.Min(placed, MostRoadsAdopted);
        _areas = unplaced > MostRoadsAdopted ? scene.Areas : scene.Areas.ConvertAll(Completed);
        var tours = _areas.SelectMany(area => area.Scouts.Select(scout => new SweepSteps(scout, area, LegBetween))).ToList();
        _tours = tours.ToDictionary(tour => tour.Plan.Unit, tour => tour.Tour);
        var plans = tours.ConvertAll(tour => tour.Plan);
        _plan = new SidePlan(
            plans,
            [.. SweepProblems.Of(scene, tours, _context.Network), .. scene.Rules.Violations(plans)],
            CanImprove: false
        );

        // Scouts that keep to their tours cost no search. One that falls behind, or runs out of work, does.
        var finishes = tours.Select(tour => tour.FinishSeconds).DefaultIfEmpty().ToList();
        _spreadSeconds = finishes.Max() - finishes.Min();
        _searchedSpreadSeconds = Math.Min(_searchedSpreadSeconds ?? long.MaxValue, _spreadSeconds);
        var drifted = _spreadSeconds - _searchedSpreadSeconds > Math.Max(LeastDriftSeconds, LeastDriftShare * finishes.Max());
        _wantsSearch = (_wantsSearch || drifted || unplaced > 0) && _areas.Exists(area => area.Roads.Count > 0);
    }

    private SweepArea Completed(SweepArea area) =>
        area.UnplacedCount == 0
            ? area
            : area.With(
                Adoption.Complete(area.ToProblem((from, to) => LegBetween(from, to).Seconds), area.ToOrders(), _legs!.Search),
                [.. area.Scouts.SelectMany(scout => scout.Rest).Where(pass => pass.BeginsStep).Select(pass => pass.Road)]
            );

    private Leg LegBetween(int from, int to) => _legs!.Between(from, to, _context!.OpenRoads);
}
