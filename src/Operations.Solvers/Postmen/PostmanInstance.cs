namespace Operations.Solvers.Postmen;

/// <summary>Serving an edge costs the same as driving it. <paramref name="BackCost"/> is for going from To to From.</summary>
public readonly record struct PostmanEdge(int From, int To, int Cost, int BackCost, bool Required, int Demand = 0);

/// <summary>A graph with edges to serve from a depot. Nodes may count from 0 or from 1, and none is above <paramref name="Nodes"/>.</summary>
public sealed record PostmanInstance(int Nodes, IReadOnlyList<PostmanEdge> Edges, int Depot)
{
    public const int MostEdges = 100_000;

    /// <summary>How many tours a survey may have.</summary>
    public int? Vehicles { get; init; }

    /// <summary>What one trip of a haul may carry.</summary>
    public int? Capacity { get; init; }
}
