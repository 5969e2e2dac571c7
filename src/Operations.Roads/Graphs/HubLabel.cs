using System.Numerics;

namespace Operations.Roads.Graphs;

/// <summary>A node's seconds to and from its ancestors in the hierarchy, by depth. Every quickest way tops out at a shared ancestor.</summary>
internal sealed class HubLabel
{
    private int _version;

    public HubLabel(Hierarchy hierarchy, int rank)
    {
        Depth = hierarchy.Depth[rank];
        var padded = ((Depth / Vector<int>.Count) + 1) * Vector<int>.Count;
        (Ancestors, Out, In) = (new int[padded], new int[padded], new int[padded]);
        Array.Fill(Ancestors, ~rank);
        for (; rank >= 0; rank = hierarchy.ParentOf(rank))
        {
            Ancestors[hierarchy.Depth[rank]] = rank;
        }
    }

    public int Depth { get; }

    public int[] Ancestors { get; }

    public int[] Out { get; }

    public int[] In { get; }

    public void BringUpToDate(Hierarchy hierarchy, ArcWeights weights)
    {
        if (_version == weights.Version)
        {
            return;
        }

        var stale = _version == 0;
        for (var depth = 0; depth <= Depth && !stale; depth++)
        {
            stale = weights.ChangedIn[Ancestors[depth]] > _version;
        }

        _version = weights.Version;
        if (stale)
        {
            Sweep(hierarchy, weights.Up, Out);
            Sweep(hierarchy, weights.Down, In);
        }
    }

    public int SecondsTo(HubLabel other)
    {
        var never = new Vector<int>(TravelTimes.Never);
        var least = never;
        var length = Math.Min(Ancestors.Length, other.Ancestors.Length);
        for (var depth = 0; depth < length; depth += Vector<int>.Count)
        {
            var shared = Vector.Equals(new Vector<int>(Ancestors, depth), new Vector<int>(other.Ancestors, depth));
            least = Vector.Min(
                least,
                Vector.ConditionalSelect(shared, new Vector<int>(Out, depth) + new Vector<int>(other.In, depth), never)
            );
            if (shared != Vector<int>.AllBitsSet)
            {
                break;
            }
        }

        var seconds = least[0];
        for (var lane = 1; lane < Vector<int>.Count; lane++)
        {
            seconds = Math.Min(seconds, least[lane]);
        }

        return seconds;
    }

    private void Sweep(Hierarchy hierarchy, int[] arcSeconds, int[] seconds)
    {
        Array.Fill(seconds, TravelTimes.Never);
        seconds[Depth] = 0;
        var headDepth = hierarchy.HeadDepth;
        for (var depth = Depth; depth > 0; depth--)
        {
            var (here, end) = (seconds[depth], hierarchy.FirstUp[Ancestors[depth] + 1]);
            for (var arc = hierarchy.FirstUp[Ancestors[depth]]; here < TravelTimes.Never && arc < end; arc++)
            {
                ref var there = ref seconds[headDepth[arc]];
                there = Math.Min(there, here + arcSeconds[arc]);
            }
        }
    }
}
