using System.Numerics;
using Operations.Solvers.Search;

namespace Operations.Cli.Solve.Pictures;

/// <summary>
/// Places nodes so that distances on the page follow distances in the graph, by stochastic descent on the stress
/// of every edge and of every node's distance to a few far-flung pivots.
/// </summary>
internal static class StressLayout
{
    private const int Rounds = 40;
    private const int MostPivotTerms = 400_000;

    public static Dictionary<int, Vector2> Place(Sketch sketch)
    {
        var nodes = sketch
            .Edges.SelectMany(edge => new[] { edge.From, edge.To })
            .Concat(sketch.Marks.Select(mark => mark.Node))
            .Distinct()
            .ToArray();
        var index = nodes.Index().ToDictionary(entry => entry.Item, entry => entry.Index);

        // Very short edges are stretched, or their ends could not be told apart.
        var mean = (float)Math.Max(1, sketch.Edges.Select(edge => (double)edge.Length).DefaultIfEmpty().Average());
        var links = sketch
            .Edges.Where(edge => edge.From != edge.To)
            .Select(edge => new Term(index[edge.From], index[edge.To], 0.3f + (edge.Length / mean), 1))
            .SelectMany(term => new[] { term, term with { Moved = term.Anchor, Anchor = term.Moved } })
            .ToArray();
        var points = Descend([.. links, .. PivotTerms(nodes.Length, links)], nodes.Length);
        return nodes.ToDictionary(node => node, node => points[index[node]]);
    }

    private static List<Term> PivotTerms(int size, Term[] links)
    {
        var around = links.ToLookup(link => link.Moved);
        var pivots = Math.Min(size, Math.Clamp(MostPivotTerms / Math.Max(1, size), 8, 200));
        var nearestPivot = Enumerable.Repeat(float.MaxValue, size).ToArray();
        var terms = new List<Term>();
        for (var count = 0; count < pivots; count++)
        {
            var pivot = Array.IndexOf(nearestPivot, nearestPivot.Max());
            var distances = DistancesFrom(pivot, size, around);
            var apart = distances.Where(float.IsFinite).Max() + 2;
            for (var node = 0; node < size; node++)
            {
                nearestPivot[node] = Math.Min(nearestPivot[node], distances[node]);
                if (node != pivot)
                {
                    terms.Add(new Term(node, pivot, Math.Min(distances[node], apart), (float)size / pivots));
                }
            }
        }

        return terms;
    }

    private static float[] DistancesFrom(int source, int size, ILookup<int, Term> around)
    {
        var distances = Enumerable.Repeat(float.PositiveInfinity, size).ToArray();
        var queue = new PriorityQueue<int, float>([(source, 0f)]);
        while (queue.TryDequeue(out var node, out var distance))
        {
            if (float.IsInfinity(distances[node]))
            {
                distances[node] = distance;
                queue.EnqueueRange(around[node].Select(link => (link.Anchor, distance + link.Length)));
            }
        }

        return distances;
    }

    private static Vector2[] Descend(Term[] terms, int size)
    {
        var rng = new Rng(1);
        var points = Enumerable.Range(0, size).Select(_ => new Vector2((float)rng.NextDouble(), (float)rng.NextDouble())).ToArray();
        var firstRate = terms.Select(term => term.Length * term.Length).DefaultIfEmpty(1).Max();
        for (var round = 0; round < Rounds; round++)
        {
            var rate = firstRate * MathF.Pow(0.005f / firstRate, round / (Rounds - 1f));
            rng.Shuffle(terms.AsSpan());
            foreach (var (moved, anchor, length, weight) in terms)
            {
                var offset = points[moved] - points[anchor];
                var distance = Math.Max(offset.Length(), 1e-4f);
                points[moved] -= offset * (Math.Min(1, rate * weight / (length * length)) * (distance - length) / distance / 2);
            }
        }

        return points;
    }

    private readonly record struct Term(int Moved, int Anchor, float Length, float Weight);
}
