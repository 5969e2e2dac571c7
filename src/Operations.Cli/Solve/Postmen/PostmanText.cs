using Operations.Cli.Solve.Pictures;
using Operations.Roads.Graphs;
using Operations.Solvers.Postmen;
using Operations.Solvers.Search;

namespace Operations.Cli.Solve.Postmen;

/// <summary>A survey or a haul, for a reader.</summary>
internal static class PostmanText
{
    private const int MostObstacles = 10;

    public static Solved Present(string routeName, PostmanInstance instance, RoutedResult result) =>
        new(
            result,
            () => result.Status == SolveStatus.Infeasible ? Obstacles(instance).Take(MostObstacles) : Routes(routeName, instance, result),
            () =>
                new Sketch(
                    [
                        .. instance.Edges.Select(edge => new SketchEdge(
                            edge.From,
                            edge.To,
                            Math.Min(edge.Cost, edge.BackCost),
                            edge.Required
                        )),
                    ],
                    [.. result.Routes.Select((route, index) => new SketchRoute($"{routeName} {index + 1}", route))],
                    [new SketchMark(instance.Depot, "depot")],
                    "required"
                )
        );

    private static IEnumerable<string> Routes(string routeName, PostmanInstance instance, RoutedResult result)
    {
        yield return result.Routes.Count == 0 ? "No edge is required." : RouteText.Key;
        foreach (var (index, route) in result.Routes.Index())
        {
            var passes = route.Steps.Select(step => (step.Work, step.From, Edge: instance.Edges[step.Edge])).ToList();
            var cost = passes.Sum(pass => (long)(pass.From == pass.Edge.From ? pass.Edge.Cost : pass.Edge.BackCost));
            var load = instance.Capacity is null
                ? ""
                : $", load {passes.Sum(pass => pass.Work ? pass.Edge.Demand : 0)} of {instance.Capacity}";
            yield return $"{routeName} {index + 1}: cost {cost}{load}";
            foreach (var line in RouteText.Walk(route))
            {
                yield return line;
            }
        }
    }

    private static IEnumerable<string> Obstacles(PostmanInstance instance)
    {
        var parts = new DisjointSets(instance.Nodes + 1);
        foreach (var edge in instance.Edges)
        {
            parts.Join(edge.From, edge.To);
        }

        foreach (var (index, edge) in instance.Edges.Index().Where(entry => entry.Item.Required))
        {
            if (parts.Find(edge.From) != parts.Find(instance.Depot))
            {
                yield return $"Edge {index} ({edge.From}, {edge.To}) cannot be reached from the depot, node {instance.Depot}.";
            }
            else if (edge.Demand > instance.Capacity)
            {
                yield return $"Edge {index} ({edge.From}, {edge.To}) has a demand of {edge.Demand}, above the capacity of {instance.Capacity}.";
            }
        }
    }
}
