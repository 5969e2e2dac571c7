using System.Numerics;
using Operations.Roads.Graphs;
using Operations.Solvers.Search;

namespace Operations.Benchmarks.Clearance;

/// <summary>Connected graphs, with the length of each edge.</summary>
internal static class RandomMaps
{
    /// <summary>Points in a square, joined when near; pieces that are left apart are joined by random edges.</summary>
    public static List<MapEdge> Scattered(Rng rng, int nodes, float side, float reach)
    {
        var points = Enumerable.Range(0, nodes).Select(_ => InSquare(rng, side)).ToArray();
        var edges = Pairs(points).Where(edge => edge.Length < reach).ToList();
        var pieces = new DisjointSets(nodes);
        edges.ForEach(edge => pieces.Join(edge.From, edge.To));
        while (pieces.SetCount > 1)
        {
            var (from, to) = (rng.Next(nodes), rng.Next(nodes));
            if (pieces.Join(from, to))
            {
                edges.Add(new MapEdge(from, to, Vector2.Distance(points[from], points[to])));
            }
        }

        return edges;
    }

    /// <summary>Junctions about a unit apart with the shortest streets among them, three to a junction on average.</summary>
    public static List<MapEdge> Streets(Rng rng, int nodes)
    {
        var columns = (int)Math.Ceiling(Math.Sqrt(nodes));
        var points = Enumerable.Range(0, nodes).Select(node => new Vector2(node % columns, node / columns) + InSquare(rng, 0.7f)).ToArray();
        return Thin(Pairs(points).Where(edge => edge.Length < 2).OrderBy(edge => edge.Length), nodes, nodes * 3 / 2);
    }

    /// <summary>Any pairs of nodes, a share of all that there are.</summary>
    public static List<MapEdge> Tangle(Rng rng, int nodes, double density)
    {
        var pairs = Pairs(new Vector2[nodes]).ToArray();
        rng.Shuffle(pairs.AsSpan());
        return Thin(pairs, nodes, (int)(density * pairs.Length));
    }

    private static Vector2 InSquare(Rng rng, float side) => side * new Vector2((float)rng.NextDouble(), (float)rng.NextDouble());

    // Keeps a spanning tree, and the first of the other edges up to the count.
    private static List<MapEdge> Thin(IEnumerable<MapEdge> candidates, int nodes, int count)
    {
        var (pieces, spare) = (new DisjointSets(nodes), count - (nodes - 1));
        return [.. candidates.Where(edge => pieces.Join(edge.From, edge.To) || spare-- > 0)];
    }

    private static IEnumerable<MapEdge> Pairs(Vector2[] points) =>
        points.SelectMany((point, to) => points.Take(to).Select((other, start) => new MapEdge(start, to, Vector2.Distance(point, other))));
}

internal readonly record struct MapEdge(int From, int To, float Length);
