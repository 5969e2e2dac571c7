using Operations.Solvers.Relief;
using Operations.Solvers.Search;

namespace Operations.Solvers.Tests.Relief;

internal static class RandomRelief
{
    /// <summary>Awkward on purpose: loops, parallel and open edges, islands, zeros, and supply that only just covers the demand.</summary>
    public static ReliefInstance Tiny(int seed)
    {
        var rng = new Rng(seed);
        var nodes = rng.Between(3, 10);
        return Draw(rng, nodes, edges: Math.Min(14, nodes + rng.Between(0, 6)), looseness: 1.2);
    }

    public static ReliefInstance Large(int seed) => Draw(new Rng(seed), nodes: 120, edges: 300, looseness: 20);

    private static ReliefInstance Draw(Rng rng, int nodes, int edges, double looseness)
    {
        var slowest = rng.Pick([1, 1, 3, 20]);
        int? Clearing() =>
            rng.Next(20) switch
            {
                0 => 0,
                1 => null,
                _ => rng.Between(1, slowest),
            };
        var demands = Enumerable
            .Range(0, rng.Between(nodes / 2, nodes))
            .Select(_ => new ReliefDemand(
                rng.Next(nodes),
                rng.Between(0, 12) / 2.0,
                rng.Between(0, (int)(looseness * nodes * (slowest + 1) / 2))
            ))
            .ToArray();
        var depots = rng.Between(1, nodes / 2);
        var share = Math.Ceiling(demands.Sum(demand => demand.Amount) / depots);
        return new ReliefInstance(
            nodes,
            [
                .. Enumerable
                    .Range(1, edges)
                    .Select(i =>
                        i < nodes && rng.Chance(0.97)
                            ? new ReliefEdge(i, rng.Next(i), Clearing())
                            : new(rng.Next(nodes), rng.Next(nodes), Clearing())
                    ),
            ],
            [.. Enumerable.Range(0, depots).Select(_ => new ReliefSupply(rng.Next(nodes), Math.Max(0, share + rng.Between(-1, 3))))],
            demands
        );
    }
}
