using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Planning.Releases;

/// <summary>Reads out of a list of steps the work that a situation still calls for.</summary>
internal sealed class Workload(Situation situation)
{
    /// <summary>Quantities that differ by less are the same to a driver.</summary>
    private const double SameShare = 0.02;

    private readonly Dictionary<RoadId, RoadCondition> _shut = situation.Roads.ToDictionary(road => road.Road);
    private readonly HashSet<string> _needs = [.. situation.Needs.Select(need => need.Id)];
    private readonly HashSet<string> _unconfirmed = [.. situation.Unconfirmed.Select(doubt => doubt.Site)];
    private readonly Lazy<HashSet<RoadId>> _toSurvey = new(() => [.. situation.Coverage.ToSurvey]);

    public RoadCondition? this[RoadId road] => _shut.GetValueOrDefault(road);

    /// <summary>The steps of an order that are still ahead, without the roads already passed.</summary>
    public static List<PlanStep> Ahead(Order? order) =>
        order is null or { State: OrderState.Declined or OrderState.Done }
            ? []
            : [.. order.Steps.Skip(order.NextStep).Select((step, index) => index == 0 ? WithoutFirst(step, order.RoadsPassed) : step)];

    public static IEnumerable<RoadId> RoadsOf(PlanStep step) =>
        step is { Kind: StepKind.Clear, Road: { } road } ? [road] : step.Roads ?? [];

    public bool IsOutstanding(PlanStep step) =>
        step switch
        {
            { IsCheck: true, Site: { } site } => _unconfirmed.Contains(site),
            { Kind: StepKind.Drive or StepKind.Survey } => false,
            { Kind: StepKind.Clear, Road: { } road } => _shut.ContainsKey(road),
            { Kind: StepKind.Deliver, Need: { } need } => _needs.Contains(need),
            _ => true,
        };

    public List<Job> JobsOf(IEnumerable<PlanStep> steps) => [.. steps.Where(IsOutstanding).Select(Job.Of).OfType<Job>().Distinct()];

    /// <summary>A scout's tour is cut anew as it goes, so it counts as the same while it asks for the same roads.</summary>
    public bool IsSameWork(IReadOnlyList<PlanStep> first, IReadOnlyList<PlanStep> second)
    {
        var (these, those) = (WorkOf(first), WorkOf(second));
        return these.Count == those.Count
            && these.Zip(those).All(pair => IsSame(pair.First, pair.Second))
            && Swept(first).SetEquals(Swept(second));
    }

    private static PlanStep WithoutFirst(PlanStep step, int roads) => step with { Roads = step.Roads?.Skip(roads).ToList() };

    private static bool IsSame(PlanStep first, PlanStep second) =>
        (first.Kind, first.Road, first.Site, first.Need, first.Commodity)
            == (second.Kind, second.Road, second.Site, second.Need, second.Commodity)
        && Math.Abs((first.Quantity ?? 0) - (second.Quantity ?? 0)) <= SameShare * (first.Quantity ?? 0);

    /// <summary>Within one stop, the order of loads and deliveries is the driver's affair.</summary>
    private List<PlanStep> WorkOf(IReadOnlyList<PlanStep> steps)
    {
        var stop = 0;
        return
        [
            .. steps
                .Select(step => (Step: step, Stop: step.To is null ? stop : ++stop))
                .Where(entry => IsOutstanding(entry.Step))
                .OrderBy(entry => (entry.Stop, entry.Step.Kind))
                .ThenBy(entry => entry.Step.Need ?? entry.Step.Commodity, StringComparer.Ordinal)
                .Select(entry => entry.Step),
        ];
    }

    private HashSet<RoadId> Swept(IReadOnlyList<PlanStep> steps) =>
        [.. steps.Where(step => step.Kind == StepKind.Survey).SelectMany(RoadsOf).Where(road => _toSurvey.Value.Contains(road))];
}
