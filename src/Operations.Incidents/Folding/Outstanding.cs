using Operations.Incidents.Orders;
using Operations.Roads;

namespace Operations.Incidents.Folding;

/// <summary>Tells work that is still to do from work that is done or has lost its point.</summary>
internal sealed class Outstanding(RoadBook roads, ReliefBook relief, CoverageBook coverage, VisitBook visits)
{
    public bool Has(Job job, DateTimeOffset now) =>
        (job.Kind, RoadId.TryParse(job.Subject, out var road)) switch
        {
            (JobKind.Deliver, _) => relief.Owed(job.Subject, now) is not null,
            (JobKind.Check, _) => visits.IsUnconfirmed(job.Subject),
            (JobKind.Clear, true) => roads.IsBlocked(road),
            (JobKind.Haul, true) => roads.HasDebris(road),
            (JobKind.Survey, true) => coverage.IsToSurvey(road),
            _ => false,
        };

    /// <summary>A road that was to be cleared and is now closed still counts: the order is unsafe then, not done.</summary>
    public bool Has(PlanStep step, DateTimeOffset now) =>
        step switch
        {
            { Kind: StepKind.Clear, Road: { } road } => !roads.IsOpen(road),
            { Kind: StepKind.Survey, Roads: { } surveyed } => surveyed.Any(coverage.IsToSurvey),
            { Kind: StepKind.Tip } => true,
            _ => Job.Of(step) is { } job && Has(job, now),
        };

    public Job? FirstJobOf(OrderProgress? order, DateTimeOffset now) =>
        order?.Find(step => Job.Of(step) is { } job && Has(job, now)) is { } index ? Job.Of(order.Steps[index]) : null;
}
