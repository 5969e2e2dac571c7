using Operations.Roads;

namespace Operations.Solvers.Postmen;

/// <summary>The solvers count in 32 bits, and index their arrays by node.</summary>
internal static class InstanceLimits
{
    public const int MostNodes = 200_000;
    public const int MostEdgesAtNode = 3000;
    public const int MostVehicles = 1000;
    public const int MostTotalCost = 50_000_000;
    public const int MostTotalDemand = 1_000_000_000;

    public static void Check(PostmanInstance instance)
    {
        Require(instance.Nodes is >= 1 and <= MostNodes, $"The number of nodes must be from 1 to {MostNodes}, not {instance.Nodes}.");
        Require(
            instance.Edges.Count <= PostmanInstance.MostEdges,
            $"There are {instance.Edges.Count} edges; the limit is {PostmanInstance.MostEdges}."
        );
        Require(
            instance.Depot >= 0 && instance.Depot <= instance.Nodes,
            $"The depot is node {instance.Depot}, but there are {instance.Nodes} nodes."
        );
        var (cost, demand, degrees) = (0L, 0L, new int[instance.Nodes + 1]);
        foreach (var (index, edge) in instance.Edges.Index())
        {
            var fault =
                Math.Min(edge.From, edge.To) < 0 || Math.Max(edge.From, edge.To) > instance.Nodes
                    ? $"names a node outside the {instance.Nodes} that there are"
                : edge.Cost < 0 || edge.BackCost < 0 || edge.Demand < 0 ? "has a negative cost or demand"
                : edge.Demand > 0 && !edge.Required ? "has a demand but is not required"
                : Math.Max(++degrees[edge.From], ++degrees[edge.To]) > MostEdgesAtNode
                    ? $"is past the limit of {MostEdgesAtNode} edges at one node"
                : null;
            if (fault is not null)
            {
                throw new BadInputException($"Edge {index} ({edge.From}, {edge.To}) {fault}.");
            }

            cost += Math.Max(edge.Cost, edge.BackCost);
            demand += edge.Demand;
        }

        Require(cost <= MostTotalCost, $"The costs add up to {cost}; the limit is {MostTotalCost}. Use a coarser unit.");
        Require(demand <= MostTotalDemand, $"The demands add up to {demand}; the limit is {MostTotalDemand}. Use a coarser unit.");
    }

    public static void Require(bool holds, string message)
    {
        if (!holds)
        {
            throw new BadInputException(message);
        }
    }
}
