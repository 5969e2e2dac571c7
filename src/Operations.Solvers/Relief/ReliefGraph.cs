using Operations.Roads.Graphs;
using Operations.Solvers.Search;

namespace Operations.Solvers.Relief;

/// <summary>
/// The paper's reduction: a node for each component of open edges, and as a link the quickest blocked edge between each pair.
/// </summary>
internal sealed class ReliefGraph
{
    private const int MostComponents = 5_000;

    public ReliefGraph(ReliefInstance instance)
    {
        instance.Check();
        (Instance, Amounts) = (instance, new Amounts(instance));
        var open = new DisjointSets(instance.Nodes);
        var blocked = new List<int>();
        for (var edge = 0; edge < instance.Edges.Count; edge++)
        {
            if (instance.Edges[edge].Clearing is null)
            {
                open.Join(instance.Edges[edge].From, instance.Edges[edge].To);
            }
            else
            {
                blocked.Add(edge);
            }
        }

        InstantEdges = [.. blocked.FindAll(edge => instance.Edges[edge] is (var from, var to, 0) && open.Join(from, to))];
        InstanceCheck.InRange(open.SetCount, 1, MostComponents, "The number of components (groups of nodes joined by open edges)");
        (Components, ComponentOf) = (open.SetCount, SetNumbers.Of(open, instance.Nodes));
        EdgeOf = QuickestBetweenPairs(blocked);
        (Periods, Tail) = (new int[EdgeOf.Length], new int[2 * EdgeOf.Length]);
        for (var link = 0; link < EdgeOf.Length; link++)
        {
            var (from, to, clearing) = instance.Edges[EdgeOf[link]];
            (Tail[2 * link], Tail[(2 * link) + 1], Periods[link]) = (ComponentOf[from], ComponentOf[to], clearing.GetValueOrDefault());
        }

        ArcsFrom = new ArcLists(Components, Tail);
    }

    public ReliefInstance Instance { get; }

    public Amounts Amounts { get; }

    /// <summary>Blocked edges that take no time. They count as open here, and start every sequence.</summary>
    public int[] InstantEdges { get; }

    public int Components { get; }

    public int[] ComponentOf { get; }

    public int Links => Periods.Length;

    /// <summary>By link: its edge in the instance.</summary>
    public int[] EdgeOf { get; }

    /// <summary>By link, in rising order, and at least 1.</summary>
    public int[] Periods { get; }

    /// <summary>By arc.</summary>
    public int[] Tail { get; }

    public ArcLists ArcsFrom { get; }

    public int Head(int arc) => Tail[arc ^ 1];

    public long PeriodsOf(int[] links) => links.Sum(link => (long)Periods[link]);

    /// <summary>Joins the components at the ends of a link; false when they were joined already.</summary>
    public bool Join(DisjointSets components, int link) => components.Join(Tail[2 * link], Head(2 * link));

    private int[] QuickestBetweenPairs(List<int> blocked)
    {
        var edges = Instance.Edges;
        blocked.Sort(
            (first, second) =>
                Nullable.Compare(edges[first].Clearing, edges[second].Clearing) is not 0 and var order ? order : first - second
        );
        var pairs = new HashSet<int>();
        return
        [
            .. blocked.FindAll(edge =>
            {
                var (from, to) = (ComponentOf[edges[edge].From], ComponentOf[edges[edge].To]);
                return from != to && pairs.Add((Math.Min(from, to) * Components) + Math.Max(from, to));
            }),
        ];
    }
}
