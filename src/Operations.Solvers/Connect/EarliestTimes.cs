using Operations.Roads.Graphs;

namespace Operations.Solvers.Connect;

/// <summary>What no plan can beat: the times that would hold if there were a crew for every edge.</summary>
internal sealed class EarliestTimes
{
    private readonly ClearanceGraph _graph;
    private readonly int[] _reached;

    public EarliestTimes(ClearanceGraph graph) => (_graph, _reached) = (graph, graph.Distances(graph.Depots, graph.Duration));

    public long EndOf(int edge) => (long)Math.Min(_reached[_graph.Tail[2 * edge]], _reached[_graph.Head(2 * edge)]) + _graph.Duration[edge];

    /// <summary>For each node, the earliest that a crew from this depot can be there.</summary>
    public long[] ArrivalsFrom(int depot)
    {
        var opensAt = _graph.InitialOpenings();
        foreach (var edge in _graph.Blocked)
        {
            // The crew may clear the edge itself, and is then across when the clearing ends.
            opensAt[edge] = EndOf(edge) - _graph.Time[edge];
        }

        var paths = new TimedPaths(_graph);
        paths.Start(depot, 0, opensAt);
        var arrivals = new long[_graph.Nodes];
        for (var node = 0; node < arrivals.Length; node++)
        {
            arrivals[node] = paths.ArrivalAt(node);
        }

        return arrivals;
    }

    /// <summary>The larger of two bounds: when the links can first span the components, and the lightest tree shared evenly.</summary>
    public long LowerBound()
    {
        var links = (int[])_graph.Links.Clone();
        Array.Sort(Array.ConvertAll(links, EndOf), links);
        var joined = new DisjointSets(_graph.Components);
        var (spanned, firstStart, work) = (0L, ClearanceGraph.Never, 0L);
        foreach (var edge in links)
        {
            spanned = _graph.Join(joined, edge) ? EndOf(edge) : spanned;
            firstStart = Math.Min(firstStart, EndOf(edge) - _graph.Duration[edge]);
        }

        Array.ForEach(_graph.LightestTree, edge => work += _graph.Duration[edge]);
        return links.Length == 0 ? 0 : Math.Max(spanned, firstStart + ((work + _graph.Crews - 1) / _graph.Crews));
    }
}
