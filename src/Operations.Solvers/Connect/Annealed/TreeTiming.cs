namespace Operations.Solvers.Connect.Annealed;

/// <summary>
/// Times a <see cref="TreePlan"/>, waits included. A crew follows the tree to its next job, or leaves it for one shortcut on the way,
/// so the times can always be kept, and a <see cref="Timetable"/> of the same jobs is never later.
/// </summary>
internal sealed class TreeTiming(ClearanceGraph graph, TreePlan plan, KeyDistances open, KeyDistances direct)
{
    private const long Never = ClearanceGraph.Never;

    private readonly long[] _opensAt = new long[graph.Edges];
    private readonly long[] _alreadyOpen = new long[graph.Edges];
    private readonly int[] _nodeOf = new int[graph.Crews];
    private readonly int[] _done = new int[graph.Crews];
    private readonly int[] _waitsFor = new int[graph.Crews];
    private readonly long[] _turnAt = new long[graph.Crews];
    private int _unopened;

    /// <summary>By crew, after <see cref="TryTime"/>.</summary>
    public long[] Finish { get; } = new long[graph.Crews];

    /// <summary>In the order timed, after <see cref="TryTime"/>.</summary>
    public List<ClearingJob> Jobs { get; } = [];

    /// <summary>When a crew would finish if it never had to wait.</summary>
    public long WithoutWaits(int crew)
    {
        var (node, time) = (graph.Depots[crew], 0L);
        foreach (var planned in plan.Routes[crew])
        {
            var arc = planned;
            time = Approach(node, time, ref arc, _alreadyOpen) + graph.Duration[arc >> 1];
            node = graph.Head(arc);
        }

        return time;
    }

    public long AlongTree(int from, int to) => Drive(from, to, 0, PathBetween(from, to), _alreadyOpen);

    /// <summary>False when crews wait for each other in a circle, or one finishes after <paramref name="latest"/>.</summary>
    public bool TryTime(long latest)
    {
        var jobs = Reset();
        while (Jobs.Count < jobs)
        {
            var crew = NextToMove();
            if (_turnAt[crew] == Never)
            {
                return false;
            }

            var arc = plan.Routes[crew][_done[crew]];
            var start = Approach(_nodeOf[crew], Finish[crew], ref arc, _opensAt);
            if (start >= Never)
            {
                (_waitsFor[crew], _turnAt[crew]) = (_unopened, Never);
            }
            else if (Clear(crew, arc, start) > latest)
            {
                return false;
            }
        }

        return true;
    }

    private int Reset()
    {
        var jobs = 0;
        Jobs.Clear();
        for (var crew = 0; crew < graph.Crews; crew++)
        {
            (_nodeOf[crew], _done[crew], _waitsFor[crew], Finish[crew]) = (graph.Depots[crew], 0, -1, 0);
            _turnAt[crew] = plan.Routes[crew].Count > 0 ? 0 : Never;
            jobs += plan.Routes[crew].Count;
            foreach (var arc in plan.Routes[crew])
            {
                _opensAt[arc >> 1] = Never;
            }
        }

        return jobs;
    }

    private int NextToMove()
    {
        var (turnAt, next, soonest) = (_turnAt, 0, Never);
        for (var crew = 0; crew < turnAt.Length; crew++)
        {
            if (turnAt[crew] < soonest)
            {
                (next, soonest) = (crew, turnAt[crew]);
            }
        }

        return next;
    }

    private long Clear(int crew, int arc, long start)
    {
        var end = start + graph.Duration[arc >> 1];
        (_opensAt[arc >> 1], Finish[crew], _nodeOf[crew]) = (end, end, graph.Head(arc));
        _turnAt[crew] = ++_done[crew] < plan.Routes[crew].Count ? end : Never;
        Jobs.Add(new ClearingJob(crew, arc));
        for (int waiting; (waiting = _waitsFor.AsSpan().IndexOf(arc >> 1)) >= 0;)
        {
            (_waitsFor[waiting], _turnAt[waiting]) = (-1, Finish[waiting]);
        }

        return end;
    }

    // Turns the arc round when the tree leads to its other end.
    private long Approach(int from, long time, ref int arc, long[] opensAt)
    {
        var path = PathBetween(from, graph.Tail[arc]);
        if (path.Length > 0 && path[^1] == (arc ^ 1))
        {
            arc ^= 1;
            path = path[..^1];
        }

        var to = graph.Tail[arc];
        var arrival = Drive(from, to, time, path, opensAt);
        var unopened = _unopened;
        foreach (var shortcut in plan.Shortcuts)
        {
            for (var over = 2 * shortcut; over <= (2 * shortcut) + 1 && shortcut != arc >> 1; over++)
            {
                var (entry, exit, crossing) = (graph.Tail[over], graph.Head(over), graph.Time[shortcut]);
                if (Math.Max(time + direct[entry, from], opensAt[shortcut]) + crossing + direct[exit, to] < arrival)
                {
                    var across = Math.Max(Drive(from, entry, time, PathBetween(from, entry), opensAt), opensAt[shortcut]) + crossing;
                    arrival =
                        across + direct[exit, to] < arrival
                            ? Math.Min(arrival, Drive(exit, to, across, PathBetween(exit, to), opensAt))
                            : arrival;
                }
            }
        }

        _unopened = unopened;
        return arrival;
    }

    private ReadOnlySpan<int> PathBetween(int from, int to) => plan.Tree.Path(graph.ComponentOf[from], graph.ComponentOf[to]);

    private long Drive(int from, int to, long time, ReadOnlySpan<int> path, long[] opensAt)
    {
        foreach (var arc in path)
        {
            if (opensAt[arc >> 1] == Never)
            {
                _unopened = arc >> 1;
                return Never;
            }

            time = Math.Max(time + open[from, graph.Tail[arc]], opensAt[arc >> 1]) + graph.Time[arc >> 1];
            from = graph.Head(arc);
        }

        return time + open[from, to];
    }
}
