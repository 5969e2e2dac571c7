using Operations.Solvers.Search;

namespace Operations.Solvers.Connect.Exact;

/// <summary>
/// Edges given to one crew. Choice c means starting with <c>Edges[c / 2]</c> in direction <c>c % 2</c>: <c>Rest[c]</c> is then
/// the least time
/// to the end of the last job with every edge open, and <c>Without[c / 2]</c> is what remains.
/// </summary>
internal sealed record JobSet(JobSetKey Key, int[] Edges, JobSet[] Without, long[] Rest)
{
    public static readonly JobSet Empty = new(default, [], [], []);

    public int ArcOf(int choice) => (2 * Edges[choice >> 1]) + (choice & 1);
}

/// <summary>The exclusive or of 128 random bits for each edge: two sets collide with a chance of 2^-128.</summary>
internal readonly record struct JobSetKey(ulong High, ulong Low);

/// <summary>Held and Karp's table, filled only for the sets that a search meets, and shared by all crews.</summary>
internal sealed class JobSets(ClearanceGraph graph, KeyDistances direct, Meter meter)
{
    private const int MostSets = 700_000;

    private readonly Dictionary<JobSetKey, JobSet> _known = [];
    private readonly JobSetKey[] _keyOf = RandomKeys(graph);

    /// <summary>The table cannot hold the subsets of a larger set.</summary>
    public static int MostEdges => 18;

    /// <summary>Once the meter is spent, the answer is meaningless.</summary>
    public JobSet With(JobSet set, int edge)
    {
        if (_known.Count > MostSets)
        {
            _known.Clear();
        }

        return Grow(set, edge);
    }

    private static JobSetKey[] RandomKeys(ClearanceGraph graph)
    {
        var (keys, rng) = (new JobSetKey[graph.Edges], new Rng(1));
        Array.ForEach(graph.Blocked, edge => keys[edge] = new JobSetKey(rng.NextBits(), rng.NextBits()));
        return keys;
    }

    private JobSet Grow(JobSet set, int edge)
    {
        var key = new JobSetKey(set.Key.High ^ _keyOf[edge].High, set.Key.Low ^ _keyOf[edge].Low);
        if (_known.TryGetValue(key, out var known) || meter.IsSpent)
        {
            return known ?? set;
        }

        var size = set.Edges.Length + 1;
        var grown = new JobSet(key, [.. set.Edges, edge], new JobSet[size], new long[2 * size]);
        for (var i = 0; i < size; i++)
        {
            grown.Without[i] = i < size - 1 ? Grow(set.Without[i], edge) : set;
        }

        for (var choice = 0; choice < 2 * size; choice++)
        {
            var (arc, after) = (grown.ArcOf(choice), grown.Without[choice >> 1]);
            var (head, least) = (graph.Head(arc), size == 1 ? 0 : ClearanceGraph.Never);
            for (var next = 0; next < after.Rest.Length; next++)
            {
                least = Math.Min(least, direct[head, graph.Tail[after.ArcOf(next)]] + after.Rest[next]);
            }

            grown.Rest[choice] = graph.Duration[arc >> 1] + least;
        }

        meter.Spend(20 + (size * size) + direct.TakeWork());
        return _known[key] = grown;
    }
}
