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
    private readonly Core _core = new(network);

    public int[] Order()
    {
        var order = new int[network.NodeCount];
        _core.Removed.CopyTo(order);

        // Pieces share no nodes, so all of one level are cut at once.
        for (var pieces = ConnectedPieces([.. _core.Nodes], without: [], _core.Removed.Count); pieces.Count > 0;)
        {
            var (whole, parts) = (pieces, new List<Piece>[pieces.Count]);
            Parallel.For(0, whole.Count, index => parts[index] = Cut(whole[index], order));
            pieces = [.. parts.SelectMany(part => part)];
        }

        return order;
    }

    private List<Piece> Cut(Piece piece, int[] order)
    {
        var separator = piece.Nodes.Length <= 2 ? piece.Nodes : SeparatorOf(piece.Nodes);
        separator.CopyTo(order, piece.FirstRank + piece.Nodes.Length - separator.Length);
        return ConnectedPieces(piece.Nodes, separator, piece.FirstRank);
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

    /// <summary>Leaves the piece's local indexes set, for <see cref="ConnectedPieces"/> to clear.</summary>
    private int[] EdgesWithin(int[] piece)
    {
        for (var local = 0; local < piece.Length; local++)
        {
            _localIndex[piece[local]] = local;
        }

        var ends = new List<int>(piece.Length * 3);
        for (var local = 0; local < piece.Length; local++)
        {
            foreach (var neighbour in _core.NeighboursOf(piece[local]))
            {
                if (_localIndex[neighbour] > local)
                {
                    ends.Add(local);
                    ends.Add(_localIndex[neighbour]);
                }
            }
        }

        return [.. ends];
    }

    private List<Piece> ConnectedPieces(int[] nodes, int[] without, int firstRank)
    {
        Array.ForEach(nodes, node => _localIndex[node] = 0);
        Array.ForEach(without, node => _localIndex[node] = Outside);
        var (pieces, found) = (new List<Piece>(), new List<int>());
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
                foreach (var neighbour in _core.NeighboursOf(found[next]))
                {
                    if (_localIndex[neighbour] != Outside)
                    {
                        _localIndex[neighbour] = Outside;
                        found.Add(neighbour);
                    }
                }
            }

            pieces.Add(new Piece([.. found], firstRank));
            firstRank += found.Count;
        }

        return pieces;
    }

    private readonly record struct Piece(int[] Nodes, int FirstRank);
}
