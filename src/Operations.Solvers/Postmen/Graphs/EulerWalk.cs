using System.Runtime.CompilerServices;

namespace Operations.Solvers.Postmen.Graphs;

/// <summary>Hierholzer's walk over every edge that was added. It allocates nothing, and is empty again after each walk.</summary>
internal sealed class EulerWalk(int nodeCount, int mostEdges)
{
    // Passes count from 2, so that 0 ends a list: 2e + 2 is edge e forward, and 2e + 3 is the same edge reversed.
    private readonly int[] _firstPass = new int[nodeCount];
    private readonly int[] _nextPass = new int[(2 * mostEdges) + 2];
    private readonly int[] _endOf = new int[(2 * mostEdges) + 2];
    private readonly bool[] _used = new bool[mostEdges + 1];
    private readonly int[] _stack = new int[mostEdges];
    private readonly int[] _walk = new int[mostEdges];

    /// <summary>Edges added later are tried first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int edge, int from, int to, bool reversible)
    {
        var pass = (2 * edge) + 2;
        (_endOf[pass], _endOf[pass + 1], _used[edge + 1]) = (to, from, false);
        (_nextPass[pass], _firstPass[from]) = (_firstPass[from], pass);
        if (reversible)
        {
            (_nextPass[pass + 1], _firstPass[to]) = (_firstPass[to], pass + 1);
        }
    }

    /// <summary>The edges in order, each as twice its number, plus one if it is reversed. They must allow such a walk.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> From(int node)
    {
        var (depth, free) = (0, _walk.Length);
        while (_firstPass[node] != 0 || depth > 0)
        {
            var pass = _firstPass[node];
            if (pass == 0)
            {
                pass = _stack[--depth];
                _walk[--free] = pass - 2;
                node = _endOf[pass ^ 1];
                continue;
            }

            _firstPass[node] = _nextPass[pass];
            if (!_used[pass >> 1])
            {
                _used[pass >> 1] = true;
                _stack[depth++] = pass;
                node = _endOf[pass];
            }
        }

        return _walk.AsSpan(free);
    }
}
