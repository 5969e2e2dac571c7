using Operations.Planning.Plans;
using static System.FormattableString;

namespace Operations.Planning.Hauling;

/// <summary>Says which debris stays where it is, and why.</summary>
internal static class HaulProblems
{
    public static IEnumerable<Problem> Of(HaulSchedule schedule)
    {
        var scene = schedule.Scene;
        foreach (var pile in scene.Piles.Where(pile => schedule.Left[pile.Index] > Trip.LeastLoad))
        {
            var (kind, why, remedy) = CauseFor(pile, schedule);
            var (road, left) = (pile.Debris.Road, Math.Round(schedule.Left[pile.Index], 3));
            yield return new Problem(
                road.ToString(),
                SubjectKind.Road,
                kind,
                Invariant($"{left:#,0.#} m³ of debris stays beside {pile.Debris.Name ?? $"road {road}"}: {why}."),
                remedy
            )
            {
                Roads = [road],
                Quantity = left,
            };
        }

        foreach (var unit in scene.Haulers.Where((_, hauler) => !schedule.IsEmpty(hauler)))
        {
            var reason = $"{unit.Name ?? unit.Id} cannot tip its load: it can reach no dump.";
            yield return new Problem(unit.Id, SubjectKind.Unit, ProblemKind.NoDump, reason, "Report a dump site that it can reach.")
            {
                Quantity = unit.DebrisCubicMetres,
            };
        }
    }

    private static (ProblemKind Kind, string Why, string Remedy) CauseFor(Pile pile, HaulSchedule schedule)
    {
        var scene = schedule.Scene;
        var able = Enumerable.Range(0, scene.Haulers.Length).Where(hauler => scene.MayServe(scene.Haulers[hauler], pile)).ToList();
        return scene switch
        {
            { Haulers: [] } => (
                ProblemKind.NoHauler,
                "no hauler with a capacity is in service",
                "Report a unit with the role of hauler, and its cubic metres."
            ),
            { Dumps: [] } => (ProblemKind.NoDump, "there is no dump", "Report a site of the kind dump."),
            _ when pile.Dump is null => (
                ProblemKind.NoDump,
                "no open road leads to a dump and back",
                "Clear a way, or report a dump on this side."
            ),
            _ when !Array.Exists(scene.Haulers, unit => scene.Reaches(unit, pile)) => (
                ProblemKind.NoRoad,
                "no hauler can get there on open roads",
                "It is hauled once a way is cleared."
            ),
            _ when able.Count == 0 => (
                ProblemKind.NoHauler,
                "every hauler that can get there has declined or is forbidden",
                "Lift the override, or add a hauler."
            ),
            _ when able.Exists(hauler => schedule.Trips[hauler].Count >= HaulSchedule.MostTrips) => (
                ProblemKind.NoTime,
                $"a plan holds {HaulSchedule.MostTrips} trips for each hauler",
                "More are planned as these are done. Add a hauler to finish sooner."
            ),
            _ => (ProblemKind.NoTime, "the haulers' shifts end first", "Add a hauler, or lengthen a shift."),
        };
    }
}
