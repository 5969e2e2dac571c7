using Operations.Solvers.Search;

namespace Operations.Solvers.Relief.Rebuilt;

/// <summary>
/// Builds a sequence greedily: the most urgent district is joined to the supply that offers most for the least clearing, again and
/// again. Deadlines may be missed, which is counted. Links kept from an earlier sequence look cheap, so it is rebuilt where it can be.
/// </summary>
internal sealed class SequenceBuilder(Balances balances, Rng rng)
{
    public const int NotKept = int.MaxValue;

    private const double DueLinkPrice = 0.02;
    private const double LatePathPenalty = 4;

    private readonly ReliefGraph _graph = balances.Graph;
    private readonly Districts _districts = new(balances);
    private readonly PriorityQueue<int, double> _queue = new();
    private readonly Label[] _labels = new Label[balances.Graph.Components];
    private readonly List<int> _arcs = [];
    private readonly List<int> _path = [];
    private long _search;

    /// <summary>By link: the level for whose sake the earlier sequence cleared it.</summary>
    public int[] KeptFor { get; } = [.. balances.Graph.Periods.Select(_ => NotKept)];

    public List<int> Sequence => _districts.Sequence;

    /// <summary>For each link of the sequence, the level for whose sake it was cleared.</summary>
    public List<int> Levels { get; } = [];

    public long Periods => _districts.Elapsed;

    /// <summary>The periods by which deadlines were missed, summed.</summary>
    public long Lateness { get; private set; }

    /// <summary>False when given up: the cost, with lateness at the given price, passed the limit, or the meter ran out.</summary>
    public bool TryBuild(Style style, double latenessPrice, double limit, Meter meter)
    {
        _districts.UndoTo(0);
        Levels.Clear();
        Lateness = 0;
        for (int district; (district = _districts.MostUrgent(rng.Next(_graph.Components))) >= 0;)
        {
            var level = _districts.ShortFrom(district);
            if (Periods + (latenessPrice * Lateness) > limit || !TryFindPath(district, level, style, meter))
            {
                return false;
            }

            for (var step = _path.Count - 1; step >= 0 && _districts.ShortFrom(district) <= level; step--)
            {
                district = _districts.Join(_path[step]);
                Levels.Add(level);
                Lateness += Math.Clamp(Periods - balances.Deadlines[level], 0, _graph.Periods[_path[step]]);
            }
        }

        return true;
    }

    private bool TryFindPath(int start, int level, Style style, Meter meter)
    {
        var (last, lack) = (balances.Levels - 1, -(double)_districts.Balance(start, level));
        var (goal, leastScore, work) = (-1, double.MaxValue, 10 + (_graph.Components / 4));
        _labels[start] = new Label(++_search, 0, -1, Periods, 0, _districts.Balance(start, last));
        _queue.Clear();
        _queue.Enqueue(start, 0);
        while (_queue.TryDequeue(out var district, out var price) && price < leastScore)
        {
            var label = _labels[district];
            if (price > label.Price)
            {
                continue;
            }

            if (_districts.Balance(district, level) > 0)
            {
                var share = Math.Clamp(label.Gain / lack, 0.1, 1);
                var score =
                    price
                    / Math.Sqrt(share)
                    * (label.FinalBalance < 0 ? style.UnfinishedPenalty : 1)
                    * (label.Finish > balances.Deadlines[level] ? LatePathPenalty : 1);
                (goal, leastScore) = score < leastScore ? (district, score) : (goal, leastScore);
            }

            work += 5 + (2 * Expand(district, level, style, leastScore));
        }

        _path.Clear();
        for (var district = goal; district >= 0 && district != start; district = _districts.Of(_graph.Tail[_labels[district].ArcInto]))
        {
            _path.Add(_labels[district].ArcInto >> 1);
        }

        return meter.Spend(work) && goal >= 0;
    }

    private int Expand(int district, int level, Style style, double ceiling)
    {
        var from = _labels[district];
        foreach (var arc in _districts.ArcsOutOf(district, _arcs))
        {
            var (next, periods, keptFor) = (_districts.Of(_graph.Head(arc)), _graph.Periods[arc >> 1], KeptFor[arc >> 1]);
            var factor =
                keptFor <= level ? DueLinkPrice
                : keptFor != NotKept ? style.LaterLinkPrice
                : _districts.IsEverShort(next) ? style.NeedyNeighbourPrice
                : 1;
            var price = from.Price + (periods * factor * (1 + (style.Noise * rng.NextDouble())));
            if (price < ceiling && (_labels[next].Search != _search || price < _labels[next].Price))
            {
                var (gain, final) = (_districts.Balance(next, level), _districts.Balance(next, balances.Levels - 1));
                _labels[next] = new Label(_search, price, arc, from.Finish + periods, from.Gain + gain, from.FinalBalance + final);
                _queue.Enqueue(next, price);
            }
        }

        return _arcs.Count;
    }

    /// <summary>Factors on what a link or a path seems to cost.</summary>
    /// <param name="Noise">The most by which chance raises a link's price, as a share of it.</param>
    /// <param name="LaterLinkPrice">For a kept link that the earlier sequence cleared for a later deadline.</param>
    /// <param name="NeedyNeighbourPrice">For a link into a district that will need one anyway.</param>
    /// <param name="UnfinishedPenalty">For a path that leaves the district short at some later deadline.</param>
    public readonly record struct Style(double Noise, double LaterLinkPrice, double NeedyNeighbourPrice, double UnfinishedPenalty);

    private readonly record struct Label(long Search, double Price, int ArcInto, long Finish, long Gain, long FinalBalance);
}
