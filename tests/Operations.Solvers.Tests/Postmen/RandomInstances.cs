using Operations.Solvers.Postmen;

namespace Operations.Solvers.Tests.Postmen;

internal static class RandomInstances
{
    /// <summary>A connected graph with loops, parallel edges and free edges. By seed it is windy or not, and rural or not.</summary>
    public static PostmanInstance Small(int seed, int mostRequired = 9)
    {
        var random = new Random(seed);
        var (nodes, windy, requiredShare) = (random.Next(2, mostRequired + 2), seed % 2 == 0, seed % 3 == 0 ? 1 : 0.6);
        List<PostmanEdge> edges = [];
        for (var (index, count) = (1, nodes + random.Next(6)); index < count; index++)
        {
            var to = index < nodes ? index : random.Next(nodes);
            var (from, cost) = (random.Next(index < nodes ? index : nodes), random.Next(20));
            var required = random.NextDouble() < requiredShare && edges.Count(edge => edge.Required) < mostRequired;
            edges.Add(new PostmanEdge(from, to, cost, windy ? random.Next(20) : cost, required, required ? random.Next(7) : 0));
        }

        return new PostmanInstance(nodes, edges, random.Next(nodes)) { Vehicles = random.Next(1, 5), Capacity = random.Next(6, 16) };
    }

    /// <summary>A street grid with the depot in a corner.</summary>
    public static PostmanInstance Grid(int side, bool windy, double requiredShare = 1)
    {
        var random = new Random(side);
        var edges =
            from node in Enumerable.Range(0, side * side)
            from step in new[] { 1, side }
            where node + step < side * side && (step == side || node % side < side - 1)
            let cost = random.Next(10, 50)
            let required = random.NextDouble() < requiredShare
            select new PostmanEdge(
                node,
                node + step,
                cost,
                windy ? random.Next(10, 50) : cost,
                required,
                required ? random.Next(1, 10) : 0
            );
        return new PostmanInstance(side * side, [.. edges], 0) { Vehicles = 4, Capacity = 150 };
    }
}
