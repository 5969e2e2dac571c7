using System.Numerics;
using Operations.Solvers.Search;

namespace Operations.Solvers.Relief;

/// <summary>
/// Components as joined by the links cleared so far. A district is named by one of its components, and is short from the first level
/// at which more is due in it than it holds. A sequence is feasible when no district is left short past that level's deadline.
/// </summary>
internal sealed class Districts
{
    private readonly ReliefGraph _graph;
    private readonly int _levels;
    private readonly long[] _rows;
    private readonly int[] _of;
    private readonly int[] _nextMember;
    private readonly State[] _states;
    private readonly (int Kept, int Absorbed, State Before)[] _joins;

    public Districts(Balances balances)
    {
        (_graph, _levels) = (balances.Graph, balances.Levels);
        var size = _graph.Components;
        (_of, _nextMember, _states, _joins) = (new int[size], new int[size], new State[size], new (int, int, State)[size]);

        // Each join writes a row of its own after the components' rows, so undoing it needs no arithmetic.
        _rows = new long[2 * size * _levels];
        balances.Rows.CopyTo(_rows, 0);
        var rng = new Rng(1);
        for (var component = 0; component < size; component++)
        {
            (_of[component], _nextMember[component]) = (component, component);
            _states[component] = new State(component * _levels, FirstNegative(component * _levels), 1, rng.NextBits(), rng.NextBits());
        }
    }

    /// <summary>The links cleared, in order.</summary>
    public List<int> Sequence { get; } = [];

    public long Elapsed { get; private set; }

    /// <summary>128 bits that tell which components are together, whatever links joined them.</summary>
    public (ulong High, ulong Low) Fingerprint { get; private set; }

    public int Of(int component) => _of[component];

    public long Balance(int district, int level) => _rows[_states[district].Row + level];

    /// <summary>The number of levels, if never.</summary>
    public int ShortFrom(int district) => _states[district].ShortFrom;

    public bool IsEverShort(int district) => _states[district].ShortFrom < _levels;

    /// <summary>The district that is short soonest, the first such from <paramref name="start"/> on; -1 when all are served.</summary>
    public int MostUrgent(int start = 0)
    {
        var (urgent, level) = (-1, _levels);
        for (int left = _of.Length, district = start; left > 0; left--, district = district + 1 == _of.Length ? 0 : district + 1)
        {
            if (_of[district] == district && _states[district].ShortFrom < level)
            {
                (urgent, level) = (district, _states[district].ShortFrom);
            }
        }

        return urgent;
    }

    /// <summary>Clears a link between two districts, and returns the district that they become.</summary>
    public int Join(int link)
    {
        var (kept, absorbed) = (_of[_graph.Tail[2 * link]], _of[_graph.Head(2 * link)]);
        if (_states[kept].Size < _states[absorbed].Size)
        {
            (kept, absorbed) = (absorbed, kept);
        }

        var (first, second, row) = (_states[kept], _states[absorbed], (_of.Length + Sequence.Count) * _levels);
        AddRows(first.Row, second.Row, row);
        _joins[Sequence.Count] = (kept, absorbed, first);
        _states[kept] = new State(row, FirstNegative(row), first.Size + second.Size, first.High + second.High, first.Low + second.Low);
        Rename(absorbed, kept);
        (_nextMember[kept], _nextMember[absorbed]) = (_nextMember[absorbed], _nextMember[kept]);
        Refingerprint(first, second, _states[kept]);
        Sequence.Add(link);
        Elapsed += _graph.Periods[link];
        return kept;
    }

    /// <summary>Takes back the newest joins until this many are left.</summary>
    public void UndoTo(int joins)
    {
        while (Sequence.Count > joins)
        {
            Elapsed -= _graph.Periods[Sequence[^1]];
            Sequence.RemoveAt(Sequence.Count - 1);
            var (kept, absorbed, before) = _joins[Sequence.Count];
            Refingerprint(before, _states[absorbed], _states[kept]);
            _states[kept] = before;
            (_nextMember[kept], _nextMember[absorbed]) = (_nextMember[absorbed], _nextMember[kept]);
            Rename(absorbed, absorbed);
        }
    }

    /// <summary>Fills the list with the arcs that leave a district.</summary>
    public List<int> ArcsOutOf(int district, List<int> arcs)
    {
        arcs.Clear();
        var member = district;
        do
        {
            foreach (var arc in _graph.ArcsFrom[member])
            {
                if (_of[_graph.Head(arc)] != district)
                {
                    arcs.Add(arc);
                }
            }
        } while ((member = _nextMember[member]) != district);
        return arcs;
    }

    private static ulong Scramble(ulong bits) =>
        BitOperations.RotateLeft((bits ^ (bits >> 31)) * 0xBF58476D1CE4E5B9, 29) * 0x94D049BB133111EB;

    private void Refingerprint(in State first, in State second, in State joined) =>
        Fingerprint = (
            Fingerprint.High ^ Scramble(first.High) ^ Scramble(second.High) ^ Scramble(joined.High),
            Fingerprint.Low ^ Scramble(first.Low) ^ Scramble(second.Low) ^ Scramble(joined.Low)
        );

    private void Rename(int ring, int district)
    {
        var member = ring;
        do
        {
            _of[member] = district;
        } while ((member = _nextMember[member]) != ring);
    }

    private void AddRows(int first, int second, int sum)
    {
        var level = 0;
        for (; level + Vector<long>.Count <= _levels; level += Vector<long>.Count)
        {
            (new Vector<long>(_rows, first + level) + new Vector<long>(_rows, second + level)).CopyTo(_rows, sum + level);
        }

        for (; level < _levels; level++)
        {
            _rows[sum + level] = _rows[first + level] + _rows[second + level];
        }
    }

    // Balances never rise from one level to the next.
    private int FirstNegative(int row)
    {
        var (low, high) = (0, _levels);
        while (low < high)
        {
            var middle = (low + high) >> 1;
            (low, high) = _rows[row + middle] < 0 ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    private readonly record struct State(int Row, int ShortFrom, int Size, ulong High, ulong Low);
}
