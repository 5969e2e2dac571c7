using Operations.Solvers.Search;

namespace Operations.Solvers.Relief;

/// <summary>
/// BSRCDP: one team clears edges one after another, without travel, so that supply reaches every demand by its deadline.
/// Nodes count from 0. An edge finished in period t serves a deadline of t.
/// </summary>
public sealed record ReliefInstance(
    int Nodes,
    IReadOnlyList<ReliefEdge> Edges,
    IReadOnlyList<ReliefSupply> Supplies,
    IReadOnlyList<ReliefDemand> Demands
)
{
    private const int MostNodes = 500_000;
    private const int MostEdges = 1_000_000;
    private const int MostEntries = 20_000;
    private const int MostPeriods = 1_000_000_000;
    private const double MostAmount = 1e12;

    internal void Check()
    {
        InstanceCheck.InRange(Nodes, 1, MostNodes, "nodes");
        InstanceCheck.InRange(Edges.Count, 0, MostEdges, "The number of edges");
        InstanceCheck.InRange(Supplies.Count, 0, MostEntries, "The number of supplies");
        InstanceCheck.InRange(Demands.Count, 0, MostEntries, "The number of demands");
        for (var i = 0; i < Edges.Count; i++)
        {
            InstanceCheck.IsNode(Edges[i].From, Nodes, "edges", i, ".from");
            InstanceCheck.IsNode(Edges[i].To, Nodes, "edges", i, ".to");
            InstanceCheck.InRange(Edges[i].Clearing ?? 0, 0, MostPeriods, "edges", i, ".clearing");
        }

        for (var i = 0; i < Supplies.Count; i++)
        {
            InstanceCheck.IsNode(Supplies[i].Node, Nodes, "supplies", i, ".node");
            InstanceCheck.InRange(Supplies[i].Amount, 0, MostAmount, "supplies", i, ".amount");
        }

        for (var i = 0; i < Demands.Count; i++)
        {
            InstanceCheck.IsNode(Demands[i].Node, Nodes, "demands", i, ".node");
            InstanceCheck.InRange(Demands[i].Amount, 0, MostAmount, "demands", i, ".amount");
            InstanceCheck.InRange(Demands[i].Deadline, 0, MostPeriods, "demands", i, ".deadline");
        }
    }
}

/// <summary>Open when <paramref name="Clearing"/>, in periods, is null.</summary>
public readonly record struct ReliefEdge(int From, int To, int? Clearing = null);

public readonly record struct ReliefSupply(int Node, double Amount);

public readonly record struct ReliefDemand(int Node, double Amount, int Deadline);
