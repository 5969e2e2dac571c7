namespace Operations.Solvers.Connect;

/// <summary>The earliest arrivals of one crew that may wait for edges to open. The search goes only as far as it is asked.</summary>
internal sealed class TimedPaths(ClearanceGraph graph)
{
    private readonly PriorityQueue<int, long> _queue = new();
    private readonly long[] _arrival = new long[graph.Nodes];
    private readonly int[] _arcInto = new int[graph.Nodes];
    private readonly long[] _reachedIn = new long[graph.Nodes];
    private long[] _opensAt = [];
    private long _search;

    /// <summary>Nodes visited so far, by all searches.</summary>
    public long Visits { get; private set; }

    public void Start(int node, long time, long[] opensAt)
    {
        _queue.Clear();
        _opensAt = opensAt;
        _search++;
        Reach(node, time, -1);
    }

    /// <summary>Visits the nearest node not yet visited, unless it is reached after <paramref name="latest"/>.</summary>
    public bool TryVisit(long latest, out int node)
    {
        while (_queue.TryPeek(out node, out var time) && time <= latest)
        {
            _queue.Dequeue();
            if (time > _arrival[node])
            {
                continue;
            }

            Visits++;
            foreach (var arc in graph.ArcsFrom[node])
            {
                var (head, arrival) = (graph.Head(arc), Math.Max(time, _opensAt[arc >> 1]) + graph.Time[arc >> 1]);
                if (arrival < KnownArrival(head))
                {
                    Reach(head, arrival, arc);
                }
            }

            return true;
        }

        return false;
    }

    /// <summary><see cref="ClearanceGraph.Never"/> when the node cannot be reached by <paramref name="latest"/>.</summary>
    public long ArrivalAt(int node, long latest = ClearanceGraph.Never)
    {
        while (TryVisit(Math.Min(latest, KnownArrival(node) - 1), out _)) { }

        return KnownArrival(node) <= latest ? KnownArrival(node) : ClearanceGraph.Never;
    }

    /// <summary>The arcs to a node whose arrival has been found.</summary>
    public List<int> PathTo(int node)
    {
        var arcs = new List<int>();
        for (var arc = _arcInto[node]; arc >= 0; arc = _arcInto[graph.Tail[arc]])
        {
            arcs.Add(arc);
        }

        arcs.Reverse();
        return arcs;
    }

    private long KnownArrival(int node) => _reachedIn[node] == _search ? _arrival[node] : ClearanceGraph.Never;

    private void Reach(int node, long time, int arc)
    {
        (_reachedIn[node], _arrival[node], _arcInto[node]) = (_search, time, arc);
        _queue.Enqueue(node, time);
    }
}
