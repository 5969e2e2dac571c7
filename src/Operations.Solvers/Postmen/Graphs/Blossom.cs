namespace Operations.Solvers.Postmen.Graphs;

/// <summary>
/// Edmonds's primal-dual method for the cheapest perfect matching of a complete graph, in cubic time. Items below the
/// size are nodes and the others are blossoms. Costs are doubled, which keeps every dual whole.
/// </summary>
internal sealed class Blossom
{
    private const int None = -1;

    private readonly int _size;
    private readonly int[][] _costs;
    private readonly long[] _dual;
    private readonly int[] _mate;
    private readonly int[] _top;
    private readonly int[] _parent;
    private readonly int[] _base;
    private readonly Side[] _side;

    // The edge by which an item joined the tree, from the item above it.
    private readonly (int From, int To)[] _entry;

    // A blossom's items round its cycle from the base, each with the edge to the next.
    private readonly List<(int Item, int From, int To)>?[] _cycle;
    private readonly int[] _nearestOuter;
    private readonly Queue<int> _unscanned = new();

    private Blossom(int[][] costs)
    {
        (_size, _costs) = (costs.Length, costs);
        (_dual, _side, _entry) = (new long[2 * _size], new Side[2 * _size], new (int, int)[2 * _size]);
        (_cycle, _nearestOuter) = (new List<(int, int, int)>?[2 * _size], new int[_size]);
        (_mate, _parent) = ([.. Enumerable.Repeat(None, _size)], [.. Enumerable.Repeat(None, 2 * _size)]);
        (_top, _base) = ([.. Enumerable.Range(0, _size)], [.. Enumerable.Range(0, 2 * _size)]);
    }

    private enum Side
    {
        Free,
        Outer,
        Inner,
    }

    /// <summary>Each node's mate. The costs are symmetric and not negative, and the count of nodes is even.</summary>
    public static int[] Match(int[][] costs)
    {
        var matching = new Blossom(costs);
        for (var root = 0; root < costs.Length; root++)
        {
            if (matching._mate[root] == None)
            {
                matching.GrowTree(root);
            }
        }

        return matching._mate;
    }

    // A node's dual includes those of the blossoms around it, so this holds between different top items.
    private long Slack(int first, int second) => (2L * _costs[first][second]) - _dual[first] - _dual[second];

    private void GrowTree(int root)
    {
        Array.Clear(_side);
        Array.Fill(_nearestOuter, None);
        _unscanned.Clear();
        MakeOuter(_top[root], (None, None));
        while (true)
        {
            while (_unscanned.TryDequeue(out var outer))
            {
                Scan(outer);
            }

            var (node, spent) = ShiftDuals();
            if (spent != None)
            {
                Expand(spent);
            }
            else if (_side[_top[node]] == Side.Outer)
            {
                Shrink(_nearestOuter[node], node);
            }
            else if (_mate[_base[_top[node]]] is var mate and not None)
            {
                (_side[_top[node]], _entry[_top[node]]) = (Side.Inner, (_nearestOuter[node], node));
                MakeOuter(_top[mate], (_mate[mate], mate));
            }
            else
            {
                Augment(_nearestOuter[node], node);
                return;
            }
        }
    }

    private void MakeOuter(int item, (int, int) entry)
    {
        (_side[item], _entry[item]) = (Side.Outer, entry);
        ForNodes(item, _unscanned.Enqueue);
    }

    private void ForNodes(int item, Action<int> action)
    {
        if (item < _size)
        {
            action(item);
            return;
        }

        foreach (var part in _cycle[item]!)
        {
            ForNodes(part.Item, action);
        }
    }

    private void Scan(int outer)
    {
        for (var node = 0; node < _size; node++)
        {
            Offer(outer, node);
        }
    }

    private void Offer(int outer, int node)
    {
        if (_top[node] != _top[outer] && (_nearestOuter[node] == None || Slack(outer, node) < Slack(_nearestOuter[node], node)))
        {
            _nearestOuter[node] = outer;
        }
    }

    /// <summary>Moves the duals until an edge to a node is tight or an inner blossom's dual is spent.</summary>
    private (int Node, int Spent) ShiftDuals()
    {
        var (step, tight, spent) = (long.MaxValue, None, None);
        for (var node = 0; node < _size; node++)
        {
            // A nearest node that has since joined the same blossom still bounds the room, so it is replaced only when it matters.
            if (_nearestOuter[node] != None && _top[_nearestOuter[node]] == _top[node] && RoomAt(node) < step)
            {
                LookOutward(node);
            }

            // Of equals, a node without a mate ends the search at once.
            var room = RoomAt(node);
            (step, tight) =
                room < step || (room == step && _mate[node] == None && _side[_top[node]] == Side.Free) ? (room, node) : (step, tight);
        }

        for (var item = _size; item < 2 * _size; item++)
        {
            (step, spent) = IsTopBlossom(item) && _side[item] == Side.Inner && _dual[item] < step ? (_dual[item], item) : (step, spent);
        }

        for (var item = 0; item < 2 * _size && step > 0; item++)
        {
            var side =
                item < _size ? _side[_top[item]]
                : IsTopBlossom(item) ? _side[item]
                : Side.Free;
            _dual[item] +=
                side == Side.Outer ? step
                : side == Side.Inner ? -step
                : 0;
        }

        return (tight, spent);
    }

    private long RoomAt(int node) =>
        _side[_top[node]] == Side.Inner || _nearestOuter[node] == None
            ? long.MaxValue
            : Slack(_nearestOuter[node], node) >> (_side[_top[node]] == Side.Outer ? 1 : 0);

    private bool IsTopBlossom(int item) => _cycle[item] is not null && _parent[item] == None;

    private List<int> PathToRoot(int node)
    {
        List<int> path = [_top[node]];
        while (_entry[path[^1]].From is var above and not None)
        {
            path.Add(_top[above]);
        }

        return path;
    }

    private void Shrink(int first, int second)
    {
        var (down, up) = (PathToRoot(first), PathToRoot(second));
        var fork = down.First(up.Contains);
        List<(int Item, int From, int To)> cycle = [];
        for (var i = down.IndexOf(fork); i > 0; i--)
        {
            cycle.Add((down[i], _entry[down[i - 1]].From, _entry[down[i - 1]].To));
        }

        cycle.Add((down[0], first, second));
        cycle.AddRange(up.TakeWhile(item => item != fork).Select(item => (item, _entry[item].To, _entry[item].From)));
        var blossom = Array.IndexOf(_cycle, null, _size);
        (_cycle[blossom], _base[blossom], _dual[blossom]) = (cycle, _base[fork], 0);
        (_side[blossom], _entry[blossom]) = (Side.Outer, _entry[fork]);
        foreach (var (item, _, _) in cycle)
        {
            _parent[item] = blossom;
            if (_side[item] == Side.Inner)
            {
                ForNodes(item, _unscanned.Enqueue);
            }
        }

        ForNodes(blossom, node => _top[node] = blossom);
    }

    private void LookOutward(int node)
    {
        _nearestOuter[node] = None;
        for (var outer = 0; outer < _size; outer++)
        {
            if (_side[_top[outer]] == Side.Outer)
            {
                Offer(outer, node);
            }
        }
    }

    private void Expand(int blossom)
    {
        var cycle = _cycle[blossom]!;
        var path = EvenPath(cycle, PlaceOf(blossom, _entry[blossom].To));
        _cycle[blossom] = null;
        foreach (var (item, _, _) in cycle)
        {
            (_parent[item], _side[item]) = (None, Side.Free);
            ForNodes(item, node => _top[node] = item);
        }

        var entry = _entry[blossom];
        for (var i = 0; i < path.Count; i += 2)
        {
            (_side[_top[entry.To]], _entry[_top[entry.To]]) = (Side.Inner, entry);
            MakeOuter(_top[path[i].To], path[i]);
            entry = path[i + 1];
        }

        (_side[_top[entry.To]], _entry[_top[entry.To]]) = (Side.Inner, entry);
    }

    private int PlaceOf(int blossom, int node)
    {
        var item = ChildOf(blossom, node);
        return _cycle[blossom]!.FindIndex(part => part.Item == item);
    }

    private int ChildOf(int blossom, int item) => _parent[item] == blossom ? item : ChildOf(blossom, _parent[item]);

    /// <summary>The edges from a place on a cycle to its base, the way round that has an even count; the first is matched.</summary>
    private static List<(int From, int To)> EvenPath(List<(int Item, int From, int To)> cycle, int place) =>
        place % 2 == 0
            ? [.. cycle.Take(place).Reverse().Select(part => (part.To, part.From))]
            : [.. cycle.Skip(place).Select(part => (part.From, part.To))];

    private void Augment(int outer, int free)
    {
        while (true)
        {
            var above = _entry[_top[outer]].From;
            Pair(None, outer, free);
            if (above == None)
            {
                return;
            }

            (outer, free) = _entry[_top[above]];
        }
    }

    private void Pair(int around, int first, int second)
    {
        Rebase(ChildOf(around, first), first);
        Rebase(ChildOf(around, second), second);
        (_mate[first], _mate[second]) = (second, first);
    }

    /// <summary>Matches an item anew within itself, so that the given node is the one left over.</summary>
    private void Rebase(int item, int node)
    {
        if (item < _size)
        {
            return;
        }

        var (cycle, place) = (_cycle[item]!, PlaceOf(item, node));
        var path = EvenPath(cycle, place);
        Rebase(cycle[place].Item, node);
        for (var i = 1; i < path.Count; i += 2)
        {
            Pair(item, path[i].From, path[i].To);
        }

        (_cycle[item], _base[item]) = ([.. cycle[place..], .. cycle[..place]], node);
    }
}
