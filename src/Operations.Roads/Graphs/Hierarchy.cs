using System.Runtime.CompilerServices;

namespace Operations.Roads.Graphs;

/// <summary>
/// The part of a customisable contraction hierarchy that no blockage changes (Dibbelt, Strasser and Wagner, "Customizable
/// Contraction Hierarchies"). Nodes are named by rank, and an arc joins a rank to a higher one.
/// </summary>
internal sealed class Hierarchy
{
    private static readonly ConditionalWeakTable<RoadNetwork, Lazy<Hierarchy>> Built = [];

    private Hierarchy(RoadNetwork network)
    {
        var count = network.NodeCount;
        NodeOf = new NestedDissection(network).Order();
        RankOf = new int[count];
        for (var rank = 0; rank < count; rank++)
        {
            RankOf[NodeOf[rank]] = rank;
        }

        FirstUp = new int[count + 1];
        Head = Contract(network);
        Depth = new int[count];
        for (var rank = count - 1; rank >= 0; rank--)
        {
            Depth[rank] = ParentOf(rank) < 0 ? 0 : Depth[ParentOf(rank)] + 1;
        }

        HeadDepth = Array.ConvertAll(Head, head => Depth[head]);
        FirstDown = new int[count + 1];
        Array.ForEach(Head, head => FirstDown[head + 1]++);
        for (var rank = 0; rank < count; rank++)
        {
            FirstDown[rank + 1] += FirstDown[rank];
        }

        Down = new (int, int)[Head.Length];
        var next = FirstDown[..count];
        for (var rank = 0; rank < count; rank++)
        {
            for (var arc = FirstUp[rank]; arc < FirstUp[rank + 1]; arc++)
            {
                Down[next[Head[arc]]++] = (rank, arc);
            }
        }
    }

    public int[] NodeOf { get; }

    public int[] RankOf { get; }

    /// <summary>A rank's arcs are FirstUp[rank] up to FirstUp[rank + 1], by rising head.</summary>
    public int[] FirstUp { get; }

    public int[] Head { get; }

    /// <summary>In the elimination tree, where every head of a rank's arcs is its ancestor.</summary>
    public int[] Depth { get; }

    public int[] HeadDepth { get; }

    private int[] FirstDown { get; }

    private (int Tail, int Arc)[] Down { get; }

    public static Hierarchy Of(RoadNetwork network) => Built.GetValue(network, key => new Lazy<Hierarchy>(() => new Hierarchy(key))).Value;

    public int ParentOf(int rank) => FirstUp[rank] == FirstUp[rank + 1] ? -1 : Head[FirstUp[rank]];

    /// <summary>By rising tail.</summary>
    public ReadOnlySpan<(int Tail, int Arc)> ArcsInto(int rank) => Down.AsSpan(FirstDown[rank]..FirstDown[rank + 1]);

    private int[] Contract(RoadNetwork network)
    {
        var inherited = new List<int>?[NodeOf.Length];
        var heads = new List<int>();
        for (var rank = 0; rank < NodeOf.Length; rank++)
        {
            var above = inherited[rank] ?? [];
            inherited[rank] = null;
            foreach (var link in network.LinksOf(NodeOf[rank]))
            {
                above.Add(RankOf[link.FarNode]);
            }

            above.Sort();
            var last = rank;
            foreach (var head in above)
            {
                if (head > last)
                {
                    heads.Add(last = head);
                    (inherited[heads[FirstUp[rank]]] ??= []).Add(head);
                }
            }

            FirstUp[rank + 1] = heads.Count;
        }

        return [.. heads];
    }
}
