using System.Text.Json.Serialization;
using Operations.Roads;

namespace Operations.Incidents.Orders;

public enum JobKind
{
    Clear,
    Deliver,
    Survey,
    Haul,
    Check,
}

/// <summary>A piece of work, named the same in every plan. The subject is the need of a delivery, the site of a check, or else a road.</summary>
public sealed record Job(JobKind Kind, string Subject)
{
    [JsonIgnore]
    public bool IsOnRoad => Kind is not (JobKind.Deliver or JobKind.Check);

    public static Job Clear(RoadId road) => new(JobKind.Clear, road.ToString());

    public static Job Deliver(string need) => new(JobKind.Deliver, need);

    public static Job Haul(RoadId road) => new(JobKind.Haul, road.ToString());

    public static Job Check(string site) => new(JobKind.Check, site);

    /// <summary>The job that a step works on; null for plain driving, loading and tipping.</summary>
    public static Job? Of(PlanStep step) =>
        step switch
        {
            { Kind: StepKind.Clear, Road: { } road } => Clear(road),
            { Kind: StepKind.Deliver, Need: { } need } => Deliver(need),
            { Kind: StepKind.Collect, Road: { } road } => Haul(road),
            { Kind: StepKind.Survey, Roads: [var first, ..] } => new Job(JobKind.Survey, first.ToString()),
            { Kind: StepKind.Drive, Site: { } site } => Check(site),
            _ => null,
        };
}
