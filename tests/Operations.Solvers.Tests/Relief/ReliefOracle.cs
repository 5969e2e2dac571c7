using Operations.Roads.Graphs;
using Operations.Solvers.Relief;

namespace Operations.Solvers.Tests.Relief;

/// <summary>Enumeration and a check of deliveries, sharing no code with the solvers.</summary>
internal static class ReliefOracle
{
    /// <summary>
    /// Tries every sequence of blocked edges, by way of the sets of edges that can be reached with no deadline missed. Null if
    /// infeasible.
    /// </summary>
    public static long? Optimum(ReliefInstance instance)
    {
        var blocked = Enumerable.Range(0, instance.Edges.Count).Where(edge => instance.Edges[edge].Clearing is not null).ToArray();
        var reachable = new bool[1 << blocked.Length];
        reachable[0] = true;
        long? best = null;
        for (var set = 0; set < reachable.Length; set++)
        {
            if (!reachable[set])
            {
                continue;
            }

            var cleared = blocked.Where((_, bit) => ((set >> bit) & 1) == 1).ToArray();
            var periods = cleared.Sum(edge => instance.Edges[edge].Clearing!.Value);
            var joined = Joined(instance, cleared);
            var firstMiss = FirstMissedDeadline(instance, joined);
            best = firstMiss is null && !(best <= periods) ? periods : best;
            for (var bit = 0; bit < blocked.Length; bit++)
            {
                var (from, to, clearing) = instance.Edges[blocked[bit]];
                reachable[set | (1 << bit)] |=
                    joined.Find(from) != joined.Find(to) && periods + clearing <= firstMiss && !(periods + clearing >= best);
            }
        }

        return best;
    }

    public static void AssertValid(ReliefInstance instance, ReliefResult result)
    {
        var period = 0L;
        var finishes = result.Sequence.ToDictionary(edge => edge, edge => period += instance.Edges[edge].Clearing!.Value);
        Assert.Equal(period, result.Objective);
        foreach (var delivery in result.Deliveries)
        {
            var joined = Joined(instance, result.Sequence.Where(edge => finishes[edge] <= delivery.Period));
            Assert.Equal(joined.Find(delivery.From), joined.Find(delivery.To));
            Assert.Equal(instance.Demands[delivery.Demand].Node, delivery.To);
            Assert.True(delivery.Amount > 0 && delivery.Period <= instance.Demands[delivery.Demand].Deadline);
        }

        foreach (var (index, demand) in instance.Demands.Index())
        {
            Assert.Equal(
                demand.Amount,
                result.Deliveries.Where(delivery => delivery.Demand == index).Sum(delivery => delivery.Amount),
                1e-7
            );
        }

        foreach (var sent in result.Deliveries.GroupBy(delivery => delivery.From))
        {
            Assert.True(
                sent.Sum(delivery => delivery.Amount)
                    <= instance.Supplies.Where(supply => supply.Node == sent.Key).Sum(supply => supply.Amount) + 1e-7
            );
        }
    }

    private static DisjointSets Joined(ReliefInstance instance, IEnumerable<int> cleared)
    {
        var sets = new DisjointSets(instance.Nodes);
        foreach (var edge in instance.Edges.Where(edge => edge.Clearing is null).Concat(cleared.Select(edge => instance.Edges[edge])))
        {
            sets.Join(edge.From, edge.To);
        }

        return sets;
    }

    private static int? FirstMissedDeadline(ReliefInstance instance, DisjointSets joined)
    {
        var held = new double[instance.Nodes];
        foreach (var supply in instance.Supplies)
        {
            held[joined.Find(supply.Node)] += supply.Amount;
        }

        foreach (var demand in instance.Demands.OrderBy(demand => demand.Deadline))
        {
            if ((held[joined.Find(demand.Node)] -= demand.Amount) < 0)
            {
                return demand.Deadline;
            }
        }

        return null;
    }
}
