using System.Runtime.CompilerServices;
using Operations.Roads.Graphs;

namespace Operations.Solvers.Postmen.Cuts;

/// <summary>By edge, how much some tours drive it without serving, and how much they serve it.</summary>
internal sealed record EdgeUse(double[] Driven, double[] Served);

/// <summary>Exact searches for the borders that a fractional tour crosses too seldom.</summary>
internal static class Separation
{
    /// <summary>Regions that hold an end of a served edge, but are not entered and left as much as it is served.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<(bool[] Inside, int Edge)> Unconnected(District district, EdgeUse use)
    {
        var (edges, nodeCount) = (district.Graph.Edges, district.Graph.NodeCount);
        var (flows, mostServed, needs) = (new MinCut(nodeCount, edges.Length), new int[nodeCount], new double[nodeCount]);
        for (var edge = 0; edge < edges.Length; edge++)
        {
            flows.Add(edges[edge].From, edges[edge].To, use.Driven[edge] + use.Served[edge]);
            foreach (var node in (ReadOnlySpan<int>)[edges[edge].From, edges[edge].To])
            {
                (needs[node], mostServed[node]) =
                    2 * use.Served[edge] > needs[node] ? (2 * use.Served[edge], edge) : (needs[node], mostServed[node]);
            }
        }

        var (found, covered) = (new List<(bool[], int)>(), new bool[nodeCount]);
        foreach (var node in Enumerable.Range(0, nodeCount).OrderByDescending(node => needs[node]))
        {
            var enough = needs[node] - Cut.LeastViolation;
            if (node != district.Depot && !covered[node] && flows.Between(node, district.Depot, enough) < enough)
            {
                found.Add(([.. flows.Side], mostServed[node]));
                for (var other = 0; other < nodeCount; other++)
                {
                    covered[other] |= flows.Side[other];
                }
            }
        }

        return found;
    }

    /// <summary>
    /// Borders with an odd set of edges that are served almost wholly, and too little other use to make the crossings even.
    /// Letchford, Reinelt and Theis show that the cuts of one cut tree are all that need to be tried.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<(bool[] Inside, List<int> OddSet)> Odd(District district, EdgeUse use)
    {
        var (edges, nodeCount) = (district.Graph.Edges, district.Graph.NodeCount);
        var weights = new double[edges.Length];
        var (sets, touched) = (new DisjointSets(nodeCount), new bool[nodeCount]);
        for (var edge = 0; edge < edges.Length; edge++)
        {
            weights[edge] = use.Driven[edge] + Math.Min(use.Served[edge], 1 - use.Served[edge]);
            if (use.Driven[edge] + use.Served[edge] > MinCut.Tiny)
            {
                touched[edges[edge].From] = touched[edges[edge].To] = true;
            }

            if (weights[edge] >= 1 - Cut.LeastViolation)
            {
                sets.Join(edges[edge].From, edges[edge].To);
            }
        }

        // No violated border has a heavy edge, so those are contracted. Group 0 has the depot and every node that is not used.
        var (groupOf, groupCount) = (new int[nodeCount], 1);
        for (var node = 0; node < nodeCount; node++)
        {
            groupOf[node] = touched[node] && sets.Find(node) == node && node != sets.Find(district.Depot) ? groupCount++ : 0;
        }

        for (var node = 0; node < nodeCount; node++)
        {
            groupOf[node] = groupOf[sets.Find(node)];
        }

        var flows = new MinCut(groupCount, edges.Length);
        for (var edge = 0; edge < edges.Length; edge++)
        {
            flows.Add(groupOf[edges[edge].From], groupOf[edges[edge].To], weights[edge]);
        }

        var (parents, cutWeights) = flows.CutTree();
        List<(bool[], List<int>)> found = [];
        for (var group = 1; group < groupCount; group++)
        {
            if (
                cutWeights[group] < 1 - Cut.LeastViolation
                && Below(group, parents, groupOf) is var inside
                && OddSetOf(inside, district, use, weights) is { } oddSet
            )
            {
                found.Add((inside, oddSet));
            }
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool[] Below(int top, int[] parents, int[] groupOf)
    {
        var inside = new bool[groupOf.Length];
        for (var node = 0; node < inside.Length; node++)
        {
            var group = groupOf[node];
            while (group != top && group != 0)
            {
                group = parents[group];
            }

            inside[node] = group == top;
        }

        return inside;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<int>? OddSetOf(bool[] inside, District district, EdgeUse use, double[] weights)
    {
        var (oddSet, weight, cheapestSwitch, switchPrice) = (new List<int>(), 0.0, -1, 1.0);
        foreach (var edge in district.BorderOf(inside))
        {
            weight += weights[edge];
            if (use.Served[edge] > 0.5)
            {
                oddSet.Add(edge);
            }

            var price = Math.Abs(1 - (2 * use.Served[edge]));
            (cheapestSwitch, switchPrice) = price < switchPrice ? (edge, price) : (cheapestSwitch, switchPrice);
        }

        if (oddSet.Count % 2 == 0)
        {
            weight += switchPrice;
            if (!oddSet.Remove(cheapestSwitch))
            {
                oddSet.Add(cheapestSwitch);
            }
        }

        return weight < 1 - Cut.LeastViolation ? oddSet : null;
    }
}
