namespace Operations.Roads.Snapping;

/// <summary>Short searches by length, whatever the direction of the roads. They give up after a few thousand nodes.</summary>
public static class NearbySearch
{
    private const int MostNodes = 4000;

    /// <summary>The first of some nodes near <paramref name="towards"/> that is reached by road; null when none is found soon.</summary>
    public static NodeId? FirstReached(
        this RoadNetwork network,
        NodeId start,
        IReadOnlyCollection<NodeId> targets,
        GeoPoint towards,
        Func<RoadId, bool> isOpen,
        double withinMetres = double.MaxValue
    ) => Search(network, [start], targets, towards, isOpen, withinMetres).Goal;

    /// <summary>The roads of the shortest way that joins two roads, without those two; none when no way is found soon.</summary>
    public static IEnumerable<RoadId> WayBetween(this RoadNetwork network, RoadHit from, RoadHit to, double withinMetres)
    {
        var (first, last) = (network[from.Road], network[to.Road]);
        var (node, via) = Search(network, [first.From, first.To], [last.From, last.To], to.At, _ => true, withinMetres);
        while (node is { } here && via[here] is { } road)
        {
            yield return road;
            node = network[road].OtherEnd(here);
        }
    }

    private static (NodeId? Goal, Dictionary<NodeId, RoadId?> Via) Search(
        RoadNetwork network,
        ReadOnlySpan<NodeId> starts,
        IReadOnlyCollection<NodeId> targets,
        GeoPoint towards,
        Func<RoadId, bool> isOpen,
        double withinMetres
    )
    {
        var settled = new Dictionary<NodeId, RoadId?>();
        var queue = new PriorityQueue<(NodeId Node, RoadId? Via, double Metres), double>();
        foreach (var start in starts)
        {
            queue.Enqueue((start, null, 0), 0);
        }

        while (settled.Count < MostNodes && queue.TryDequeue(out var next, out _))
        {
            if (!settled.TryAdd(next.Node, next.Via))
            {
                continue;
            }

            if (targets.Contains(next.Node))
            {
                return (next.Node, settled);
            }

            foreach (var link in network.LinksOf(next.Node.Index))
            {
                var (road, far) = (new RoadId(link.Road), new NodeId(link.FarNode));
                var metres = next.Metres + network[road].LengthMetres;
                if (metres <= withinMetres && !settled.ContainsKey(far) && isOpen(road))
                {
                    queue.Enqueue((far, road, metres), metres + network.PositionOf(far).MetresTo(towards));
                }
            }
        }

        return (null, settled);
    }
}
