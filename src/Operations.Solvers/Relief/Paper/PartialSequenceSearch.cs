using Operations.Solvers.Search;

namespace Operations.Solvers.Relief.Paper;

/// <summary>
/// The paper's branch and bound (section 5), with links of several periods: depth first, shortest partial sequence first.
/// </summary>
internal sealed class PartialSequenceSearch
{
    private const int MostRemembered = 3_000_000;

    private readonly Balances _balances;
    private readonly BestSoFar<int[]> _best;
    private readonly Meter _meter;
    private readonly Districts _districts;
    private readonly PartialSequences _branches;
    private readonly Dictionary<(ulong, ulong), long> _seenAt = [];

    private PartialSequenceSearch(Balances balances, BestSoFar<int[]> best, Meter meter)
    {
        (_balances, _best, _meter, _districts) = (balances, best, meter, new Districts(balances));
        _branches = new PartialSequences(balances, _districts, meter);
    }

    public static void Run(Balances balances, BestSoFar<int[]> best, SolveOptions options)
    {
        var search = new PartialSequenceSearch(balances, best, new Meter(options.Budget));
        best.RaiseBound(search.LowerBound());
        search.Search();
        if (!search._meter.IsSpent && !search._branches.Overflowed)
        {
            best.RaiseBound(balances.Horizon + 1L);
        }
    }

    private void Search()
    {
        var (urgent, joins) = (_districts.MostUrgent(), _districts.Sequence.Count);
        if (urgent < 0)
        {
            _best.Offer([.. _districts.Sequence], _districts.Elapsed);
            return;
        }

        if (WasSeen() || LowerBound() >= _best.Cost)
        {
            return;
        }

        foreach (var (finish, links) in _branches.Of(urgent, _best.Cost - 1))
        {
            if (finish >= _best.Cost || !_meter.Spend(_balances.Graph.Components + _balances.Graph.Links))
            {
                return;
            }

            Array.ForEach(links, link => _districts.Join(link));
            Search();
            _districts.UndoTo(joins);
        }
    }

    private bool WasSeen()
    {
        if (_seenAt.TryGetValue(_districts.Fingerprint, out var elapsed) && elapsed <= _districts.Elapsed)
        {
            return true;
        }

        if (_seenAt.Count < MostRemembered)
        {
            _seenAt[_districts.Fingerprint] = _districts.Elapsed;
        }

        return false;
    }

    // Section 5.4: the shortest way from any short district to spare goods, and a link for each of the others.
    private long LowerBound()
    {
        var graph = _balances.Graph;
        var queue = new PriorityQueue<int, long>();
        for (var district = 0; district < graph.Components; district++)
        {
            if (_districts.Of(district) == district && _districts.IsEverShort(district))
            {
                queue.Enqueue(district, 0);
            }
        }

        var (others, visited, arcs) = (queue.Count - 1L, new bool[graph.Components], new List<int>());
        while (queue.TryDequeue(out var district, out var distance))
        {
            if (_districts.Balance(district, _balances.Levels - 1) > 0)
            {
                return _districts.Elapsed + distance + (others * graph.Periods[0]);
            }

            if (!visited[district])
            {
                visited[district] = true;
                _districts
                    .ArcsOutOf(district, arcs)
                    .ForEach(arc => queue.Enqueue(_districts.Of(graph.Head(arc)), distance + graph.Periods[arc >> 1]));
            }
        }

        return _districts.Elapsed;
    }
}
