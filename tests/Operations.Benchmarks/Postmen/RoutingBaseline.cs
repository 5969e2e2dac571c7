using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;
using Operations.Solvers.Postmen;
using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Postmen.Tours;

namespace Operations.Benchmarks.Postmen;

/// <summary>OR-Tools' routing solver with guided local search. Each direction of a required edge is a stop, and one of the two is made.</summary>
internal static class RoutingBaseline
{
    private const int SpanWeight = 100;

    /// <summary>Null when it finds no plan in the time.</summary>
    public static long? Solve(PostmanRun run, TimeSpan limit)
    {
        var (district, problem, search) = (run.District, run.Problem, new PathSearch(run.District.Graph));
        Service[] stops =
        [
            new(district.Depot, district.Depot, 0, 0),
            .. district.Services.SelectMany(service =>
                new[] { service, new Service(service.To, service.From, service.BackCost, service.Cost, service.Demand) }
            ),
        ];
        var costs = stops
            .Select(stop => (stop.Cost, Onward: search.AllDistances(stop.To)))
            .Select(from => Array.ConvertAll(stops, to => (long)from.Cost + from.Onward[to.From]))
            .ToArray();
        using var manager = new RoutingIndexManager(stops.Length, problem.Vehicles.Length, 0);
        using var model = new RoutingModel(manager);
        var transit = model.RegisterTransitMatrix(costs);
        model.SetArcCostEvaluatorOfAllVehicles(transit);
        for (var stop = 1; stop < stops.Length; stop += 2)
        {
            model.AddDisjunction([manager.NodeToIndex(stop), manager.NodeToIndex(stop + 1)], 10L * SpanWeight * run.Best.Objective);
        }

        if (problem.Goal == TourGoal.Total)
        {
            model.AddDimension(
                model.RegisterUnaryTransitVector(Array.ConvertAll(stops, stop => (long)stop.Demand)),
                0,
                problem.Vehicles[0].Capacity,
                true,
                "load"
            );
        }
        else
        {
            model.AddDimension(transit, 0, Vehicle.Unlimited, true, "length");
            model.GetMutableDimension("length").SetGlobalSpanCostCoefficient(SpanWeight);
        }

        var parameters = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        parameters.FirstSolutionStrategy = FirstSolutionStrategy.Types.Value.PathCheapestArc;
        parameters.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        parameters.TimeLimit = Duration.FromTimeSpan(limit);
        if (model.SolveWithParameters(parameters) is not { } solution)
        {
            return null;
        }

        var (lengths, served) = (new long[problem.Vehicles.Length], -problem.Vehicles.Length);
        for (var vehicle = 0; vehicle < lengths.Length; vehicle++)
        {
            for (var index = model.Start(vehicle); !model.IsEnd(index); served++)
            {
                var next = solution.Value(model.NextVar(index));
                lengths[vehicle] += costs[manager.IndexToNode(index)][manager.IndexToNode(next)];
                index = next;
            }
        }

        return served == district.Services.Length ? problem.Score(lengths).Objective : null;
    }
}
