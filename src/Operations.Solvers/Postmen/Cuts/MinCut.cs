using System.Runtime.CompilerServices;

namespace Operations.Solvers.Postmen.Cuts;

/// <summary>Least cuts of an undirected graph with fractional weights, by shortest augmenting paths.</summary>
internal sealed class MinCut(int nodeCount, int mostEdges)
{
    public const double Tiny = 1e-6;

    // Arcs count from 2, so that 0 ends a list; an arc's opposite differs in the last bit.
    private readonly int[] _firstArc = new int[nodeCount];
    private readonly int[] _nextArc = new int[(2 * mostEdges) + 2];
    private readonly int[] _endOf = new int[(2 * mostEdges) + 2];
    private readonly double[] _weights = new double[(2 * mostEdges) + 2];
    private readonly double[] _room = new double[(2 * mostEdges) + 2];
    private readonly int[] _arcInto = new int[nodeCount];
    private readonly int[] _queue = new int[nodeCount];
    private int _arcCount = 2;

    /// <summary>After <see cref="Between"/> has fallen short of its limit, the source's side of the cut.</summary>
    public bool[] Side { get; } = new bool[nodeCount];

    public void Add(int first, int second, double weight)
    {
        if (weight > Tiny && first != second)
        {
            AddArc(first, second, weight);
            AddArc(second, first, weight);
        }
    }

    /// <summary>The weight of the least cut, or any figure from <paramref name="enough"/> up if it is that much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Between(int source, int sink, double enough = double.MaxValue)
    {
        Array.Copy(_weights, _room, _arcCount);
        var flow = 0.0;
        while (flow < enough && FindsPath(source, sink))
        {
            var more = double.MaxValue;
            for (var node = sink; node != source; node = _endOf[_arcInto[node] ^ 1])
            {
                more = Math.Min(more, _room[_arcInto[node]]);
            }

            for (var node = sink; node != source; node = _endOf[_arcInto[node] ^ 1])
            {
                _room[_arcInto[node]] -= more;
                _room[_arcInto[node] ^ 1] += more;
            }

            flow += more;
        }

        return flow;
    }

    /// <summary>Gusfield's cut tree, rooted at node 0: the cut below each node is a least one between it and its parent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int[] Parents, double[] Weights) CutTree()
    {
        var (parents, weights) = (new int[nodeCount], new double[nodeCount]);
        for (var node = 1; node < nodeCount; node++)
        {
            var parent = parents[node];
            weights[node] = Between(node, parent);
            for (var other = 1; other < nodeCount; other++)
            {
                parents[other] = other != node && Side[other] && parents[other] == parent ? node : parents[other];
            }

            if (parent != 0 && Side[parents[parent]])
            {
                (parents[node], parents[parent]) = (parents[parent], node);
                (weights[node], weights[parent]) = (weights[parent], weights[node]);
            }
        }

        return (parents, weights);
    }

    private void AddArc(int from, int to, double weight)
    {
        (_endOf[_arcCount], _weights[_arcCount], _nextArc[_arcCount]) = (to, weight, _firstArc[from]);
        _firstArc[from] = _arcCount++;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FindsPath(int source, int sink)
    {
        var (side, queue) = (Side, _queue);
        Array.Clear(side);
        (side[source], queue[0]) = (true, source);
        for (var (head, tail) = (0, 1); head < tail && !side[sink]; head++)
        {
            for (var arc = _firstArc[queue[head]]; arc != 0; arc = _nextArc[arc])
            {
                if (_room[arc] > Tiny && !side[_endOf[arc]])
                {
                    (side[_endOf[arc]], _arcInto[_endOf[arc]]) = (true, arc);
                    queue[tail++] = _endOf[arc];
                }
            }
        }

        return side[sink];
    }
}
