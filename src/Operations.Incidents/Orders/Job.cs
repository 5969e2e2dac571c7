using Operations.Roads;

namespace Operations.Incidents.Orders;

public enum JobKind
{
    Clear,
    Deliver,
    Survey,
    Haul,
}

/// <summary>A piece of work, named the same in every plan. The subject is a need's id for a delivery, and a road's otherwise.</summary>
public sealed record Job(JobKind Kind, string Subject)
{
    public static Job Clear(RoadId road) => new(JobKind.Clear, road.ToString());

    public static Job Deliver(string need) => new(JobKind.Deliver, need);

    public static Job Haul(RoadId road) => new(JobKind.Haul, road.ToString());

    /// <summary>The job that a step works on; null for driving, loading and tipping.</summary>
    public static Job? Of(PlanStep step) =>
        step switch
        {
            { Kind: StepKind.Clear, Road: { } road } => Clear(road),
            { Kind: StepKind.Deliver, Need: { } need } => Deliver(need),
            { Kind: StepKind.Collect, Road: { } road } => Haul(road),
            { Kind: StepKind.Survey, Roads: [var first, ..] } => new Job(JobKind.Survey, first.ToString()),
            _ => null,
        };
}
