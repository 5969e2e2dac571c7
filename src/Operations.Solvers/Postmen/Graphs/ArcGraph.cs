using Operations.Roads;

namespace Operations.Solvers.Postmen.Graphs;

/// <summary>An edge with a cost each way; <see cref="Link.NotDrivable"/> bars a direction.</summary>
internal readonly record struct WindyEdge(int From, int To, int Cost, int BackCost);

/// <summary>An immutable graph whose costs differ by direction.</summary>
internal sealed class ArcGraph
{
    private readonly Link[] _links;
    private readonly int[] _linkStart;

    public ArcGraph(int nodeCount, WindyEdge[] edges)
    {
        (NodeCount, Edges, Shut) = (nodeCount, edges, new bool[edges.Length]);
        IsSymmetric = true;
        _linkStart = new int[nodeCount + 1];
        foreach (var edge in edges)
        {
            _linkStart[edge.From + 1]++;
            _linkStart[edge.To + 1]++;
            IsSymmetric &= edge.Cost == edge.BackCost;
        }

        for (var node = 0; node < nodeCount; node++)
        {
            _linkStart[node + 1] += _linkStart[node];
        }

        _links = new Link[2 * edges.Length];
        var free = (int[])_linkStart.Clone();
        for (var index = 0; index < edges.Length; index++)
        {
            var (from, to, cost, backCost) = edges[index];
            _links[free[from]++] = new Link(index, to, cost, backCost);
            _links[free[to]++] = new Link(index, from, backCost, cost);
        }
    }

    private ArcGraph(ArcGraph whole, bool[] shut) =>
        (NodeCount, Edges, IsSymmetric, _links, _linkStart, Shut) = (
            whole.NodeCount,
            whole.Edges,
            whole.IsSymmetric,
            whole._links,
            whole._linkStart,
            shut
        );

    public int NodeCount { get; }

    public WindyEdge[] Edges { get; }

    public bool[] Shut { get; }

    public bool IsSymmetric { get; }

    public ReadOnlySpan<Link> LinksOf(int node) => _links.AsSpan(_linkStart[node], _linkStart[node + 1] - _linkStart[node]);

    public int OtherEnd(int edge, int node) => Edges[edge].From + Edges[edge].To - node;

    public int CostFrom(int edge, int node) => Edges[edge].From == node ? Edges[edge].Cost : Edges[edge].BackCost;

    /// <summary>The same edges, each at one cost for both directions.</summary>
    public ArcGraph Undirected(Func<WindyEdge, int> costOf) =>
        new ArcGraph(NodeCount, Array.ConvertAll(Edges, edge => edge with { Cost = costOf(edge), BackCost = costOf(edge) })).Without(Shut);

    /// <summary>The same graph with exactly the marked edges shut.</summary>
    public ArcGraph Without(bool[] shut) => new(this, shut);
}
