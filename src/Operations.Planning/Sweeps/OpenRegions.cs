using Operations.Roads;
using Operations.Solvers.Postmen.Graphs;

namespace Operations.Planning.Sweeps;

/// <summary>The open roads, in regions within which every node can be reached from every other.</summary>
internal sealed class OpenRegions
{
    public const int None = -1;

    private readonly int[] _regionOf;

    /// <param name="whole">The network with every road open.</param>
    /// <param name="shut">The roads that are not.</param>
    public OpenRegions(ArcGraph whole, IReadOnlyList<RoadId> shut)
    {
        var marks = new bool[whole.Edges.Length];
        foreach (var road in shut)
        {
            marks[road.Index] = true;
        }

        (Graph, Shut, _regionOf) = (whole.Without(marks), shut, new int[whole.NodeCount]);
        Array.Fill(_regionOf, None);

        // Kosaraju's method: from the node that a search left last, gather all that can reach it.
        var (finished, open) = (FinishingOrder(), new Stack<int>());
        while (finished.TryPop(out var root))
        {
            for (open.Push(root); open.TryPop(out var node);)
            {
                if (_regionOf[node] != None)
                {
                    continue;
                }

                _regionOf[node] = root;
                foreach (var link in Graph.LinksOf(node))
                {
                    if (link.InSeconds != Link.NotDrivable && !marks[link.Road] && _regionOf[link.FarNode] == None)
                    {
                        open.Push(link.FarNode);
                    }
                }
            }
        }
    }

    public ArcGraph Graph { get; }

    public IReadOnlyList<RoadId> Shut { get; }

    public static ArcGraph GraphOf(RoadNetwork network) =>
        new(
            network.NodeCount,
            [
                .. network
                    .RoadIds.Select(id => network[id])
                    .Select(road => new WindyEdge(
                        road.From.Index,
                        road.To.Index,
                        road.ForwardSeconds ?? Link.NotDrivable,
                        road.BackwardSeconds ?? Link.NotDrivable
                    )),
            ]
        );

    public int RegionOf(int node) => _regionOf[node];

    /// <summary><see cref="None"/> for a road that is shut, or that leads one way out of a region.</summary>
    public int RegionOf(RoadId road) =>
        !Graph.Shut[road.Index] && _regionOf[Graph.Edges[road.Index].From] is var region && region == _regionOf[Graph.Edges[road.Index].To]
            ? region
            : None;

    private Stack<int> FinishingOrder()
    {
        var (finished, path) = (new Stack<int>(Graph.NodeCount), new Stack<int>());
        var (seen, linksTried) = (new bool[Graph.NodeCount], new int[Graph.NodeCount]);
        for (var root = 0; root < seen.Length; root++)
        {
            Enter(root);
            while (path.TryPeek(out var node))
            {
                var links = Graph.LinksOf(node);
                if (linksTried[node] == links.Length)
                {
                    finished.Push(path.Pop());
                }
                else if (links[linksTried[node]++] is { OutSeconds: not Link.NotDrivable } link && !Graph.Shut[link.Road])
                {
                    Enter(link.FarNode);
                }
            }
        }

        return finished;

        void Enter(int node)
        {
            if (!seen[node])
            {
                seen[node] = true;
                path.Push(node);
            }
        }
    }
}
