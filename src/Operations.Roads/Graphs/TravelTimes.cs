namespace Operations.Roads.Graphs;

/// <summary>
/// Quickest ways over the roads that are not shut. A node's first query costs microseconds and later ones nanoseconds;
/// shutting or opening a road updates only what it touches. For one thread at a time.
/// </summary>
public sealed class TravelTimes
{
    /// <summary>The seconds to a node that cannot be reached. Twice this still fits an int.</summary>
    public const int Never = 1_000_000_000;

    // About 100 MB. Past it the labels are dropped, and made again as they are asked for.
    private const int MostLabelEntries = 8_000_000;

    private readonly RoadNetwork _network;
    private readonly Hierarchy _hierarchy;
    private readonly ArcWeights _weights;
    private readonly HubLabel?[] _labels;
    private int _labelEntries;

    public TravelTimes(RoadNetwork network, IEnumerable<RoadId>? shut = null)
    {
        (_network, _hierarchy) = (network, Hierarchy.Of(network));
        _weights = new ArcWeights(network, _hierarchy);
        _labels = new HubLabel?[network.NodeCount];
        _weights.Shut(shut ?? []);
    }

    /// <summary>Shuts exactly these roads, and opens all others.</summary>
    public void Shut(IEnumerable<RoadId> roads) => _weights.Shut(roads);

    public bool IsShut(RoadId road) => _weights.IsShut(road.Index);

    public int Seconds(NodeId from, NodeId to) => LabelOf(from).SecondsTo(LabelOf(to));

    /// <summary>Adds the roads of a quickest way to <paramref name="path"/>; false when there is none.</summary>
    public bool AppendPath(NodeId from, NodeId to, List<RoadId> path)
    {
        var (start, end) = (LabelOf(from), LabelOf(to));
        var seconds = start.SecondsTo(end);
        if (seconds >= Never)
        {
            return false;
        }

        var top = 0;
        while (start.Out[top] + end.In[top] != seconds)
        {
            top++;
        }

        // Both halves are walked down from the top, so the first comes out reversed.
        var first = path.Count;
        AppendDescent(start, top, outward: true, path);
        path.Reverse(first, path.Count - first);
        AppendDescent(end, top, outward: false, path);
        return true;
    }

    private HubLabel LabelOf(NodeId node)
    {
        var label = _labels[node.Index] ?? NewLabel(node);
        label.BringUpToDate(_hierarchy, _weights);
        return label;
    }

    private HubLabel NewLabel(NodeId node)
    {
        if (_labelEntries > MostLabelEntries)
        {
            Array.Clear(_labels);
            _labelEntries = 0;
        }

        var label = new HubLabel(_hierarchy, _hierarchy.RankOf[node.Index]);
        _labelEntries += label.Ancestors.Length;
        return _labels[node.Index] = label;
    }

    private void AppendDescent(HubLabel label, int depth, bool outward, List<RoadId> path)
    {
        var (seconds, arcSeconds) = outward ? (label.Out, _weights.Up) : (label.In, _weights.Down);
        while (depth < label.Depth)
        {
            var rank = label.Ancestors[depth];
            foreach (var (tail, arc) in _hierarchy.ArcsInto(rank))
            {
                var tailDepth = _hierarchy.Depth[tail];
                if (
                    tailDepth <= label.Depth
                    && label.Ancestors[tailDepth] == tail
                    && seconds[tailDepth] + arcSeconds[arc] == seconds[depth]
                )
                {
                    AppendArc(rank, tail, arcSeconds[arc], outward, path);
                    depth = tailDepth;
                    break;
                }
            }
        }
    }

    /// <summary>Lists the roads between two ranks, starting at the first. They are driven the other way when <paramref name="reversed"/>.</summary>
    private void AppendArc(int from, int to, int seconds, bool reversed, List<RoadId> path)
    {
        foreach (var link in _network.LinksOf(_hierarchy.NodeOf[from]))
        {
            if (
                link.FarNode == _hierarchy.NodeOf[to]
                && (reversed ? link.InSeconds : link.OutSeconds) == seconds
                && !_weights.IsShut(link.Road)
            )
            {
                path.Add(new RoadId(link.Road));
                return;
            }
        }

        var (leave, enter) = reversed ? (_weights.Up, _weights.Down) : (_weights.Down, _weights.Up);
        var belowFrom = _hierarchy.ArcsInto(from);
        var belowTo = _hierarchy.ArcsInto(to);
        for (int i = 0, j = 0; ;)
        {
            var order = belowFrom[i].Tail - belowTo[j].Tail;
            if (order == 0 && leave[belowFrom[i].Arc] + enter[belowTo[j].Arc] == seconds)
            {
                AppendArc(from, belowFrom[i].Tail, leave[belowFrom[i].Arc], reversed, path);
                AppendArc(belowFrom[i].Tail, to, enter[belowTo[j].Arc], reversed, path);
                return;
            }

            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
    }
}
