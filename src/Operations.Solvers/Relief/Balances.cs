using Operations.Solvers.Search;

namespace Operations.Solvers.Relief;

/// <summary>For each component and each level (a distinct deadline, in rising order): its supply less what is due there by then.</summary>
internal sealed class Balances
{
    private const int MostComponentsTimesLevels = 5_000_000;

    /// <param name="graph">The reduced instance.</param>
    /// <param name="demands">The indices of the demands that count.</param>
    public Balances(ReliefGraph graph, int[] demands)
    {
        var instance = graph.Instance;
        Graph = graph;
        Deadlines = demands.Length == 0 ? [0] : [.. demands.Select(demand => instance.Demands[demand].Deadline).Distinct().Order()];
        InstanceCheck.InRange((double)graph.Components * Levels, 0, MostComponentsTimesLevels, "Components times distinct deadlines");
        Rows = new long[graph.Components * Levels];
        for (var supply = 0; supply < instance.Supplies.Count; supply++)
        {
            Rows[graph.ComponentOf[instance.Supplies[supply].Node] * Levels] += graph.Amounts.OfSupply[supply];
        }

        foreach (var demand in demands)
        {
            var (node, _, deadline) = instance.Demands[demand];
            Rows[(graph.ComponentOf[node] * Levels) + Array.BinarySearch(Deadlines, deadline)] -= graph.Amounts.OfDemand[demand];
        }

        for (var cell = 0; cell < Rows.Length; cell++)
        {
            Rows[cell] += cell % Levels == 0 ? 0 : Rows[cell - 1];
        }
    }

    public ReliefGraph Graph { get; }

    public int[] Deadlines { get; }

    public int Levels => Deadlines.Length;

    /// <summary>The last deadline: clearing after it helps nobody.</summary>
    public int Horizon => Deadlines[^1];

    public long[] Rows { get; }
}
