using Operations.Roads;
using Operations.Solvers.Postmen;
using Operations.Solvers.Postmen.Construction;
using Operations.Solvers.Postmen.Cuts;
using Operations.Solvers.Search;

namespace Operations.Solvers.Haul;

/// <summary>The capacitated arc routing problem: any number of trips from the depot, each within capacity, at the least total cost.</summary>
public static class HaulSolver
{
    /// <exception cref="BadInputException">The instance names no capacity, or is past a limit.</exception>
    public static RoutedResult Solve(PostmanInstance instance, SolveOptions options)
    {
        if (Start(instance, options) is not { } run)
        {
            return PostmanRun.Infeasible(options.Budget);
        }

        run.BoundCheaply(options.Budget.Portion(0.02));
        if (options.Exact)
        {
            run.Prove(budget => HaulProof.Run(run, ProofTools.All, new Rng(options.Seed), budget));
        }

        return run.Finish();
    }

    /// <summary>A run that holds the classical construction; null when a required edge cannot be reached or carried.</summary>
    internal static PostmanRun? Start(PostmanInstance instance, SolveOptions options)
    {
        var capacity = instance.Capacity
            ?? throw new BadInputException("No capacity is given (CAPACIDAD, or \"capacity\" in JSON). Is this a file for survey?");
        InstanceLimits.Require(
            capacity is >= 1 and <= InstanceLimits.MostTotalDemand,
            $"The capacity must be from 1 to {InstanceLimits.MostTotalDemand}, not {capacity}."
        );
        var district = new District(instance);
        if (!district.Services.All(service => district.Reaches(service.From) && service.Demand <= capacity))
        {
            return null;
        }

        var (problem, start) = Trips.Construct(district.Graph, district.Services, district.Depot, capacity);
        var run = new PostmanRun(district, problem, start, options);
        run.Best.RaiseBound(Radial(district, capacity));
        return run;
    }

    /// <summary>A trip is as long as the round trip to its farthest edge, and so as the mean over its demand.</summary>
    private static long Radial(District district, int capacity) =>
        (long)(
            district.Services.Aggregate(Int128.Zero, (sum, service) => sum + ((long)service.Demand * district.RoundTrip(service)))
            / capacity
        );
}
