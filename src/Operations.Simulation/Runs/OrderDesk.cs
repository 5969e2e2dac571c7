using Operations.Incidents.Events;
using Operations.Incidents.Ledger;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Planning.Releases;
using Operations.Simulation.Worlds;

namespace Operations.Simulation.Runs;

/// <summary>Releases orders by the server's rule for automatic release, and counts those that take back something a unit was told.</summary>
internal sealed class OrderDesk(IncidentLedger ledger, World world, SafetyCheck safety)
{
    /// <summary>Orders that replaced a unit's next job, or dropped or reordered later ones. Adding later work is no change.</summary>
    public int Changed { get; private set; }

    public static string Describe(OrderReleased order) =>
        $"order {order.Unit}: "
        + string.Join(
            ", ",
            order
                .Steps.Where(step => step.Kind != StepKind.Drive || step.IsCheck)
                .Select(step =>
                    FormattableString.Invariant(
                        $"{(step.IsCheck ? "Check" : step.Kind)} {step.Road?.ToString() ?? step.Need ?? step.Commodity ?? step.Site} +{step.End / Durations.Minute}"
                    )
                )
        );

    public IReadOnlyList<OrderReleased> Release(Situation situation, Plan plan)
    {
        var orders = new Proposal(world.Network, situation, plan).AutomaticOrders("simulation", situation.AsOf);
        foreach (var order in orders)
        {
            var standing = situation.Orders.FirstOrDefault(known => known.Unit == order.Unit);
            var inService = situation.Units.First(known => known.Id == order.Unit).InService;
            var before = OpenJobs(standing?.Steps.Skip(standing.NextStep) ?? [], situation);
            Changed += inService && TakesBack(before, OpenJobs(order.Steps, situation)) ? 1 : 0;
            ledger.Append(order);
            safety.Ordered(order.Unit, order.Steps);
            world.Deliver(order);
        }

        return orders;
    }

    public void Recall(Recall advice, DateTimeOffset now) =>
        ledger.Append(
            new OverrideSet(OverrideKind.Recall, advice.Job, advice.Unit)
            {
                Id = $"recall-{ledger.Sequence}",
                ObservedAt = now,
                ReceivedAt = now,
                Undated = true,
            }
        );

    internal static bool TakesBack(List<Job> before, List<Job> after) =>
        before.Count > 0 && (after.Count == 0 || after[0] != before[0] || !after.Where(before.Contains).SequenceEqual(before));

    private static List<Job> OpenJobs(IEnumerable<PlanStep> steps, Situation situation) =>
        [
            .. steps
                .Where(step =>
                    step.Kind switch
                    {
                        StepKind.Clear => situation.Roads.Any(road => road.Road == step.Road && road.State == RoadState.Blocked),
                        StepKind.Deliver => situation.Needs.Any(need => need.Id == step.Need),
                        _ => step.IsCheck && situation.Unconfirmed.Any(doubt => doubt.Site == step.Site),
                    }
                )
                .Select(step => Job.Of(step)!)
                .Distinct(),
        ];
}
