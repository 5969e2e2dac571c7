namespace Operations.Roads.Snapping;

/// <summary>Short searches by length that tell on which side of an obstacle something is.</summary>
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
    )
    {
        var settled = new HashSet<NodeId>();
        var queue = new PriorityQueue<(NodeId Node, double Metres), double>([((start, 0), 0)]);
        while (settled.Count < MostNodes && queue.TryDequeue(out var next, out _))
        {
            if (targets.Contains(next.Node))
            {
                return next.Node;
            }

            if (!settled.Add(next.Node))
            {
                continue;
            }

            foreach (var link in network.LinksOf(next.Node.Index))
            {
                var (road, far) = (new RoadId(link.Road), new NodeId(link.FarNode));
                var metres = next.Metres + network[road].LengthMetres;
                if (metres <= withinMetres && !settled.Contains(far) && isOpen(road))
                {
                    queue.Enqueue((far, metres), metres + network.PositionOf(far).MetresTo(towards));
                }
            }
        }

        return null;
    }
}
