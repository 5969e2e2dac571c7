namespace Operations.Solvers.Connect;

/// <summary>
/// Distances among depots and the ends of blocked edges, worked out a row at a time when first asked for. For one thread.
/// </summary>
internal sealed class KeyDistances
{
    private const long MostEntries = 32_000_000;

    private readonly ClearanceGraph _graph;
    private readonly int[] _weights;
    private readonly int[] _keyOf;
    private readonly List<int> _keys = [];
    private readonly int[]?[] _rows;
    private long _entries;
    private long _work;

    private KeyDistances(ClearanceGraph graph, int[] weights)
    {
        (_graph, _weights, _keyOf, _rows) = (graph, weights, new int[graph.Nodes], new int[graph.Nodes][]);
        Array.Fill(_keyOf, -1);
        Array.ForEach(graph.Depots, AddKey);
        foreach (var edge in graph.Blocked)
        {
            AddKey(graph.Tail[2 * edge]);
            AddKey(graph.Head(2 * edge));
        }
    }

    public int this[int from, int to] => (_rows[from] ?? AddRow(from))[_keyOf[to]];

    /// <summary>Over open edges alone, and so only within a component.</summary>
    public static KeyDistances OverOpenEdges(ClearanceGraph graph)
    {
        var weights = new int[graph.Edges];
        for (var edge = 0; edge < weights.Length; edge++)
        {
            weights[edge] = graph.IsBlocked[edge] ? int.MaxValue : graph.Time[edge];
        }

        return new KeyDistances(graph, weights);
    }

    /// <summary>As if every edge were open: no crew is ever quicker.</summary>
    public static KeyDistances OverAllEdges(ClearanceGraph graph) => new(graph, graph.Time);

    /// <summary>The work done since the last call.</summary>
    public long TakeWork()
    {
        var work = _work;
        _work = 0;
        return work;
    }

    private void AddKey(int node)
    {
        if (_keyOf[node] < 0)
        {
            _keyOf[node] = _keys.Count;
            _keys.Add(node);
        }
    }

    private int[] AddRow(int from)
    {
        if ((_entries += _keys.Count) > MostEntries)
        {
            Array.Clear(_rows);
            _entries = 0;
        }

        var distances = _graph.Distances([from], _weights);
        var row = new int[_keys.Count];
        for (var key = 0; key < row.Length; key++)
        {
            row[key] = distances[_keys[key]];
        }

        _work += _graph.Nodes + _graph.Edges;
        return _rows[from] = row;
    }
}
