namespace Operations.Solvers.Search;

/// <summary>
/// The arcs that leave each node of an undirected graph. Edge e is the arcs 2e and 2e + 1, so <c>arc ^ 1</c> runs the other way.
/// </summary>
internal sealed class ArcLists
{
    private readonly int[] _first;
    private readonly int[] _arcs;

    public ArcLists(int nodes, int[] tails)
    {
        _first = new int[nodes + 1];
        _arcs = new int[tails.Length];
        foreach (var tail in tails)
        {
            _first[tail]++;
        }

        for (var node = 1; node <= nodes; node++)
        {
            _first[node] += _first[node - 1];
        }

        for (var arc = tails.Length - 1; arc >= 0; arc--)
        {
            _arcs[--_first[tails[arc]]] = arc;
        }
    }

    public ReadOnlySpan<int> this[int node] => _arcs.AsSpan(_first[node], _first[node + 1] - _first[node]);
}
