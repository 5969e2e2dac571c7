using Operations.Solvers.Search;

namespace Operations.Solvers.Relief.Paper;

/// <summary>
/// The branches of section 5.3: every way to join the urgent district to a minimal set of districts with enough to spare.
/// </summary>
internal sealed class PartialSequences(Balances balances, Districts districts, Meter meter)
{
    private const int MostBranches = 2_000_000;

    private readonly Dictionary<(ulong, ulong), (long Finish, int[] Links)> _byOutcome = [];
    private readonly List<int> _chosen = [];
    private int _urgent;
    private int _joinsBefore;
    private long _latest;

    /// <summary>Some branches did not fit in memory, so the search proves nothing.</summary>
    public bool Overflowed { get; private set; }

    private bool IsStopped => meter.IsSpent || _byOutcome.Count >= MostBranches;

    /// <summary>Shortest first, and of those that join the same districts only the shortest.</summary>
    public (long Finish, int[] Links)[] Of(int urgent, long latest)
    {
        var level = districts.ShortFrom(urgent);
        (_urgent, _joinsBefore, _latest) = (urgent, districts.Sequence.Count, Math.Min(latest, balances.Deadlines[level]));
        _byOutcome.Clear();
        var spare = Enumerable
            .Range(0, balances.Graph.Components)
            .Where(district => districts.Of(district) == district && districts.Balance(district, level) > 0)
            .Select(district => (District: district, Amount: districts.Balance(district, level)))
            .OrderByDescending(entry => entry.Amount)
            .ToArray();
        ChooseSubset(spare, -districts.Balance(urgent, level));
        Overflowed |= _byOutcome.Count >= MostBranches;
        return meter.IsSpent ? [] : [.. _byOutcome.Values.OrderBy(branch => branch.Finish)];
    }

    // Step 1. With the largest first, a subset is minimal exactly when it has only just become enough.
    private void ChooseSubset(ReadOnlySpan<(int District, long Amount)> spare, long lack)
    {
        if (lack <= 0)
        {
            Connect(0);
            return;
        }

        for (var i = 0; i < spare.Length && meter.Spend(1) && !IsStopped; i++)
        {
            _chosen.Add(spare[i].District);
            ChooseSubset(spare[(i + 1)..], lack - spare[i].Amount);
            _chosen.RemoveAt(_chosen.Count - 1);
        }
    }

    // Step 2: each chosen district in turn, by every elementary path. A path ends where it meets an earlier one.
    private void Connect(int index)
    {
        if (index < _chosen.Count)
        {
            Walk(_chosen[index], index);
        }
        else if (!_byOutcome.TryGetValue(districts.Fingerprint, out var known) || districts.Elapsed < known.Finish)
        {
            _byOutcome[districts.Fingerprint] = (districts.Elapsed, [.. districts.Sequence[_joinsBefore..]]);
        }
    }

    private void Walk(int end, int index, List<int>? arcs = null)
    {
        if (districts.Of(end) == districts.Of(_urgent))
        {
            Connect(index + 1);
            return;
        }

        var (graph, joins) = (balances.Graph, districts.Sequence.Count);
        var reached = new HashSet<int>();
        foreach (var arc in (arcs ?? districts.ArcsOutOf(districts.Of(end), [])).Order())
        {
            var next = districts.Of(graph.Head(arc));
            if (
                next != districts.Of(end)
                && reached.Add(next)
                && districts.Elapsed + graph.Periods[arc >> 1] <= _latest
                && meter.Spend(30)
                && !IsStopped
            )
            {
                var onward = districts.ArcsOutOf(next, []);
                districts.Join(arc >> 1);
                Walk(next, index, onward);
                districts.UndoTo(joins);
            }
        }
    }
}
