using Operations.Solvers.Postmen;
using Operations.Solvers.Postmen.Cuts;
using Operations.Solvers.Search;

namespace Operations.Solvers.Haul;

/// <summary>Raises a haul's bound by ever dearer means, until it meets the plan or they are used up.</summary>
internal static class HaulProof
{
    public static void Run(PostmanRun run, ProofTools tools, Rng rng, Budget budget)
    {
        var (district, best, fleet) = (run.District, run.Best, run.Fleet);
        if (best.IsProved || budget.IsSpent || !TotalRelaxation.Suits(district))
        {
            return;
        }

        using var total = new TotalRelaxation(district, fleet, tools, rng);
        total.Tighten(best.RaiseBound, budget.Portion(0.7));
        if (Wants(ProofTools.ExactSeparation))
        {
            total.Tighten(best.RaiseBound, budget.Portion(0.15), (use, left) =>
                CapacitySeparation.MostViolated(district, fleet.Capacity!.Value, use, left).Select(total.CutFor)
            );
        }

        if (Wants(ProofTools.Branching))
        {
            WholeDrives.Tighten(district, fleet, total.TightCuts, best, rng, budget.Portion(0.3));
        }

        if (Wants(ProofTools.Columns))
        {
            TripPrices.Tighten(district, fleet, total, best, budget);
        }

        bool Wants(ProofTools tool) => !best.IsProved && !budget.IsSpent && tools.HasFlag(ProofTools.FleetCuts | tool);
    }
}
