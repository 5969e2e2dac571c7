using Operations.Roads;
using Operations.Solvers.Postmen;
using Operations.Solvers.Postmen.Construction;
using Operations.Solvers.Postmen.Cuts;
using Operations.Solvers.Postmen.Tours;
using Operations.Solvers.Search;

namespace Operations.Solvers.Survey;

/// <summary>The min-max windy rural postman problem: closed tours from the depot over every required edge, the longest as short as can be.</summary>
public static class SurveySolver
{
    /// <exception cref="BadInputException">The instance names no number of vehicles, or is past a limit.</exception>
    public static RoutedResult Solve(PostmanInstance instance, SolveOptions options)
    {
        if (Start(instance, options) is not { } run)
        {
            return PostmanRun.Infeasible(options.Budget);
        }

        run.SearchBriefly(0.1, rounds: 1);
        run.BoundCheaply(options.Budget.Portion(0.03));
        if (options.Exact)
        {
            run.Prove(new SurveyProof(run, ProofTools.All, options.Seed).Run);
        }

        return run.Finish();
    }

    /// <summary>A run that holds the classical construction; null when a required edge cannot be reached.</summary>
    internal static PostmanRun? Start(PostmanInstance instance, SolveOptions options)
    {
        var vehicles = instance.Vehicles ?? throw new BadInputException("The number of vehicles is not given. Add --vehicles K.");
        InstanceLimits.Require(
            vehicles is >= 1 and <= InstanceLimits.MostVehicles,
            $"Vehicles must be from 1 to {InstanceLimits.MostVehicles}, not {vehicles}."
        );
        var district = new District(instance with { Edges = [.. instance.Edges.Select(edge => edge with { Demand = 0 })] });
        if (!district.Services.All(service => district.Reaches(service.From)))
        {
            return null;
        }

        var fleet = Enumerable.Repeat(new Vehicle(district.Depot, district.Depot), Math.Min(vehicles, district.Services.Length));
        var problem = new TourProblem(district.Graph, district.Services, [.. fleet], TourGoal.Longest);
        var run = new PostmanRun(district, problem, TourSplit.Build(problem), options);
        run.Best.RaiseBound(district.Services.Select(district.RoundTrip).DefaultIfEmpty().Max());
        return run;
    }
}
