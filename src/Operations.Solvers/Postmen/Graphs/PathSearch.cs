using System.Runtime.CompilerServices;
using Operations.Roads.Graphs;

namespace Operations.Solvers.Postmen.Graphs;

/// <summary>Dijkstra's method, one node at a time. Starting again costs nothing, so a short search on a large graph is cheap.</summary>
internal sealed class PathSearch(ArcGraph graph)
{
    /// <summary>More than any real distance, and small enough to add to another.</summary>
    public const int Unreached = 1 << 29;

    private readonly Label[] _labels = new Label[graph.NodeCount];
    private readonly MinHeap _heap = new();
    private int _round;
    private bool _backward;

    /// <summary>Forgets the last search. A backward search measures the way to its sources.</summary>
    public void Reset(bool backward = false)
    {
        _round++;
        _backward = backward;
        _heap.Clear();
    }

    public void AddSource(int node)
    {
        if (_labels[node].Round != _round)
        {
            _labels[node] = new Label(_round, 0, -1, node);
            _heap.Push(0, node);
        }
    }

    public void Start(int source, bool backward = false)
    {
        Reset(backward);
        AddSource(source);
    }

    /// <summary>Settles the nearest node that is not settled yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TrySettle(out int node)
    {
        var (labels, shut) = (_labels, graph.Shut);
        while (_heap.TryPop(out var distance, out node))
        {
            if (distance > labels[node].Distance)
            {
                continue;
            }

            foreach (ref readonly var link in graph.LinksOf(node))
            {
                var cost = _backward ? link.InSeconds : link.OutSeconds;
                ref var far = ref labels[link.FarNode];
                if (cost >= 0 && !shut[link.Road] && (far.Round != _round || distance + cost < far.Distance))
                {
                    far = new Label(_round, distance + cost, link.Road, labels[node].Source);
                    _heap.Push(distance + cost, link.FarNode);
                }
            }

            return true;
        }

        return false;
    }

    public void SettleAll()
    {
        while (TrySettle(out _)) { }
    }

    /// <summary>Exact once the node is settled.</summary>
    public int DistanceOf(int node) => _labels[node].Round == _round ? _labels[node].Distance : Unreached;

    /// <summary>The source that is nearest to a settled node.</summary>
    public int SourceOf(int node) => _labels[node].Source;

    public int Distance(int from, int to) => TryReach(from, to, int.MaxValue) ? DistanceOf(to) : Unreached;

    /// <summary>Searches until the target is settled, or so many other nodes are.</summary>
    public bool TryReach(int from, int to, int mostSettled)
    {
        Start(from);
        while (mostSettled-- > 0 && TrySettle(out var node))
        {
            if (node == to)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The distance of every node from the source, or to it.</summary>
    public int[] AllDistances(int source, bool backward = false)
    {
        Start(source, backward);
        SettleAll();
        var distances = new int[_labels.Length];
        for (var node = 0; node < distances.Length; node++)
        {
            distances[node] = DistanceOf(node);
        }

        return distances;
    }

    /// <summary>The edges between a settled node and its source, in the order in which they are driven.</summary>
    public List<int> PathOf(int node)
    {
        List<int> path = [];
        for (int edge; (edge = _labels[node].Edge) >= 0; node = graph.OtherEnd(edge, node))
        {
            path.Add(edge);
        }

        if (!_backward)
        {
            path.Reverse();
        }

        return path;
    }

    private readonly record struct Label(int Round, int Distance, int Edge, int Source);
}
