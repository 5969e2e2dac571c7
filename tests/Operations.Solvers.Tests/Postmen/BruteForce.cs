using Operations.Solvers.Postmen;

namespace Operations.Solvers.Tests.Postmen;

/// <summary>The optimum from the best tour of every subset of the required edges, and every way to share them out.</summary>
internal static class BruteForce
{
    private const long Never = long.MaxValue / 4;

    public static long Survey(PostmanInstance instance)
    {
        var tours = BestTours(instance);
        var best = tours;
        for (var vehicle = 1; vehicle < instance.Vehicles; vehicle++)
        {
            var fewer = best;
            best =
            [
                .. Enumerable
                    .Range(0, tours.Length)
                    .Select(set => Subsets(set).Select(part => Math.Max(tours[part], fewer[set ^ part])).DefaultIfEmpty().Min()),
            ];
        }

        return best[^1];
    }

    public static long Haul(PostmanInstance instance)
    {
        var (tours, required) = (BestTours(instance), instance.Edges.Where(edge => edge.Required).ToList());
        var fits = Enumerable
            .Range(0, tours.Length)
            .Select(set => required.Where((_, bit) => (set >> bit & 1) == 1).Sum(edge => edge.Demand) <= instance.Capacity)
            .ToList();
        var best = new long[tours.Length];
        for (var set = 1; set < best.Length; set++)
        {
            best[set] = Subsets(set).Where(part => fits[part]).Min(part => tours[part] + best[set ^ part]);
        }

        return best[^1];
    }

    private static IEnumerable<int> Subsets(int set)
    {
        for (var part = set; part > 0; part = (part - 1) & set)
        {
            yield return part;
        }
    }

    private static long[] BestTours(PostmanInstance instance)
    {
        var passes = instance
            .Edges.Where(edge => edge.Required)
            .SelectMany((edge, bit) => Passes(edge).Select(pass => (Bit: 1 << bit, Pass: pass)))
            .ToList();
        var (size, distance) = (instance.Nodes + 1, Distances(instance));
        var tours = new long[1 << instance.Edges.Count(edge => edge.Required)];
        var walks = Array.ConvertAll(tours, _ => Enumerable.Repeat(Never, size).ToArray());
        walks[0][instance.Depot] = 0;
        for (var set = 0; set < tours.Length; set++)
        {
            tours[set] = Enumerable.Range(0, size).Min(node => walks[set][node] + distance[node, instance.Depot]);
            foreach (var (bit, (from, to, cost)) in passes.Where(pass => (set & pass.Bit) == 0))
            {
                walks[set | bit][to] = Math.Min(
                    walks[set | bit][to],
                    cost + Enumerable.Range(0, size).Min(node => walks[set][node] + distance[node, from])
                );
            }
        }

        return tours;
    }

    private static (int From, int To, int Cost)[] Passes(PostmanEdge edge) =>
        edge.From == edge.To ? [(edge.From, edge.To, edge.Cost)] : [(edge.From, edge.To, edge.Cost), (edge.To, edge.From, edge.BackCost)];

    private static long[,] Distances(PostmanInstance instance)
    {
        var nodes = Enumerable.Range(0, instance.Nodes + 1).ToList();
        var distance = new long[nodes.Count, nodes.Count];
        nodes.ForEach(from => nodes.ForEach(to => distance[from, to] = from == to ? 0 : Never));
        foreach (var (from, to, cost) in instance.Edges.SelectMany(Passes))
        {
            distance[from, to] = Math.Min(distance[from, to], cost);
        }

        nodes.ForEach(via =>
            nodes.ForEach(from =>
                nodes.ForEach(to => distance[from, to] = Math.Min(distance[from, to], distance[from, via] + distance[via, to]))
            )
        );
        return distance;
    }
}
