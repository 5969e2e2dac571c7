using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;

namespace Operations.Planning;

/// <summary>Tells a situation that calls for a search from one in which crews and trucks have only moved along their plan.</summary>
internal static class News
{
    /// <summary>How far a unit may run ahead of or behind its plan before the plan is searched again.</summary>
    private const int ToleratedDriftSeconds = 600;

    /// <summary>Whether anything differs but the time, the units' positions and activities, and the work left where a crew is working.</summary>
    public static bool Between(Situation before, Situation now)
    {
        var elapsed = (now.AsOf - before.AsOf).TotalSeconds;
        bool SameMoment(int? then, int? later) => then is null ? later is null : (then - elapsed - later) is >= -2 and <= 2;
        bool SameWait(int? then, int? later) => Math.Abs(Math.Max(0, (then - elapsed) ?? 0) - Math.Max(0, later ?? 0)) <= 2;
        var worked = now.Units.Select(unit => unit.Job).ToHashSet();
        return before.Goal != now.Goal
            || !before.Overrides.SequenceEqual(now.Overrides)
            || !Same(before.Unconfirmed, now.Unconfirmed, (a, b) => a.Site == b.Site)
            || (now.Unconfirmed.Count > 0 && !Scouts(before).SequenceEqual(Scouts(now)))
            || !before.Stocks.SequenceEqual(now.Stocks)
            || !before.Commodities.SequenceEqual(now.Commodities)
            || !Same(before.Sites, now.Sites, (a, b) => (a.Id, a.Kind, a.Node, a.People) == (b.Id, b.Kind, b.Node, b.People))
            || !Same(before.Needs, now.Needs, (a, b) =>
                a with { DeadlineSeconds = b.DeadlineSeconds } == b && SameMoment(a.DeadlineSeconds, b.DeadlineSeconds)
            )
            || !Same(before.Roads, now.Roads, (a, b) =>
                (a.Road, a.State, a.Equipment) == (b.Road, b.State, b.Equipment)
                && SameWait(a.EarliestStartSeconds, b.EarliestStartSeconds)
                && (a.ClearingSeconds == b.ClearingSeconds || worked.Contains(Job.Clear(b.Road)))
            )
            || !Same(CrewsAndTrucks(before), CrewsAndTrucks(now), (a, b) =>
                Abilities(a) == Abilities(b)
                && a.Equipment.SequenceEqual(b.Equipment)
                && a.Cargo.Count == b.Cargo.Count
                && !a.Cargo.Except(b.Cargo).Any()
                && SameMoment(a.ShiftEndSeconds, b.ShiftEndSeconds)
            );
    }

    /// <summary>Whether, against the last plan that was searched, a crew or truck has another next job, is off its way or is off its times.</summary>
    public static bool IsOffPlan(RoadNetwork network, Situation situation, Plan searched, Plan repaired)
    {
        var (elapsed, before) = (
            (repaired.AsOf - searched.AsOf).TotalSeconds,
            searched.Units.ToDictionary(plan => plan.Unit, plan => plan.Steps)
        );
        bool IsOff(Unit unit, IReadOnlyList<PlanStep> was, IReadOnlyList<PlanStep> steps)
        {
            var (nextBefore, next) = (
                was.FirstOrDefault(step => Job.Of(step) is not null),
                steps.FirstOrDefault(step => Job.Of(step) is not null)
            );
            if (nextBefore is null || next is null)
            {
                return nextBefore != next;
            }

            var way = was.TakeWhile(step => !ReferenceEquals(step, nextBefore))
                .SelectMany(step => step.Roads ?? [])
                .Concat(next.Road is { } job ? [job] : [])
                .ToList();
            return Job.Of(nextBefore) != Job.Of(next)
                || Math.Abs(next.End + elapsed - nextBefore.End) > ToleratedDriftSeconds
                || (way.Count > 0 && !way.Exists(road => network[road].From == unit.Node || network[road].To == unit.Node));
        }

        return situation
            .Units.Zip(repaired.Units)
            .Any(unit => IsCrewOrTruck(unit.First) && IsOff(unit.First, before.GetValueOrDefault(unit.First.Id) ?? [], unit.Second.Steps));
    }

    private static bool IsCrewOrTruck(Unit unit) => unit.Role is UnitRole.Crew or UnitRole.Truck;

    private static IEnumerable<(string, bool)> Scouts(Situation situation) =>
        situation.Units.Where(unit => unit.Role == UnitRole.Scout).Select(unit => (unit.Id, unit.InService));

    private static List<Unit> CrewsAndTrucks(Situation situation) => [.. situation.Units.Where(IsCrewOrTruck)];

    private static (string, UnitRole, bool, double, double, double, int, int) Abilities(Unit unit) =>
        (unit.Id, unit.Role, unit.InService, unit.CapacityKg, unit.Pace, unit.WorkRate, unit.LoadingSeconds, unit.UnloadingSeconds);

    private static bool Same<T>(IReadOnlyList<T> before, IReadOnlyList<T> now, Func<T, T, bool> same) =>
        before.Count == now.Count && before.Zip(now, same).All(equal => equal);
}
