using Google.OrTools.LinearSolver;
using Operations.Solvers.Postmen;
using Operations.Solvers.Postmen.Cuts;
using Operations.Solvers.Search;

namespace Operations.Solvers.Haul;

/// <summary>Ahr's exact separation of capacity cuts, as one mixed integer program in which the number of vehicles is a variable.</summary>
internal static class CapacitySeparation
{
    /// <summary>The region that is short of the most crossings, if any is short and it is found in time.</summary>
    public static bool[][] MostViolated(District district, long capacity, EdgeUse use, Budget budget)
    {
        using var solver = MixedInteger.Create();
        var inside = Enumerable
            .Range(0, district.Graph.NodeCount)
            .Select(node => solver.MakeIntVar(0, node != district.Depot && district.Reaches(node) ? 1 : 0, ""))
            .ToArray();
        var vehicles = solver.MakeIntVar(1, district.Services.Length, "");
        LinearExpr crossings = -2 * vehicles,
            load = -(double)capacity * (vehicles - 1);
        foreach (
            var (index, edge) in district.Graph.Edges.Index().Where(edge => use.Driven[edge.Index] + use.Served[edge.Index] > MinCut.Tiny)
        )
        {
            var (crosses, from, to) = (solver.MakeNumVar(0, 1, ""), inside[edge.From], inside[edge.To]);
            solver.Add(crosses >= from - to);
            solver.Add(crosses >= to - from);
            crossings += (use.Driven[index] + use.Served[index]) * crosses;
            if (district.ServiceOf[index] >= 0)
            {
                solver.Add(crosses <= from + to);
                solver.Add(crosses <= 2 - from - to);
                load += district.Services[district.ServiceOf[index]].Demand / 2.0 * (from + to + crosses);
            }
        }

        solver.Add(load >= 1);
        solver.Add(crossings <= -Cut.LeastViolation);
        solver.Minimize(crossings);
        return MixedInteger.TrySolve(solver, budget) ? [Array.ConvertAll(inside, node => node.SolutionValue() > 0.5)] : [];
    }
}
