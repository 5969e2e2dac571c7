namespace Operations.Roads.Graphs;

/// <summary>The seconds of a hierarchy's arcs while some roads are shut. A change recomputes only the ranks that it affects.</summary>
internal sealed class ArcWeights
{
    private readonly RoadNetwork _network;
    private readonly Hierarchy _hierarchy;
    private readonly bool[] _isShut;
    private readonly bool[] _isStale;
    private readonly int[] _arcTo;
    private HashSet<RoadId> _shut = [];
    private int[] _before = [];

    public ArcWeights(RoadNetwork network, Hierarchy hierarchy)
    {
        (_network, _hierarchy) = (network, hierarchy);
        _isShut = new bool[network.RoadCount];
        _isStale = new bool[network.NodeCount];
        _arcTo = new int[network.NodeCount];
        Up = new int[hierarchy.Head.Length];
        Down = new int[hierarchy.Head.Length];
        ChangedIn = new int[network.NodeCount];
        Array.Fill(_isStale, true);
    }

    /// <summary>From tail to head.</summary>
    public int[] Up { get; }

    public int[] Down { get; }

    /// <summary>Counts the changes to the set of shut roads.</summary>
    public int Version { get; private set; }

    /// <summary>By rank, the version in which its arcs last changed.</summary>
    public int[] ChangedIn { get; }

    public bool IsShut(int road) => _isShut[road];

    public void Shut(IEnumerable<RoadId> roads)
    {
        var changed = _shut;
        _shut = [.. roads];
        changed.SymmetricExceptWith(_shut);
        if (changed.Count == 0 && Version > 0)
        {
            return;
        }

        Version++;
        foreach (var road in changed)
        {
            _isShut[road.Index] ^= true;
            _isStale[Math.Min(_hierarchy.RankOf[_network[road].From.Index], _hierarchy.RankOf[_network[road].To.Index])] = true;
        }

        for (var rank = Array.IndexOf(_isStale, true); rank >= 0; rank = Array.IndexOf(_isStale, true, rank))
        {
            _isStale[rank] = false;
            Recompute(rank);
        }
    }

    private void Recompute(int rank)
    {
        var (up, down, head, arcTo) = (Up, Down, _hierarchy.Head, _arcTo);
        var (first, end) = (_hierarchy.FirstUp[rank], _hierarchy.FirstUp[rank + 1]);
        if (_before.Length < 2 * (end - first))
        {
            _before = new int[4 * (end - first)];
        }

        for (var arc = first; arc < end; arc++)
        {
            arcTo[head[arc]] = arc;
            (_before[2 * (arc - first)], _before[(2 * (arc - first)) + 1]) = (up[arc], down[arc]);
            up[arc] = down[arc] = TravelTimes.Never;
        }

        foreach (var link in _network.LinksOf(_hierarchy.NodeOf[rank]))
        {
            var far = _hierarchy.RankOf[link.FarNode];
            if (far > rank && !_isShut[link.Road])
            {
                // Unsigned, so that Link.NotDrivable is never the least.
                up[arcTo[far]] = (int)Math.Min((uint)up[arcTo[far]], (uint)link.OutSeconds);
                down[arcTo[far]] = (int)Math.Min((uint)down[arcTo[far]], (uint)link.InSeconds);
            }
        }

        foreach (var (lower, toRank) in _hierarchy.ArcsInto(rank))
        {
            var (toLower, fromLower, lowerEnd) = (down[toRank], up[toRank], _hierarchy.FirstUp[lower + 1]);
            for (var onward = toRank + 1; onward < lowerEnd; onward++)
            {
                var arc = arcTo[head[onward]];
                up[arc] = Math.Min(up[arc], toLower + up[onward]);
                down[arc] = Math.Min(down[arc], down[onward] + fromLower);
            }
        }

        // A changed arc is a side of triangles with every lower head, and its own head's with every higher one.
        var changed = false;
        for (var arc = end - 1; arc >= first; arc--)
        {
            changed |= up[arc] != _before[2 * (arc - first)] || down[arc] != _before[(2 * (arc - first)) + 1];
            _isStale[head[arc]] |= changed;
        }

        ChangedIn[rank] = changed ? Version : ChangedIn[rank];
    }
}
