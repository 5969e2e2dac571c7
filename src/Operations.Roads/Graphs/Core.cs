namespace Operations.Roads.Graphs;

/// <summary>
/// What is left of a network when dead ends and nodes with two neighbours are taken out, and those two joined. Most nodes of a map go this
/// way, in linear time, and only the rest need the costly search for separators.
/// </summary>
internal sealed class Core
{
    private readonly int[] _first;
    private readonly int[] _count;
    private readonly int[] _neighbours;

    public Core(RoadNetwork network)
    {
        (_first, _count) = (new int[network.NodeCount + 1], new int[network.NodeCount]);
        for (var node = 0; node < _count.Length; node++)
        {
            _first[node + 1] = _first[node] + network.LinksOf(node).Length;
        }

        _neighbours = new int[_first[^1]];
        for (var node = 0; node < _count.Length; node++)
        {
            foreach (var link in network.LinksOf(node))
            {
                Join(node, link.FarNode);
            }
        }

        Nodes = [.. Enumerable.Range(0, _count.Length)];
        var touchedIn = new int[_count.Length];
        for (var (round, removed) = (1, int.MaxValue); removed > Nodes.Count / 100; round++)
        {
            removed = Nodes.RemoveAll(node => TryRemove(node, touchedIn, round));
        }
    }

    public List<int> Nodes { get; }

    /// <summary>In the order in which they were taken out.</summary>
    public List<int> Removed { get; } = [];

    public ReadOnlySpan<int> NeighboursOf(int node) => _neighbours.AsSpan(_first[node], _count[node]);

    /// <summary>No two neighbours go in one round, so a long road halves each time and the hierarchy over it stays shallow.</summary>
    private bool TryRemove(int node, int[] touchedIn, int round)
    {
        if (_count[node] > 2 || touchedIn[node] == round)
        {
            return false;
        }

        var around = NeighboursOf(node);
        foreach (var neighbour in around)
        {
            touchedIn[neighbour] = round;
            var at = _first[neighbour] + NeighboursOf(neighbour).IndexOf(node);
            _neighbours[at] = _neighbours[_first[neighbour] + --_count[neighbour]];
            foreach (var other in around)
            {
                Join(neighbour, other);
            }
        }

        Removed.Add(node);
        return true;
    }

    private void Join(int node, int neighbour)
    {
        if (neighbour != node && !NeighboursOf(node).Contains(neighbour))
        {
            _neighbours[_first[node] + _count[node]++] = neighbour;
        }
    }
}
