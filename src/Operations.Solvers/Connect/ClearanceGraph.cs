using Operations.Roads.Graphs;
using Operations.Solvers.Search;

namespace Operations.Solvers.Connect;

/// <summary>An instance as flat arrays, with the components that its open edges form.</summary>
internal sealed class ClearanceGraph
{
    /// <summary>Later than any plan ends, and small enough to add to.</summary>
    public const long Never = long.MaxValue / 1024;

    public ClearanceGraph(ConnectInstance instance)
    {
        instance.Check();
        var edges = instance.Edges.Count;
        (Nodes, Depots) = (instance.Nodes, [.. instance.Depots]);
        (Tail, Time, Duration, IsBlocked) = (new int[2 * edges], new int[edges], new int[edges], new bool[edges]);
        var open = new DisjointSets(Nodes);
        var blocked = new List<int>();
        for (var edge = 0; edge < edges; edge++)
        {
            var (from, to, time, clearing) = instance.Edges[edge];
            (Tail[2 * edge], Tail[(2 * edge) + 1], Time[edge], Duration[edge]) = (from, to, time, time + (clearing ?? 0));
            IsBlocked[edge] = clearing is not null;
            if (clearing is null)
            {
                open.Join(from, to);
            }
            else if (from != to)
            {
                blocked.Add(edge);
            }
        }

        (ArcsFrom, ComponentOf, Components) = (new ArcLists(Nodes, Tail), SetNumbers.Of(open, Nodes), open.SetCount);
        blocked.Sort((first, second) => Duration[first] != Duration[second] ? Duration[first].CompareTo(Duration[second]) : first - second);
        Blocked = [.. blocked];
        Links = [.. blocked.FindAll(edge => TailComponent(2 * edge) != HeadComponent(2 * edge))];
        var joined = new DisjointSets(Components);
        LightestTree = Array.FindAll(Links, edge => Join(joined, edge));
    }

    public int Nodes { get; }

    public int Edges => Time.Length;

    public int Crews => Depots.Length;

    public int[] Depots { get; }

    /// <summary>By arc.</summary>
    public int[] Tail { get; }

    public ArcLists ArcsFrom { get; }

    public int[] Time { get; }

    /// <summary>Of the first pass over an edge, clearing included.</summary>
    public int[] Duration { get; }

    public bool[] IsBlocked { get; }

    public int Components { get; }

    public int[] ComponentOf { get; }

    /// <summary>The blocked edges, quickest first, without loops.</summary>
    public int[] Blocked { get; }

    /// <summary>The blocked edges between two components, quickest first.</summary>
    public int[] Links { get; }

    /// <summary>The links of a minimum spanning forest over the components.</summary>
    public int[] LightestTree { get; }

    public bool CanBeConnected => LightestTree.Length == Components - 1;

    public int Head(int arc) => Tail[arc ^ 1];

    public int Clearing(int edge) => Duration[edge] - Time[edge];

    public int TailComponent(int arc) => ComponentOf[Tail[arc]];

    public int HeadComponent(int arc) => ComponentOf[Tail[arc ^ 1]];

    /// <summary>Joins the components at the ends of an edge; false when they were joined already.</summary>
    public bool Join(DisjointSets components, int edge) => components.Join(TailComponent(2 * edge), HeadComponent(2 * edge));

    /// <summary>When each edge can be entered before any is cleared.</summary>
    public long[] InitialOpenings()
    {
        var opensAt = new long[Edges];
        for (var edge = 0; edge < Edges; edge++)
        {
            opensAt[edge] = IsBlocked[edge] ? Never : 0;
        }

        return opensAt;
    }

    /// <summary>
    /// Distances from the nearest source. A weight of <see cref="int.MaxValue"/> bars an edge, and marks a node not reached.
    /// </summary>
    public int[] Distances(ReadOnlySpan<int> sources, int[] weights)
    {
        var distances = new int[Nodes];
        Array.Fill(distances, int.MaxValue);
        var heap = new MinHeap();
        foreach (var source in sources)
        {
            distances[source] = 0;
            heap.Push(0, source);
        }

        while (heap.TryPop(out var distance, out var node))
        {
            foreach (var arc in distance == distances[node] ? ArcsFrom[node] : [])
            {
                var (head, further) = (Head(arc), (long)distance + weights[arc >> 1]);
                if (further < distances[head])
                {
                    distances[head] = (int)further;
                    heap.Push((int)further, head);
                }
            }
        }

        return distances;
    }
}

/// <summary>
/// A crew clears an edge in the direction of an arc. A plan is a list of these in which each uses only edges cleared before it.
/// </summary>
internal readonly record struct ClearingJob(int Crew, int Arc);
