namespace Operations.Solvers.Relief.Exact;

/// <summary>
/// Lower bounds on the clearing still to do by each deadline. Every district that is short by then must hang, in a tree of links,
/// from one with goods to spare: a Steiner arborescence, bounded by Wong's dual ascent.
/// </summary>
internal sealed class ShortageBound(Balances balances, Districts districts)
{
    public const long Impossible = long.MaxValue / 4;

    private readonly ReliefGraph _graph = balances.Graph;
    private readonly List<int>[] _arcsOutOf = Array.ConvertAll(new int[balances.Graph.Components], _ => new List<int>());
    private readonly long[] _listedIn = new long[balances.Graph.Components];
    private readonly long[] _seenIn = new long[balances.Graph.Components];
    private readonly bool[] _isRising = new bool[balances.Graph.Components];
    private readonly long[] _firstLinks = new long[balances.Levels];
    private readonly int[] _paid = new int[balances.Graph.Tail.Length];
    private readonly List<int> _short = [];
    private readonly List<int> _rising = [];
    private readonly List<int> _inside = [];
    private readonly List<int> _border = [];
    private long _state;
    private long _search;
    private long _work;

    public long TakeWork()
    {
        var work = _work;
        _work = 0;
        return work;
    }

    /// <summary>A bound on the periods of any feasible completion, which is exact only about exceeding <paramref name="target"/>.</summary>
    public long Total(long target)
    {
        SumFirstLinks();
        var firstLinks = 0L;
        for (var level = 0; level < balances.Levels; level++)
        {
            firstLinks += _firstLinks[level];
            if (_firstLinks[level] > 0 && districts.Elapsed + firstLinks > balances.Deadlines[level])
            {
                return Impossible;
            }
        }

        if (firstLinks == 0 || districts.Elapsed + firstLinks > target)
        {
            return districts.Elapsed + firstLinks;
        }

        var total = Ascend(balances.Levels - 1, target);
        return total <= target && LikeliestMiss((double)(total - districts.Elapsed) / firstLinks) is { } late && IsMissed(late)
            ? Impossible
            : total;
    }

    /// <summary>Tries every deadline rather than the tightest: too slow for every node, and often the whole proof at the root.</summary>
    public bool MissesDeadline(int level)
    {
        SumFirstLinks();
        return _firstLinks[level] > 0 && IsMissed(level);
    }

    private bool IsMissed(int level) => Ascend(level, balances.Deadlines[level]) > balances.Deadlines[level];

    // Guesses each level's bound from its first links, as a few districts cost more apiece than all of them together.
    private int? LikeliestMiss(double periodsPerFirstLink)
    {
        var (likeliest, mostExcess, firstLinks) = (default(int?), 0.0, 0L);
        for (var level = 0; level < balances.Levels - 1; level++)
        {
            firstLinks += _firstLinks[level];
            var excess = districts.Elapsed + (2 * periodsPerFirstLink * firstLinks) - balances.Deadlines[level];
            var share = excess / (1 + firstLinks);
            (likeliest, mostExcess) = _firstLinks[level] > 0 && share > mostExcess ? (level, share) : (likeliest, mostExcess);
        }

        return likeliest;
    }

    // Each short district needs a link of its own: the one that it hangs by.
    private void SumFirstLinks()
    {
        _state++;
        _short.Clear();
        Array.Clear(_firstLinks);
        for (var district = 0; district < _graph.Components; district++)
        {
            if (districts.Of(district) == district && districts.IsEverShort(district))
            {
                var quickest = int.MaxValue;
                foreach (var arc in ArcsOutOf(district))
                {
                    quickest = Math.Min(quickest, _graph.Periods[arc >> 1]);
                }

                _firstLinks[districts.ShortFrom(district)] += quickest;
                _short.Add(district);
            }
        }

        _work += _graph.Components + (balances.Levels / 2);
    }

    private List<int> ArcsOutOf(int district)
    {
        if (_listedIn[district] != _state)
        {
            _listedIn[district] = _state;
            districts.ArcsOutOf(district, _arcsOutOf[district]);
        }

        _work += _arcsOutOf[district].Count;
        return _arcsOutOf[district];
    }

    private long Ascend(int level, long limit)
    {
        Array.Clear(_paid);
        Array.Clear(_isRising);
        _rising.Clear();
        foreach (var district in _short)
        {
            if (_isRising[district] = districts.ShortFrom(district) <= level)
            {
                _rising.Add(district);
            }
        }

        var total = districts.Elapsed;
        while (_rising.Count > 0 && total <= limit)
        {
            for (var i = _rising.Count - 1; i >= 0 && total <= limit; i--)
            {
                var rise = Rise(_rising[i], level);
                total += rise;
                if (rise == 0)
                {
                    (_isRising[_rising[i]], _rising[i]) = (false, _rising[^1]);
                    _rising.RemoveAt(_rising.Count - 1);
                }
            }
        }

        return total;
    }

    // Gathers what the district reaches over arcs paid in full. Unless that holds spare goods, every arc out of it is paid a little more.
    private long Rise(int start, int level)
    {
        _inside.Clear();
        _border.Clear();
        _inside.Add(start);
        _seenIn[start] = ++_search;
        for (var i = 0; i < _inside.Count; i++)
        {
            foreach (var arc in ArcsOutOf(_inside[i]))
            {
                var next = districts.Of(_graph.Head(arc));
                if (_seenIn[next] == _search)
                {
                    continue;
                }

                if (_paid[arc] < _graph.Periods[arc >> 1])
                {
                    _border.Add(arc);
                }
                else if (_isRising[next] || districts.Balance(next, level) > 0)
                {
                    return 0;
                }
                else
                {
                    _seenIn[next] = _search;
                    _inside.Add(next);
                }
            }
        }

        return PayBorder();
    }

    private long PayBorder()
    {
        var (rise, count) = (int.MaxValue, 0);
        for (var i = 0; i < _border.Count; i++)
        {
            var arc = _border[i];
            if (_seenIn[districts.Of(_graph.Head(arc))] != _search)
            {
                rise = Math.Min(rise, _graph.Periods[arc >> 1] - _paid[arc]);
                _border[count++] = arc;
            }
        }

        for (var i = 0; i < count; i++)
        {
            _paid[_border[i]] += rise;
        }

        return count == 0 ? Impossible : rise;
    }
}
