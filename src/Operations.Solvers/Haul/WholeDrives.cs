using Google.OrTools.LinearSolver;
using Operations.Solvers.Postmen;
using Operations.Solvers.Postmen.Bounds;
using Operations.Solvers.Postmen.Cuts;
using Operations.Solvers.Postmen.Tours;
using Operations.Solvers.Search;

namespace Operations.Solvers.Haul;

/// <summary>
/// The sum of all trips again, now with each edge driven a whole number of times and each node even. It is solved anew after
/// each round of cuts, and each solve is a bound. Every edge counts at its cheaper direction.
/// </summary>
internal static class WholeDrives
{
    public static void Tighten(District district, Fleet fleet, IEnumerable<BorderCut> cuts, Incumbent best, Rng rng, Budget budget)
    {
        using var solver = MixedInteger.Create();
        var edges = district.Graph.Edges;
        var drives = Array.ConvertAll(edges, _ => solver.MakeIntVar(0, double.PositiveInfinity, ""));
        var served = Array.ConvertAll(district.ServiceOf, service => service < 0 ? 0.0 : 1);
        solver.Minimize(
            edges.Select((edge, index) => Math.Min(edge.Cost, edge.BackCost) * (drives[index] + served[index])).ToArray().Sum()
        );
        for (var node = 0; node < district.Graph.NodeCount; node++)
        {
            var links = district.Graph.LinksOf(node).ToArray().Where(link => link.FarNode != node).ToList();
            var even = Row(links.ConvertAll(link => link.Road), links.Sum(link => served[link.Road]) % 2);
            even.SetUb(even.Lb());
            even.SetCoefficient(solver.MakeIntVar(0, double.PositiveInfinity, ""), -2);
        }

        var (separation, known) = (new FleetSeparation(district, fleet, rng), new List<bool[]>());
        for (var more = cuts.ToList(); more.Count > 0;)
        {
            more.ForEach(cut => Row(district.BorderOf(cut.Inside), cut.Drives));
            known.AddRange(more.Select(cut => cut.Inside));
            if (!MixedInteger.TrySolve(solver, budget) || best.RaiseBound(LinearProgram.RoundedUp(solver.Objective().BestBound())))
            {
                return;
            }

            var use = new EdgeUse(Array.ConvertAll(drives, drive => Math.Round(drive.SolutionValue())), served);
            more =
            [
                .. separation
                    .Find(use, known, 5 * district.Graph.NodeCount, budget)
                    .DistinctBy(cut => string.Join(' ', district.BorderOf(cut.Inside))),
            ];
        }

        Constraint Row(List<int> border, double least)
        {
            var row = solver.MakeConstraint(least, double.PositiveInfinity);
            border.ForEach(edge => row.SetCoefficient(drives[edge], 1));
            return row;
        }
    }
}
