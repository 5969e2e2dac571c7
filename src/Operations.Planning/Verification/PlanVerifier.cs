using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;

namespace Operations.Planning.Verification;

/// <summary>Checks a plan against its situation, road by road, and scores it. It shares no code with the search, so that one fault cannot pass both.</summary>
public static class PlanVerifier
{
    /// <summary>Returns the plan's true score, or throws <see cref="InvalidPlanException"/>.</summary>
    public static Score Verify(RoadNetwork network, Situation situation, Plan plan) =>
        Verify(network, situation, plan.Units, plan.Problems);

    internal static Score Verify(RoadNetwork network, Situation situation, IReadOnlyList<UnitPlan> plans, IReadOnlyList<Problem> problems)
    {
        var books = new Books(situation, plans);
        var units = situation.Units.ToDictionary(unit => unit.Id);
        foreach (var plan in plans)
        {
            var unit = units.Remove(plan.Unit, out var known)
                ? known
                : throw new InvalidPlanException($"Unit {plan.Unit} is unknown, or has two routes.");
            new RouteCheck(network, situation, unit, books).Follow(plan.Steps);
        }

        var (linkedAt, joinedAt) = Reconnections.Of(network, situation, books.OpenedAt);
        var shortNeeds = situation.Needs.Where(need => books.Owed[need.Id] > Books.Tolerance).ToList();
        var stranded = situation.Sites.Where(site => !linkedAt.ContainsKey(site.Id)).ToList();
        if (
            shortNeeds
                .Select(need => need.Id)
                .Concat(stranded.Select(site => site.Id))
                .Except(problems.Select(problem => problem.Subject))
                .FirstOrDefault() is
            { } subject
        )
        {
            throw new InvalidPlanException($"{subject} is left out with no reason given.");
        }

        var late = plans
            .SelectMany(plan => plan.Steps)
            .Where(step => step.Kind == StepKind.Deliver)
            .Select(step => (Step: step, Need: books.Needs[step.Need!]))
            .Sum(drop =>
                drop.Need.Priority
                * books.Kg(drop.Need.Commodity, drop.Step.Quantity ?? 0)
                * Math.Max(0, (double)drop.Step.End - drop.Need.DeadlineSeconds ?? 0)
            );
        return new Score(
            Unmet: shortNeeds.Sum(need => need.Priority * books.Kg(need.Commodity, books.Owed[need.Id])),
            Stranded: (int)Math.Min(int.MaxValue, stranded.Sum(site => (long)site.People)),
            Late: late / 3600,
            CutOffPersonHours: situation.Sites.Sum(site => (double)site.People * linkedAt.GetValueOrDefault(site.Id)) / 3600,
            ReconnectedSeconds: linkedAt.Values.DefaultIfEmpty().Max()
        )
        {
            JoinedSeconds = situation.Goal == Goal.Reconnect ? joinedAt : null,
        };
    }
}
