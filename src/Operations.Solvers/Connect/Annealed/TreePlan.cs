using System.Runtime.InteropServices;
using Operations.Roads.Graphs;

namespace Operations.Solvers.Connect.Annealed;

/// <summary>
/// A plan under search: a spanning tree, shortcuts beside it, and the order in which each crew clears them. A link of the tree is
/// cleared from the side that its crew comes from, so only a shortcut's direction counts. One move at a time can be undone.
/// </summary>
internal sealed class TreePlan
{
    private readonly List<int>[] _before;
    private (int Leaving, int Entering)? _exchange;
    private int? _toggledShortcut;

    public TreePlan(ClearanceGraph graph, ClearingJob[] jobs)
    {
        Routes = Array.ConvertAll(graph.Depots, _ => new List<int>());
        _before = Array.ConvertAll(graph.Depots, _ => new List<int>());
        var joined = new DisjointSets(graph.Components);
        var links = new List<int>();
        foreach (var (crew, arc) in jobs)
        {
            Routes[crew].Add(arc);
            (graph.Join(joined, arc >> 1) ? links : Shortcuts).Add(arc >> 1);
        }

        Tree = new ComponentTree(graph, links);
    }

    public ComponentTree Tree { get; }

    /// <summary>Edges that are cleared although the tree does not need them.</summary>
    public List<int> Shortcuts { get; } = [];

    /// <summary>For each crew, the arcs that it clears. Change them through <see cref="Edit"/>.</summary>
    public List<int>[] Routes { get; }

    public List<int> EditedCrews { get; } = [];

    /// <summary>The move may shorten routes that it did not edit.</summary>
    public bool ChangesShortcuts => _toggledShortcut is not null;

    public bool Clears(int edge) => Tree.Holds(edge) || Shortcuts.Contains(edge);

    public (int Crew, int Index) Find(int edge)
    {
        for (var crew = 0; ; crew++)
        {
            if (CollectionsMarshal.AsSpan(Routes[crew]).IndexOfAny(2 * edge, (2 * edge) + 1) is >= 0 and var index)
            {
                return (crew, index);
            }
        }
    }

    public List<int> Edit(int crew)
    {
        if (!EditedCrews.Contains(crew))
        {
            EditedCrews.Add(crew);
            _before[crew].Clear();
            _before[crew].AddRange(Routes[crew]);
        }

        return Routes[crew];
    }

    public void Exchange(int leaving, int entering)
    {
        Tree.Exchange(leaving, entering);
        _exchange = (leaving, entering);
    }

    public void ToggleShortcut(int edge)
    {
        if (!Shortcuts.Remove(edge))
        {
            Shortcuts.Add(edge);
        }

        _toggledShortcut = edge;
    }

    public void Keep()
    {
        EditedCrews.Clear();
        (_exchange, _toggledShortcut) = (null, null);
    }

    public void Undo()
    {
        foreach (var crew in EditedCrews)
        {
            (Routes[crew], _before[crew]) = (_before[crew], Routes[crew]);
        }

        if (_exchange is var (leaving, entering))
        {
            Tree.Exchange(entering, leaving);
        }

        if (_toggledShortcut is { } edge)
        {
            ToggleShortcut(edge);
        }

        Keep();
    }
}
