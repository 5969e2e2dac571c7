namespace Operations.Solvers.Connect.Annealed;

/// <summary>
/// A spanning tree of links over the components. The way from one component to another is then unique, and found by climbing.
/// </summary>
internal sealed class ComponentTree
{
    private readonly ClearanceGraph _graph;
    private readonly int[] _arcUp;
    private readonly int[] _parent;
    private readonly long[] _markedIn;
    private readonly int[] _path;
    private long _search;

    public ComponentTree(ClearanceGraph graph, List<int> links)
    {
        var size = graph.Components;
        (_graph, _arcUp, _parent, _markedIn, _path) = (graph, new int[size], new int[size], new long[size], new int[size]);
        Array.Fill(_parent, -1);
        links.ForEach(link => Hang(2 * link));

        // The component with the most links makes the shallowest root.
        var (degrees, root) = (new int[size], 0);
        foreach (var link in graph.Links)
        {
            for (var arc = 2 * link; arc <= (2 * link) + 1; arc++)
            {
                root = ++degrees[graph.TailComponent(arc)] > degrees[root] ? graph.TailComponent(arc) : root;
            }
        }

        MakeRoot(root);
    }

    /// <summary>Components climbed so far.</summary>
    public long Climbs { get; private set; }

    public bool Holds(int edge) => IsArcUp(2 * edge) || IsArcUp((2 * edge) + 1);

    /// <summary>The arcs from one component to another; valid until the next call.</summary>
    public ReadOnlySpan<int> Path(int from, int to)
    {
        var (parent, search, climbs) = (_parent, ++_search, 1);
        for (var above = from; above >= 0; above = parent[above], climbs++)
        {
            _markedIn[above] = search;
        }

        var (meeting, descents) = (to, 0);
        for (; _markedIn[meeting] != search; meeting = parent[meeting])
        {
            descents++;
        }

        var length = 0;
        for (; from != meeting; from = parent[from])
        {
            _path[length++] = _arcUp[from];
        }

        length += descents;
        for (var slot = length - 1; to != meeting; to = parent[to])
        {
            _path[slot--] = _arcUp[to] ^ 1;
        }

        Climbs += climbs + descents;
        return _path.AsSpan(0, length);
    }

    /// <summary>Replaces a link by another that joins the same two halves of the tree.</summary>
    public void Exchange(int leaving, int entering)
    {
        var cutOff = _graph.TailComponent(IsArcUp(2 * leaving) ? 2 * leaving : (2 * leaving) + 1);
        _parent[cutOff] = -1;
        var top = _graph.TailComponent(2 * entering);
        while (_parent[top] >= 0)
        {
            top = _parent[top];
        }

        Hang(top == cutOff ? 2 * entering : (2 * entering) + 1);
    }

    private bool IsArcUp(int arc) => _parent[_graph.TailComponent(arc)] >= 0 && _arcUp[_graph.TailComponent(arc)] == arc;

    private void Hang(int arc)
    {
        var child = _graph.TailComponent(arc);
        MakeRoot(child);
        (_parent[child], _arcUp[child]) = (_graph.HeadComponent(arc), arc);
    }

    private void MakeRoot(int component)
    {
        for (var (below, arcDown) = (-1, -1); component >= 0;)
        {
            var (above, arcUp) = (_parent[component], _arcUp[component]);
            (_parent[component], _arcUp[component]) = (below, arcDown);
            (below, arcDown, component) = (component, arcUp ^ 1, above);
        }
    }
}
