using Operations.Roads.Graphs;

namespace Operations.Solvers.Connect.Exact;

/// <summary>
/// Which crew still has time for which link, and the bound and the branching that follow. A link is an index into the graph's
/// links.
/// </summary>
internal sealed class LinkChoices(ClearanceGraph graph, Assignment assignment)
{
    private const long Never = ClearanceGraph.Never;

    private readonly int[] _leastClearingFirst = SortedByClearing(graph);
    private readonly DisjointSets _spanned = new(graph.Components);
    private readonly int[] _takers = new int[graph.Links.Length];
    private readonly double[] _freedom = new double[graph.Components];
    private readonly long[] _capacity = new long[graph.Crews];
    private readonly List<int> _links = [];

    /// <summary>By crew and link: a lower bound on the crew's finish if it takes the link too.</summary>
    public long[][] FinishOf { get; } = new long[graph.Crews][];

    /// <summary>Replaces the crew's row, so that the caller can put the old one back.</summary>
    public void Price(int crew, DisjointSets joined, long target)
    {
        var (row, spareTime) = (new long[graph.Links.Length], assignment.SpareTime(crew, target));
        for (var link = 0; link < row.Length; link++)
        {
            var edge = graph.Links[link];
            row[link] = IsOpenQuestion(edge, joined) ? assignment.FinishWith(crew, edge, spareTime, target) : Never;
        }

        FinishOf[crew] = row;
    }

    /// <summary>The links out of the component that is hardest to join; none when the crews cannot span the rest by the target.</summary>
    public int[] LinksToBranchOn(DisjointSets joined, long target)
    {
        Array.Clear(_freedom);
        Array.Clear(_capacity);
        _spanned.CopyFrom(joined);
        var (needed, leastClearing) = (0L, Never);
        foreach (var link in _leastClearingFirst)
        {
            var edge = graph.Links[link];
            _takers[link] = 0;
            if (!IsOpenQuestion(edge, joined))
            {
                continue;
            }

            var (clearing, freedom) = (graph.Clearing(edge), 0.0);
            for (var crew = 0; crew < graph.Crews; crew++)
            {
                var slack = target - FinishOf[crew][link];
                if (slack >= 0)
                {
                    // Each further link adds at least its clearing time to the route.
                    leastClearing = Math.Min(leastClearing, clearing);
                    _capacity[crew] = Math.Max(_capacity[crew], clearing + (slack >= leastClearing ? slack : 0));
                    _takers[link]++;
                    freedom += 1.0 + slack;
                }
            }

            needed += _takers[link] > 0 && graph.Join(_spanned, edge) ? clearing : 0;
            _freedom[joined.Find(graph.TailComponent(2 * edge))] += freedom;
            _freedom[joined.Find(graph.HeadComponent(2 * edge))] += freedom;
        }

        foreach (var capacity in _capacity)
        {
            needed -= capacity;
        }

        return _spanned.SetCount > 1 || needed > 0 ? [] : LinksOutOf(LeastFree(), joined);
    }

    private static int[] SortedByClearing(ClearanceGraph graph)
    {
        var links = Enumerable.Range(0, graph.Links.Length).ToArray();
        Array.Sort(Array.ConvertAll(graph.Links, graph.Clearing), links);
        return links;
    }

    private bool IsOpenQuestion(int edge, DisjointSets joined) =>
        !assignment.IsDecided[edge] && joined.Find(graph.TailComponent(2 * edge)) != joined.Find(graph.HeadComponent(2 * edge));

    private int LeastFree()
    {
        var least = -1;
        for (var component = 0; component < _freedom.Length; component++)
        {
            least = _freedom[component] > 0 && (least < 0 || _freedom[component] < _freedom[least]) ? component : least;
        }

        return least;
    }

    private int[] LinksOutOf(int component, DisjointSets joined)
    {
        _links.Clear();
        for (var link = 0; link < _takers.Length; link++)
        {
            var arc = 2 * graph.Links[link];
            if (
                _takers[link] > 0
                && (joined.Find(graph.TailComponent(arc)) == component || joined.Find(graph.HeadComponent(arc)) == component)
            )
            {
                _links.Add(link);
            }
        }

        return [.. _links];
    }
}
