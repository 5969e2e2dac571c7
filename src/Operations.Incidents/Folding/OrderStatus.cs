using Operations.Incidents.Orders;
using Operations.Roads;

namespace Operations.Incidents.Folding;

/// <summary>Judges every unit's order against the roads as they are now.</summary>
internal sealed class OrderStatus(RoadBook roads, Outstanding outstanding, DateTimeOffset now)
{
    public List<Order> Of(IReadOnlyList<UnitState> units)
    {
        var openings = new Dictionary<RoadId, DateTimeOffset>();
        foreach (var unit in units.Where(unit => unit is { InService: true, Order: not null }))
        {
            foreach (var step in unit.Order!.Ahead.Select(index => unit.Order.Steps[index]).Where(step => Opens(unit, step)))
            {
                var at = unit.Order.Order.AsOf.AddSeconds(step.End);
                openings[step.Road!.Value] = openings.TryGetValue(step.Road.Value, out var other) && other < at ? other : at;
            }
        }

        return [.. units.Where(unit => unit.Order is not null).Select(unit => Of(unit, unit.Order!, openings))];
    }

    private bool Opens(UnitState unit, PlanStep step) =>
        step is { Kind: StepKind.Clear, Road: { } road }
        && roads.IsBlocked(road)
        && (roads[road]!.Equipment is not { } needed || unit.Equipment.Contains(needed));

    private Order Of(UnitState unit, OrderProgress progress, Dictionary<RoadId, DateTimeOffset> openings)
    {
        var (order, steps) = (progress.Order, progress.Steps);
        var done =
            progress.State == OrderState.Done
            || (progress.InForce && steps.Count > 0 && progress.Find(step => outstanding.Has(step, now)) is null);
        var next = done
            ? steps.Count
            : progress.Find(step => step.Kind is StepKind.Drive or StepKind.Load || outstanding.Has(step, now)) ?? progress.Next;
        var unsafeRoads = new List<RoadId>();
        foreach (var index in done ? [] : progress.Ahead)
        {
            var step = steps[index];
            var latest = order.AsOf.AddSeconds(step.End) + Order.LateOpening;
            var driven = step.Roads?.Skip(index == progress.Next ? progress.RoadsPassed : 0) ?? [];
            unsafeRoads.AddRange(driven.Where(road => !roads.IsOpen(road) && !(openings.TryGetValue(road, out var at) && at <= latest)));
            if (step is { Kind: StepKind.Clear, Road: { } cleared } && !roads.IsOpen(cleared) && !Opens(unit, step))
            {
                unsafeRoads.Add(cleared);
            }
        }

        var state = done ? OrderState.Done : progress.State;
        return new Order(
            order.Id,
            unit.Id,
            order.PlanVersion,
            order.AsOf,
            progress.ReleasedAt,
            order.Sender,
            state,
            steps,
            next,
            [.. unsafeRoads.Distinct()],
            progress.DeclineReason
        )
        {
            RoadsPassed = next == progress.Next ? progress.RoadsPassed : 0,
            AnsweredAt = progress.AnsweredAt,
        };
    }
}
