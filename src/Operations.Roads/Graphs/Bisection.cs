namespace Operations.Roads.Graphs;

/// <summary>Smallest edge cuts of one undirected graph, by Dinic's method with unit capacities.</summary>
internal sealed class Bisection
{
    // Edge e is the arcs 2e and 2e + 1, so an arc's reverse is arc ^ 1.
    private readonly int[] _head;
    private readonly int[] _firstArc;
    private readonly int[] _arcs;
    private readonly sbyte[] _flow;
    private readonly int[] _level;
    private readonly int[] _cursor;
    private readonly int[] _work;
    private readonly bool[] _isSink;

    /// <param name="edgeEnds">Two entries an edge.</param>
    public Bisection(int nodeCount, int[] edgeEnds)
    {
        _head = edgeEnds;
        _firstArc = new int[nodeCount + 1];
        foreach (var node in edgeEnds)
        {
            _firstArc[node + 1]++;
        }

        for (var node = 0; node < nodeCount; node++)
        {
            _firstArc[node + 1] += _firstArc[node];
        }

        _cursor = _firstArc[..nodeCount];
        _arcs = new int[edgeEnds.Length];
        for (var arc = 0; arc < edgeEnds.Length; arc++)
        {
            _arcs[_cursor[edgeEnds[arc ^ 1]]++] = arc;
        }

        _flow = new sbyte[edgeEnds.Length];
        _level = new int[nodeCount];
        _work = new int[nodeCount];
        _isSink = new bool[nodeCount];
    }

    /// <summary>One end of every edge of a smallest cut between sources and sinks; null once that has <paramref name="giveUpAt"/> edges.</summary>
    public int[]? Separator(ReadOnlySpan<int> sources, ReadOnlySpan<int> sinks, ref int giveUpAt)
    {
        Array.Clear(_flow);
        Array.Clear(_isSink);
        foreach (var sink in sinks)
        {
            _isSink[sink] = true;
        }

        var cut = 0;
        while (AssignLevels(sources))
        {
            _firstArc.AsSpan(0, _cursor.Length).CopyTo(_cursor);
            foreach (var source in sources)
            {
                while (Augment(source))
                {
                    if (++cut >= giveUpAt)
                    {
                        return null;
                    }
                }
            }
        }

        giveUpAt = cut;
        var ends = new HashSet<int>();
        for (var arc = 0; arc < _head.Length; arc++)
        {
            if (_level[_head[arc ^ 1]] >= 0 && _level[_head[arc]] < 0)
            {
                ends.Add(_head[arc]);
            }
        }

        return [.. ends];
    }

    private bool AssignLevels(ReadOnlySpan<int> sources)
    {
        Array.Fill(_level, -1);
        var queued = 0;
        foreach (var source in sources)
        {
            _level[source] = 0;
            _work[queued++] = source;
        }

        var reachesSink = false;
        for (var next = 0; next < queued; next++)
        {
            var node = _work[next];
            if (_isSink[node])
            {
                reachesSink = true;
                continue;
            }

            foreach (var arc in _arcs.AsSpan(_firstArc[node].._firstArc[node + 1]))
            {
                if (_flow[arc] < 1 && _level[_head[arc]] < 0)
                {
                    _level[_head[arc]] = _level[node] + 1;
                    _work[queued++] = _head[arc];
                }
            }
        }

        return reachesSink;
    }

    private bool Augment(int node)
    {
        var length = 0;
        while (!_isSink[node])
        {
            if (_cursor[node] < _firstArc[node + 1])
            {
                var arc = _arcs[_cursor[node]++];
                if (_flow[arc] < 1 && _level[_head[arc]] == _level[node] + 1)
                {
                    _work[length++] = arc;
                    node = _head[arc];
                }
            }
            else if (length == 0)
            {
                return false;
            }
            else
            {
                node = _head[_work[--length] ^ 1];
            }
        }

        foreach (var arc in _work.AsSpan(0, length))
        {
            _flow[arc]++;
            _flow[arc ^ 1]--;
        }

        return true;
    }
}
