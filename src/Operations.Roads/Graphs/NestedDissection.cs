namespace Operations.Roads.Graphs;

/// <summary>
/// Orders nodes so that those which separate the map come last. Each separator is the smallest cut between opposite
/// quarters of a piece (Schild and Sommer, "On Balanced Separators in Road Networks").
/// </summary>
internal sealed class NestedDissection(RoadNetwork network)
{
    private const int Outside = -1;
    private const int SmallPiece = 24;
    private static readonly (double North, double East)[] Directions = [(1, 0), (0, 1), (1, 1), (1, -1)];

    private readonly int[] _localIndex = [.. Enumerable.Repeat(Outside, network.NodeCount)];
    private readonly Stack<int[]> _pieces = new();

    public int[] Order()
    {
        var order = new int[network.NodeCount];
        var unplaced = order.Length;
        PushConnectedPieces([.. Enumerable.Range(0, order.Length)], []);
        while (_pieces.TryPop(out var piece))
        {
            var separator = piece.Length <= 2 ? piece : SeparatorOf(piece);
            unplaced -= separator.Length;
            separator.CopyTo(order, unplaced);
            PushConnectedPieces(piece, separator);
        }

        return order;
    }

    private int[] SeparatorOf(int[] piece)
    {
        var bisection = new Bisection(piece.Length, EdgesWithin(piece));
        var projections = new double[piece.Length];
        var sorted = new int[piece.Length];
        var quarter = Math.Max(1, piece.Length / 4);
        var smallestCut = int.MaxValue;
        int[] best = [];
        foreach (var (north, east) in Directions.AsSpan(0, piece.Length < SmallPiece ? 2 : 4))
        {
            for (var local = 0; local < piece.Length; local++)
            {
                var position = network.PositionOf(new NodeId(piece[local]));
                (projections[local], sorted[local]) = ((position.Lat * north) + (position.Lon * east), local);
            }

            Array.Sort(projections, sorted);
            best = bisection.Separator(sorted.AsSpan(..quarter), sorted.AsSpan(^quarter..), ref smallestCut) ?? best;
            if (smallestCut == 1)
            {
                break;
            }
        }

        return Array.ConvertAll(best, local => piece[local]);
    }

    /// <summary>Leaves the piece's local indexes set, for <see cref="PushConnectedPieces"/> to clear.</summary>
    private int[] EdgesWithin(int[] piece)
    {
        for (var local = 0; local < piece.Length; local++)
        {
            _localIndex[piece[local]] = local;
        }

        var ends = new List<int>(piece.Length * 3);
        for (var local = 0; local < piece.Length; local++)
        {
            foreach (var link in network.LinksOf(piece[local]))
            {
                if (_localIndex[link.FarNode] > local)
                {
                    ends.Add(local);
                    ends.Add(_localIndex[link.FarNode]);
                }
            }
        }

        return [.. ends];
    }

    private void PushConnectedPieces(int[] nodes, int[] without)
    {
        Array.ForEach(nodes, node => _localIndex[node] = 0);
        Array.ForEach(without, node => _localIndex[node] = Outside);
        var found = new List<int>();
        foreach (var start in nodes)
        {
            if (_localIndex[start] == Outside)
            {
                continue;
            }

            found.Clear();
            found.Add(start);
            _localIndex[start] = Outside;
            for (var next = 0; next < found.Count; next++)
            {
                foreach (var link in network.LinksOf(found[next]))
                {
                    if (_localIndex[link.FarNode] != Outside)
                    {
                        _localIndex[link.FarNode] = Outside;
                        found.Add(link.FarNode);
                    }
                }
            }

            _pieces.Push([.. found]);
        }
    }
}
