using Operations.Roads.Graphs;
using Operations.Solvers.Search;

namespace Operations.Solvers.Relief.Exact;

/// <summary>
/// Branch and bound on the next link. Some link must leave the most urgent district by its deadline, and clearing that link first
/// harms nobody, so those links are the only branches. Dead ends are remembered from one run to the next.
/// </summary>
internal sealed class UrgentFirstSearch
{
    private const int MostDeadEnds = 3_000_000;

    private readonly Balances _balances;
    private readonly ReliefGraph _graph;
    private readonly Districts _districts;
    private readonly ShortageBound _bound;
    private readonly Dictionary<(ulong, ulong), (long Elapsed, long Allowed)> _deadEnds = [];
    private readonly List<int> _arcs = [];
    private readonly List<Branch> _branches = [];
    private readonly int[] _branchTo;

    // By link: every plan that finishes it by this period lies in a branch already searched.
    private readonly int[] _coveredUntil;
    private Meter _meter = null!;
    private long _stopAtWork;
    private long _target;

    public UrgentFirstSearch(Balances balances)
    {
        (_balances, _graph, _districts) = (balances, balances.Graph, new Districts(balances));
        (_bound, _branchTo, _coveredUntil) = (new ShortageBound(balances, _districts), new int[_graph.Components], new int[_graph.Links]);
    }

    /// <summary>The plan that the last run found.</summary>
    public int[] Found { get; private set; } = [];

    private bool IsStopped => _meter.IsSpent || _meter.Work > _stopAtWork;

    /// <summary>A bound without branching; past the horizon when that alone shows the instance infeasible.</summary>
    public long RootBound(Meter meter)
    {
        var isLate = !HasEnoughInEveryPart();
        for (var level = 0; level < _balances.Levels && !isLate && meter.Spend(_bound.TakeWork()); level++)
        {
            isLate = _bound.MissesDeadline(level);
        }

        return isLate ? ShortageBound.Impossible : _bound.Total(_balances.Horizon);
    }

    /// <summary>Whether a plan of at most <paramref name="target"/> periods exists; null when the work allowed does not tell.</summary>
    public bool? Exists(long target, Meter meter, long work)
    {
        (_target, _meter, _stopAtWork) = (target, meter, meter.Work + work);
        return Search() ? true
            : IsStopped ? null
            : false;
    }

    private bool HasEnoughInEveryPart()
    {
        var (parts, balance) = (new DisjointSets(_graph.Components), new long[_graph.Components]);
        for (var link = 0; link < _graph.Links && _graph.Periods[link] <= _balances.Horizon; link++)
        {
            _graph.Join(parts, link);
        }

        for (var component = 0; component < balance.Length; component++)
        {
            balance[parts.Find(component)] += _districts.Balance(component, _balances.Levels - 1);
        }

        return balance.Min() >= 0;
    }

    private bool Search()
    {
        var urgent = _districts.MostUrgent();
        if (urgent < 0)
        {
            Found = [.. _districts.Sequence];
            return true;
        }

        var (elapsed, allowed) = (_districts.Elapsed, _target - _districts.Elapsed);
        if (
            !_meter.Spend(20 + _bound.TakeWork())
            || _bound.Total(_target) > _target
            || (_deadEnds.TryGetValue(_districts.Fingerprint, out var dead) && dead.Elapsed <= elapsed && dead.Allowed >= allowed)
        )
        {
            return false;
        }

        var found = TryBranches(urgent);
        if (!found && !IsStopped)
        {
            if (_deadEnds.Count >= MostDeadEnds)
            {
                _deadEnds.Clear();
            }

            _deadEnds[_districts.Fingerprint] = (elapsed, allowed);
        }

        return found;
    }

    private bool TryBranches(int urgent)
    {
        var (first, joins, deadline) = (_branches.Count, _districts.Sequence.Count, _balances.Deadlines[_districts.ShortFrom(urgent)]);
        AddBranches(urgent);
        var (last, found) = (_branches.Count, false);
        for (var i = first; i < last && !found && !IsStopped; i++)
        {
            var link = _branches[i].Link;
            var finish = _districts.Elapsed + _graph.Periods[link];
            if (finish > _coveredUntil[link] && finish <= Math.Min(deadline, _target))
            {
                _districts.Join(link);
                found = Search();
                _districts.UndoTo(joins);
            }

            _coveredUntil[link] = Math.Max(_coveredUntil[link], deadline);
        }

        for (var i = first; i < last; i++)
        {
            _coveredUntil[_branches[i].Link] = _branches[i].CoveredBefore;
        }

        _branches.RemoveRange(first, last - first);
        return found;
    }

    // One branch for each neighbour, over its quickest link. Among equals a covered one is taken, as it rules the neighbour out.
    private void AddBranches(int urgent)
    {
        var first = _branches.Count;
        _districts.ArcsOutOf(urgent, _arcs).ForEach(arc => _branchTo[_districts.Of(_graph.Head(arc))] = -1);
        foreach (var arc in _arcs)
        {
            var (link, neighbour) = (arc >> 1, _districts.Of(_graph.Head(arc)));
            var branch = new Branch(link, _coveredUntil[link], _graph.Periods[link] * Reluctance(urgent, neighbour));
            if (_branchTo[neighbour] < 0)
            {
                _branchTo[neighbour] = _branches.Count;
                _branches.Add(branch);
            }
            else if (
                _branches[_branchTo[neighbour]].Link is var rival
                && (_graph.Periods[link], _coveredUntil[rival]).CompareTo((_graph.Periods[rival], _coveredUntil[link])) < 0
            )
            {
                _branches[_branchTo[neighbour]] = branch;
            }
        }

        _branches.Sort(first, _branches.Count - first, null);
    }

    private double Reluctance(int urgent, int neighbour)
    {
        var (level, last) = (_districts.ShortFrom(urgent), _balances.Levels - 1);
        var (lack, gain) = (-_districts.Balance(urgent, level), _districts.Balance(neighbour, level));
        var endsServed = _districts.Balance(urgent, last) + _districts.Balance(neighbour, last) >= 0;
        return (
                gain >= lack ? 1
                : gain > 0 ? 3 - ((double)gain / lack)
                : 4
            ) - (endsServed || _districts.IsEverShort(neighbour) ? 0.5 : 0);
    }

    private readonly record struct Branch(int Link, int CoveredBefore, double Order) : IComparable<Branch>
    {
        public int CompareTo(Branch other) => Order != other.Order ? Order.CompareTo(other.Order) : Link - other.Link;
    }
}
