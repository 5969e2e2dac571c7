using Operations.Solvers.Search;

namespace Operations.Solvers.Connect;

/// <summary>
/// K-ARCP: crews, one for each entry of <paramref name="Depots"/>, clear edges until the graph is connected. Nodes count from 0.
/// </summary>
public sealed record ConnectInstance(int Nodes, IReadOnlyList<ConnectEdge> Edges, IReadOnlyList<int> Depots)
{
    private const int MostNodes = 500_000;
    private const int MostEdges = 1_000_000;
    private const int MostBlockedEdges = 20_000;
    private const int MostCrews = 500;
    private const int MostTotalTime = 2_000_000_000;

    internal void Check()
    {
        InstanceCheck.InRange(Nodes, 1, MostNodes, "nodes");
        InstanceCheck.InRange(Edges.Count, 0, MostEdges, "The number of edges");
        InstanceCheck.InRange(Depots.Count, 1, MostCrews, "The number of depots (one for each crew)");
        for (var crew = 0; crew < Depots.Count; crew++)
        {
            InstanceCheck.IsNode(Depots[crew], Nodes, "depots", crew, "");
        }

        var (total, blocked) = (0L, 0);
        for (var i = 0; i < Edges.Count; i++)
        {
            var edge = Edges[i];
            InstanceCheck.IsNode(edge.From, Nodes, "edges", i, ".from");
            InstanceCheck.IsNode(edge.To, Nodes, "edges", i, ".to");
            InstanceCheck.InRange(edge.Time, 0, MostTotalTime, "edges", i, ".time");
            InstanceCheck.InRange(edge.Clearing ?? 0, 0, MostTotalTime, "edges", i, ".clearing");
            total += (long)edge.Time + (edge.Clearing ?? 0);
            blocked += edge.Clearing is null ? 0 : 1;
        }

        InstanceCheck.InRange(blocked, 0, MostBlockedEdges, "The number of blocked edges");
        InstanceCheck.InRange(total, 0, MostTotalTime, "The sum of all times and clearing times");
    }
}

/// <summary>Open when <paramref name="Clearing"/> is null. The pass that clears it lasts <c>Time + Clearing</c>.</summary>
public readonly record struct ConnectEdge(int From, int To, int Time, int? Clearing = null);
