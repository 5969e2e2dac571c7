using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;

namespace Operations.Planning.Publishing;

/// <summary>Lists how the units' jobs differ between two plans. A job that was done in between is no change.</summary>
internal static class PlanChanges
{
    public static List<PlanChange> Between(IReadOnlyList<UnitPlan> before, IReadOnlyList<UnitPlan> after, Situation situation)
    {
        HashSet<Job> outstanding =
        [
            .. situation.Roads.Select(road => Job.Clear(road.Road)),
            .. situation.Needs.Select(need => Job.Deliver(need.Id)),
            .. situation.Debris.Select(pile => Job.Haul(pile.Road)),
            .. situation.Unconfirmed.Select(doubt => Job.Check(doubt.Site)),
        ];
        ILookup<string, Job> JobsIn(IReadOnlyList<UnitPlan> plans) =>
            plans
                .SelectMany(
                    plan => plan.Steps.Select(Job.Of).OfType<Job>().Where(outstanding.Contains).Distinct(),
                    (plan, job) => (plan.Unit, job)
                )
                .ToLookup(entry => entry.Unit, entry => entry.job);
        var (had, has) = (JobsIn(before), JobsIn(after));
        var lost = had.SelectMany(jobs => jobs.Except(has[jobs.Key]), (jobs, job) => (Unit: jobs.Key, Job: job)).ToList();
        var changes = new List<PlanChange>();
        foreach (var plan in after)
        {
            foreach (var job in has[plan.Unit].Except(had[plan.Unit]))
            {
                var giver = lost.Find(entry => entry.Job == job);
                changes.Add(new PlanChange(lost.Remove(giver) ? ChangeKind.Moved : ChangeKind.Added, plan.Unit, job, giver.Unit));
            }

            if (has[plan.Unit].FirstOrDefault() is not { } next || !had[plan.Unit].Contains(next))
            {
                continue;
            }

            if (had[plan.Unit].First() != next)
            {
                changes.Add(new PlanChange(ChangeKind.Advanced, plan.Unit, next));
            }
            else if (WayTo(next, plan).Except(WayTo(next, before.First(earlier => earlier.Unit == plan.Unit))).Any())
            {
                changes.Add(new PlanChange(ChangeKind.Rerouted, plan.Unit, next));
            }
        }

        changes.AddRange(lost.Select(entry => new PlanChange(ChangeKind.Removed, entry.Unit, entry.Job)));
        return changes;
    }

    private static IEnumerable<RoadId> WayTo(Job job, UnitPlan plan) =>
        plan.Steps.TakeWhile(step => Job.Of(step) != job).SelectMany(step => step.Roads ?? []);
}
