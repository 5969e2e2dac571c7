using Operations.Solvers.Connect;
using Operations.Solvers.Search;

namespace Operations.Solvers.Tests.Connect;

internal static class RandomClearance
{
    /// <summary>
    /// Awkward on purpose: loops, parallel edges, times of zero, shared depots, and clearing quick enough for shortcuts to pay.
    /// </summary>
    public static ConnectInstance Tiny(int seed)
    {
        var rng = new Rng(seed);
        return Draw(rng, nodes: rng.Between(3, 9), extraEdges: rng.Between(1, 5), blocked: rng.Between(2, 8), crews: rng.Between(1, 3));
    }

    public static ConnectInstance Large(int seed) => Draw(new Rng(seed), nodes: 150, extraEdges: 50, blocked: 80, crews: 5);

    private static ConnectInstance Draw(Rng rng, int nodes, int extraEdges, int blocked, int crews)
    {
        var (longest, slowest) = (rng.Pick([3, 20, 100]), rng.Pick([2, 20, 200]));
        var edges = Enumerable
            .Range(1, nodes - 1)
            .Select(node => (From: node, To: Math.Max(0, node - rng.Between(1, 3))))
            .Concat(Enumerable.Range(0, extraEdges).Select(_ => (From: rng.Next(nodes), To: rng.Next(nodes))))
            .Select(ends => new ConnectEdge(ends.From, ends.To, rng.Between(0, longest)))
            .ToArray();
        rng.Shuffle(edges.AsSpan());
        int[] yards = [rng.Next(nodes), rng.Next(nodes), rng.Next(nodes)];
        return new ConnectInstance(
            nodes,
            [.. edges.Select((edge, index) => index < blocked ? edge with { Clearing = rng.Between(0, slowest) } : edge)],
            [.. Enumerable.Range(0, crews).Select(_ => rng.Pick(yards))]
        );
    }
}
