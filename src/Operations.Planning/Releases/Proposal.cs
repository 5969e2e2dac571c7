using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;

namespace Operations.Planning.Releases;

/// <summary>
/// A plan set against the orders that stand. Only what a unit would notice counts as a difference, so that releasing a proposal
/// leaves nothing to propose, and a crew is not made to acknowledge the same order twice.
/// </summary>
public sealed class Proposal(RoadNetwork network, Situation situation, Plan plan)
{
    /// <summary>Less driving than this off the ordered route is a GPS fix on a side street, not a new route.</summary>
    private const int NewRouteSeconds = 180;

    private static readonly TimeSpan SameTime = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan NewDeparture = TimeSpan.FromMinutes(20);

    private readonly Workload _work = new(situation);
    private readonly Dictionary<string, Order> _orders = situation.Orders.ToDictionary(order => order.Unit);
    private readonly Dictionary<RoadId, string> _openers = plan
        .Units.SelectMany(unit => unit.Steps.Where(step => step.Kind == StepKind.Clear), (unit, step) => (step.Road!.Value, unit.Unit))
        .ToDictionary();

    /// <summary>The units that would get a new order, in the plan's order.</summary>
    public IReadOnlyList<UnitProposal> Units()
    {
        var waits = plan.Units.ToDictionary(unit => unit.Unit, WaitsFor);
        var awaited = waits.Values.SelectMany(openers => openers).ToHashSet();
        var units = plan.Units.Select(unit => Of(unit, waits[unit.Unit], awaited.Contains(unit.Unit))).ToList();
        var renewed = units.Where(unit => unit.Changes.Count > 0).Select(unit => unit.Unit).ToHashSet();

        // A crew's new order may drop or put off an opening that another unit's standing order counts on, and so on down the line.
        while (units.Where(unit => !renewed.Contains(unit.Unit) && LosesAnOpening(unit.Unit, renewed)).ToList() is [_, ..] stranded)
        {
            renewed.UnionWith(stranded.Select(unit => unit.Unit));
            units = units.ConvertAll(unit => stranded.Contains(unit) ? unit with { Changes = [OrderChange.Unsafe] } : unit);
        }

        return units.FindAll(unit => unit.Changes.Count > 0);
    }

    /// <summary>The roads of a unit's part that have been shut since the plan was made, and that it does not open.</summary>
    public IReadOnlyList<RoadId> UnsafeRoads(UnitPlan unit) => [.. unit.Steps.SelectMany(Workload.RoadsOf).Where(IsImpassable).Distinct()];

    /// <summary>Whether another plan gives the unit the same work.</summary>
    public bool AgreesWith(Plan other, UnitPlan unit) =>
        _work.IsSameWork(unit.Steps, other.Units.FirstOrDefault(part => part.Unit == unit.Unit)?.Steps ?? []);

    /// <summary>What goes out by itself: all that differs, or nothing if a newer report has made any of it unsafe.</summary>
    public IReadOnlyList<OrderReleased> AutomaticOrders(string sender, DateTimeOffset receivedAt)
    {
        var due = Units().Select(unit => plan.Units.First(part => part.Unit == unit.Unit)).ToList();
        return due.Exists(unit => UnsafeRoads(unit).Count > 0) ? [] : due.ConvertAll(unit => Release(unit, sender, receivedAt));
    }

    public OrderReleased Release(UnitPlan unit, string sender, DateTimeOffset receivedAt) =>
        new(unit.Unit, plan.Version, plan.AsOf, unit.Steps)
        {
            Id = $"order-{situation.Sequence}-{plan.Version}-{unit.Unit}",
            ObservedAt = receivedAt,
            ReceivedAt = receivedAt,
            Undated = true,
            Sender = sender,
        };

    private static bool Opens(IEnumerable<PlanStep> steps, DateTimeOffset origin, RoadId road, DateTimeOffset by) =>
        steps.Any(step => step.Kind == StepKind.Clear && step.Road == road && origin.AddSeconds(step.End) <= by);

    private bool IsImpassable(RoadId road) =>
        _work[road] is { } shut
        && (
            shut.State == RoadState.Closed
            || !_openers.TryGetValue(road, out var opener)
            || (shut.Equipment is { } needed && !situation.Units.Any(unit => unit.Id == opener && unit.Equipment.Contains(needed)))
        );

    private UnitProposal Of(UnitPlan unit, List<string> waitsFor, bool awaited)
    {
        var order = _orders.GetValueOrDefault(unit.Unit);
        var ahead = Workload.Ahead(order);
        var sameWork = _work.IsSameWork(ahead, unit.Steps);
        (OrderChange Change, bool Applies)[] changes =
        [
            (OrderChange.Work, !sameWork),
            (OrderChange.Route, sameWork && ahead.Count > 0 && SecondsOffRoute(unit.Steps, ahead) > NewRouteSeconds),
            (OrderChange.Timing, sameWork && (awaited || LeavesAtAnotherTime(unit.Steps, order, ahead))),
            (OrderChange.Unsafe, order is { UnsafeRoads.Count: > 0 }),
        ];
        var (planned, ordered) = (_work.JobsOf(unit.Steps), _work.JobsOf(ahead));
        return new UnitProposal(
            unit.Unit,
            order?.Id,
            Repeats(order, unit.Steps) ? [] : [.. changes.Where(change => change.Applies).Select(change => change.Change)],
            [.. planned.Except(ordered)],
            [.. ordered.Except(planned)],
            waitsFor
        );
    }

    private bool LosesAnOpening(string unit, HashSet<string> renewed)
    {
        bool OpensBy(string opener, RoadId road, DateTimeOffset by) =>
            renewed.Contains(opener)
                ? Opens(plan.Units.First(part => part.Unit == opener).Steps, plan.AsOf, road, by)
                : IsOrderedOpen(opener, road, by);
        return _orders.GetValueOrDefault(unit) is { } order
            && Passes(Workload.Ahead(order), order.AsOf + Order.LateOpening)
                .Where(pass => !order.UnsafeRoads.Contains(pass.Road))
                .Any(pass => !plan.Units.Any(opener => OpensBy(opener.Unit, pass.Road, pass.By)));
    }

    /// <summary>Sending the very same order again can mend nothing, and under automatic release would never end.</summary>
    private bool Repeats(Order? order, IReadOnlyList<PlanStep> steps) =>
        order is { State: not OrderState.Declined }
        && order.Steps.Count == steps.Count
        && _work.IsSameWork(order.Steps, steps)
        && order.Steps.SelectMany(Workload.RoadsOf).SequenceEqual(steps.SelectMany(Workload.RoadsOf))
        && order
            .Steps.Zip(steps)
            .All(pair => (order.AsOf.AddSeconds(pair.First.End) - plan.AsOf.AddSeconds(pair.Second.End)).Duration() <= SameTime);

    private int SecondsOffRoute(IReadOnlyList<PlanStep> steps, List<PlanStep> ahead) =>
        steps
            .SelectMany(Workload.RoadsOf)
            .Except(ahead.SelectMany(Workload.RoadsOf))
            .Sum(road => Math.Min(network[road].ForwardSeconds ?? int.MaxValue, network[road].BackwardSeconds ?? int.MaxValue));

    private bool LeavesAtAnotherTime(IReadOnlyList<PlanStep> steps, Order? order, List<PlanStep> ahead)
    {
        if (
            order is null
            || steps is not [{ Kind: StepKind.Drive } planned, ..]
            || ahead is not [{ Kind: StepKind.Drive } ordered, ..]
            || order.RoadsPassed > 0
        )
        {
            return false;
        }

        var orderedStart = order.AsOf.AddSeconds(ordered.Start);
        return (plan.AsOf.AddSeconds(planned.Start) - (orderedStart > plan.AsOf ? orderedStart : plan.AsOf)).Duration() > NewDeparture;
    }

    private List<string> WaitsFor(UnitPlan unit) =>
        [
            .. Passes(unit.Steps, plan.AsOf + Order.LateOpening - SameTime)
                .Select(pass => (Opener: _openers.GetValueOrDefault(pass.Road, unit.Unit), pass.Road, pass.By))
                .Where(pass => pass.Opener != unit.Unit && !IsOrderedOpen(pass.Opener, pass.Road, pass.By))
                .Select(pass => pass.Opener)
                .Distinct(),
        ];

    /// <summary>The shut roads that some steps drive, each with the time by which it must be open.</summary>
    private IEnumerable<(RoadId Road, DateTimeOffset By)> Passes(IEnumerable<PlanStep> steps, DateTimeOffset origin) =>
        steps
            .SelectMany(step => step.Roads ?? [], (step, road) => (Road: road, By: origin.AddSeconds(step.End)))
            .Where(pass => _work[pass.Road] is not null);

    private bool IsOrderedOpen(string opener, RoadId road, DateTimeOffset by) =>
        _orders.GetValueOrDefault(opener) is { State: not (OrderState.Declined or OrderState.Done) } order
        && Opens(order.Steps.Skip(order.NextStep), order.AsOf, road, by);
}
