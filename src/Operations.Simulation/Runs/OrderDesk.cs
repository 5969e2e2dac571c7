using Operations.Incidents.Events;
using Operations.Incidents.Ledger;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Simulation.Worlds;

namespace Operations.Simulation.Runs;

/// <summary>Releases plans as orders, and counts those that take back something a unit was told.</summary>
internal sealed class OrderDesk(IncidentLedger ledger, World world, SafetyCheck safety)
{
    /// <summary>Orders that replaced a unit's next job, or dropped or reordered later ones. Adding later work is no change.</summary>
    public int Changed { get; private set; }

    public static string Describe(OrderReleased order) => $"order {order.Unit}: " + string.Join(", ", order.Steps
        .Where(step => step.Kind != StepKind.Drive)
        .Select(step => FormattableString.Invariant($"{step.Kind} {step.Road?.ToString() ?? step.Need ?? step.Commodity} +{step.End / Durations.Minute}")));

    public List<OrderReleased> Release(Situation situation, IReadOnlyList<UnitPlan> plan, int version)
    {
        var released = new List<OrderReleased>();
        foreach (var (unit, steps) in plan)
        {
            var standing = situation.Orders.FirstOrDefault(order => order.Unit == unit);
            var ahead = standing?.Steps.Skip(standing.NextStep).ToArray() ?? [];
            if (Outline(ahead).Skip(standing?.RoadsPassed ?? 0).SequenceEqual(Outline(steps)))
            {
                continue;
            }

            var inService = situation.Units.First(known => known.Id == unit).InService;
            Changed += inService && TakesBack(OpenJobs(ahead, situation), OpenJobs(steps, situation)) ? 1 : 0;
            var order = new OrderReleased(unit, version, situation.AsOf, steps)
            {
                Id = $"order-{version}-{unit}",
                ObservedAt = situation.AsOf,
                ReceivedAt = situation.AsOf,
            };
            ledger.Append(order);
            safety.Ordered(unit, steps);
            world.Deliver(order);
            released.Add(order);
        }

        return released;
    }

    internal static bool TakesBack(List<Job> before, List<Job> after) =>
        before.Count > 0 && (after.Count == 0 || after[0] != before[0] || !after.Where(before.Contains).SequenceEqual(before));

    private static IEnumerable<object> Outline(IEnumerable<PlanStep> steps) =>
        steps.SelectMany(step => step.Roads?.Cast<object>() ?? [(step.Kind, step.Road, step.Site, step.Need, step.Commodity, step.Quantity)]);

    private static List<Job> OpenJobs(IEnumerable<PlanStep> steps, Situation situation) =>
    [
        .. steps.Where(step => step.Kind == StepKind.Clear
                ? situation.Roads.Any(road => road.Road == step.Road && road.State == RoadState.Blocked)
                : step.Kind == StepKind.Deliver && situation.Needs.Any(need => need.Id == step.Need))
            .Select(step => Job.Of(step)!).Distinct(),
    ];
}
