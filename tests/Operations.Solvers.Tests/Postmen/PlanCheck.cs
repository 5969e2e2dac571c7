using Operations.Solvers.Postmen;
using Operations.Solvers.Search;

namespace Operations.Solvers.Tests.Postmen;

/// <summary>Walks a result's routes edge by edge, and returns its objective once that is confirmed.</summary>
internal static class PlanCheck
{
    public static long Survey(PostmanInstance instance, RoutedResult result)
    {
        Assert.True(result.Routes.Count <= instance.Vehicles);
        return Confirmed(Costs(instance, result).DefaultIfEmpty().Max(), result);
    }

    public static long Haul(PostmanInstance instance, RoutedResult result)
    {
        Assert.All(result.Routes, route =>
            Assert.True(route.Steps.Where(step => step.Work).Sum(step => instance.Edges[step.Edge].Demand) <= instance.Capacity)
        );
        return Confirmed(Costs(instance, result).Sum(), result);
    }

    private static long Confirmed(long objective, RoutedResult result)
    {
        Assert.Equal(objective, result.Objective);
        Assert.InRange(result.LowerBound, 0, objective);
        Assert.Equal(result.LowerBound == objective ? SolveStatus.Optimal : SolveStatus.Feasible, result.Status);
        return objective;
    }

    private static List<long> Costs(PostmanInstance instance, RoutedResult result)
    {
        var served = result.Routes.SelectMany(route => route.Steps).Where(step => step.Work).Select(step => step.Edge);
        Assert.Equal(Enumerable.Range(0, instance.Edges.Count).Where(index => instance.Edges[index].Required), served.Order());
        List<long> costs = [];
        foreach (var route in result.Routes)
        {
            var (node, cost) = (instance.Depot, 0L);
            foreach (var step in route.Steps)
            {
                var edge = instance.Edges[step.Edge];
                Assert.True(
                    step.From == node && ((step.From, step.To) == (edge.From, edge.To) || (step.To, step.From) == (edge.From, edge.To))
                );
                (node, cost) = (step.To, cost + (step.From == edge.From ? edge.Cost : edge.BackCost));
            }

            Assert.Equal(instance.Depot, node);
            costs.Add(cost);
        }

        return costs;
    }
}
