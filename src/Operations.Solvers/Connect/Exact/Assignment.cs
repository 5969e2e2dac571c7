using Operations.Solvers.Search;

namespace Operations.Solvers.Connect.Exact;

/// <summary>What a branch has decided: the edges that each crew clears, in any order, and the edges that nobody clears.</summary>
internal sealed class Assignment
{
    private readonly ClearanceGraph _graph;
    private readonly KeyDistances _direct;

    public Assignment(ClearanceGraph graph, EarliestTimes earliest, Meter meter)
    {
        (_graph, _direct) = (graph, KeyDistances.OverAllEdges(graph));
        Table = new JobSets(graph, _direct, meter);
        SetOf = Array.ConvertAll(graph.Depots, _ => JobSet.Empty);
        IsDecided = new bool[graph.Edges];
        Arrivals = new long[graph.Crews][];
        for (var crew = 0; crew < graph.Crews && !meter.IsSpent; crew++)
        {
            var first = Array.IndexOf(graph.Depots, graph.Depots[crew]);
            Arrivals[crew] = first < crew ? Arrivals[first] : earliest.ArrivalsFrom(graph.Depots[crew]);
            meter.Spend(first < crew ? 1 : graph.Nodes + graph.Edges);
        }
    }

    public JobSets Table { get; }

    public JobSet[] SetOf { get; }

    /// <summary>By edge: given to a crew, or ruled out.</summary>
    public bool[] IsDecided { get; }

    /// <summary>By crew and node: the earliest arrival in any plan.</summary>
    public long[][] Arrivals { get; }

    /// <summary>An earlier crew from the same depot has no job either, so giving this one an edge would repeat a branch.</summary>
    public bool HasIdleTwin(int crew)
    {
        for (var other = 0; other < crew && SetOf[crew].Edges.Length == 0; other++)
        {
            if (_graph.Depots[other] == _graph.Depots[crew] && SetOf[other].Edges.Length == 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The most clearing time that a crew could add to its jobs and still finish by <paramref name="target"/>.</summary>
    public long SpareTime(int crew, long target)
    {
        var set = SetOf[crew];
        var least = set.Rest.Length == 0 ? 0 : ClearanceGraph.Never;
        for (var choice = 0; choice < set.Rest.Length; choice++)
        {
            least = Math.Min(least, _direct[_graph.Depots[crew], _graph.Tail[set.ArcOf(choice)]] + set.Rest[choice]);
        }

        return target - least;
    }

    public long EarliestEnd(int crew, int edge) =>
        Math.Min(Arrivals[crew][_graph.Tail[2 * edge]], Arrivals[crew][_graph.Head(2 * edge)]) + _graph.Duration[edge];

    /// <summary>A lower bound on when a crew finishes if it also clears this edge.</summary>
    public long FinishWith(int crew, int edge)
    {
        var (set, arrivals, least) = (Table.With(SetOf[crew], edge), Arrivals[crew], ClearanceGraph.Never);
        for (var choice = 0; choice < set.Rest.Length; choice++)
        {
            least = Math.Min(least, arrivals[_graph.Tail[set.ArcOf(choice)]] + set.Rest[choice]);
        }

        return least;
    }

    /// <summary>As <see cref="FinishWith(int, int)"/>, but never when a quicker test shows the edge cannot fit.</summary>
    public long FinishWith(int crew, int edge, long spareTime, long target) =>
        _graph.Clearing(edge) > spareTime || EarliestEnd(crew, edge) > target ? ClearanceGraph.Never : FinishWith(crew, edge);
}
