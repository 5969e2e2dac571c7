using System.Text.Json;
using Operations.Incidents.Orders;
using Operations.Planning.Plans;
using Operations.Roads;

namespace Operations.Simulation.Runs;

/// <summary>
/// Holds that no unit is sent over a road known to be blocked. It reads the reports for itself, and so trusts neither the ledger nor
/// the planner's verifier.
/// </summary>
internal sealed class SafetyCheck(RoadNetwork network)
{
    private readonly Dictionary<RoadId, (DateTimeOffset ObservedAt, string Type)> _newest = [];
    private readonly Dictionary<string, IReadOnlyList<PlanStep>> _orders = [];

    public void Hear(JsonElement report)
    {
        if (
            report.GetProperty("type").GetString() is "RoadBlocked" or "RoadClosed" or "RoadCleared"
            && RoadId.TryParse(report.GetProperty("road").GetString(), out var road)
            && report.GetProperty("observedAt").GetDateTimeOffset() is var observedAt
            && observedAt > _newest.GetValueOrDefault(road).ObservedAt
        )
        {
            _newest[road] = (observedAt, report.GetProperty("type").GetString()!);
        }
    }

    public void Ordered(string unit, IReadOnlyList<PlanStep> steps) => _orders[unit] = steps;

    /// <summary>A blocked road may be driven only after the plan has opened it, and a closed one never.</summary>
    public IEnumerable<string> FaultsOf(IReadOnlyList<UnitPlan> plan)
    {
        var clearings = plan.SelectMany(unit => unit.Steps).Where(step => step.Kind == StepKind.Clear).ToLookup(step => step.Road);
        foreach (var (unit, step) in plan.SelectMany(unit => unit.Steps, (unit, step) => (unit.Unit, step)))
        {
            if (step is { Kind: StepKind.Clear, Road: { } job } && _newest.GetValueOrDefault(job).Type == "RoadClosed")
            {
                yield return $"{unit} is sent to clear {job}, which is closed";
            }

            var entry = step.Start;
            foreach (var (road, from, _) in Leg.Along(network, step.From.GetValueOrDefault(), step.Roads ?? []))
            {
                if (IsShut(road) && !clearings[road].Any(clearing => clearing.End <= entry))
                {
                    yield return $"{unit} is sent over {road}, which is known not to be open by then";
                }

                entry += network[road].SecondsFrom(from).GetValueOrDefault();
            }
        }
    }

    /// <summary>Orders outlive plans, so a unit that really stops at a known blockage must have someone coming to open it.</summary>
    public string? FaultOfStop(string unit, RoadId road) =>
        IsShut(road) && !_orders.Values.Any(steps => steps.Any(step => step.Kind == StepKind.Clear && step.Road == road))
            ? $"{unit} was left to drive into {road}, which is known not to be open and which no order opens"
            : null;

    private bool IsShut(RoadId road) => _newest.GetValueOrDefault(road).Type is "RoadBlocked" or "RoadClosed";
}
