using Operations.Planning.Plans;
using Operations.Roads;
using static System.FormattableString;

namespace Operations.Planning.Sweeps;

/// <summary>Says which roads of a sweep nobody will survey, and why.</summary>
internal static class SweepProblems
{
    private const string Subject = "sweep";
    private const int MostRoadsListed = 200;

    public static IEnumerable<Problem> Of(SweepScene scene, List<SweepSteps> tours, RoadNetwork network)
    {
        List<RoadId> Left(bool isFull) =>
            [
                .. tours
                    .Where(tour => tour.IsFull == isFull)
                    .SelectMany(tour => tour.Tour[tour.PlannedCount..].ConvertAll(pass => pass.Road)),
            ];
        (List<RoadId> Roads, ProblemKind Kind, string Why, string Remedy)[] causes =
        [
            scene.HasScouts
                ? (
                    scene.Unreached,
                    ProblemKind.NoRoad,
                    "no scout can get there and back on open roads",
                    "They join the sweep when a way is cleared, or a scout reports from there."
                )
                : (scene.Unreached, ProblemKind.NoScout, "no scout is in service", "Report a unit with the role of scout."),
            (
                scene.Forbidden,
                ProblemKind.NoScout,
                "every scout that can get there has declined or is forbidden",
                "Lift the override, or add a scout."
            ),
            (Left(isFull: false), ProblemKind.NoTime, "the scouts' shifts end first", "Add a scout, or lengthen a shift."),
            (
                Left(isFull: true),
                ProblemKind.NoTime,
                "they lie further ahead than a plan is written",
                "They come into it as the scouts get on."
            ),
        ];
        return from cause in causes
               where cause.Roads.Count > 0
               let kilometres = cause.Roads.Sum(road => network[road].LengthMetres) / 1000
               let roads = cause.Roads.Count == 1 ? "1 road" : Invariant($"{cause.Roads.Count:N0} roads")
               select new Problem(
                   Subject,
                   SubjectKind.Sweep,
                   cause.Kind,
                   Invariant($"{roads} ({kilometres:N1} km) left out of the sweep: {cause.Why}."),
                   cause.Remedy
               )
               {
                   Roads = [.. cause.Roads.Take(MostRoadsListed)],
                   Quantity = cause.Roads.Count,
               };
    }
}
