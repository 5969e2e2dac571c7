using System.Runtime.InteropServices;
using Operations.Incidents.Events;

namespace Operations.Incidents.Ledger;

/// <summary>The events that are in force after some sequence, in the order in which they happened.</summary>
internal sealed class Timeline
{
    /// <summary>Of the moments before each multiple of the checkpoints' spacing.</summary>
    private readonly List<ulong> _fingerprints = [0];

    /// <summary>The indexes of the events that bear on retractions, among all that were ever scanned.</summary>
    private readonly List<int> _amendments = [];
    private int _scanned;

    // A rebuild fills the spare list and swaps the two, as lists of this size are costly garbage.
    private List<Moment> _moments = [];
    private List<Moment> _spare = [];
    private IncidentOpened? _opened;
    private long? _newestTicks;

    /// <summary>On the clock of the reports, undated events that came before any dated one stand just before them all.</summary>
    private long? _prologueTicks;

    public int Sequence { get; private set; }

    public IReadOnlyList<Moment> Moments => _moments;

    public List<ReportHeld> Held { get; } = [];

    public Retractions Retractions { get; private set; } = new([]);

    private bool OnReportsClock => _opened?.Clock == IncidentClock.Reports;

    /// <summary>Whether it moves the clock of the reports.</summary>
    public static bool IsDated(IncidentEvent entry) => IsFolded(entry) && entry.Undated != true;

    /// <summary>Returns how many moments at the start are as they were.</summary>
    public int MoveTo(ArraySegment<IncidentEvent> events)
    {
        var follows = Sequence > 0 && events.Count >= Sequence && !events[Sequence..].Any(ReordersThePast);
        var unchanged = follows ? Extend(events) : Rebuild(events);
        CollectionsMarshal.SetCount(_fingerprints, Math.Min(_fingerprints.Count, 1 + (unchanged / Checkpoints.Spacing)));
        Sequence = events.Count;
        return unchanged;
    }

    /// <param name="count">A multiple of the checkpoints' spacing.</param>
    public ulong FingerprintOf(int count)
    {
        while (_fingerprints.Count <= count / Checkpoints.Spacing)
        {
            var fingerprint = _fingerprints[^1];
            foreach (
                var moment in CollectionsMarshal
                    .AsSpan(_moments)
                    .Slice((_fingerprints.Count - 1) * Checkpoints.Spacing, Checkpoints.Spacing)
            )
            {
                fingerprint = moment.MixedInto(fingerprint);
            }

            _fingerprints.Add(fingerprint);
        }

        return _fingerprints[count / Checkpoints.Spacing];
    }

    private static bool IsFolded(IncidentEvent entry) => entry is not (IncidentOpened or IncidentChanged or ReportHeld);

    private bool ReordersThePast(IncidentEvent entry) =>
        Retractions.AreChangedBy(entry)
        || (OnReportsClock && IsDated(entry) && (_newestTicks is null || entry.ObservedAt.UtcTicks <= _prologueTicks));

    private int Rebuild(ArraySegment<IncidentEvent> events)
    {
        for (; _scanned < events.Count; _scanned++)
        {
            if (events[_scanned] is ReportHeld || Retractions.AreChangedBy(events[_scanned]))
            {
                _amendments.Add(_scanned);
            }
        }

        Retractions = new Retractions([.. _amendments.TakeWhile(index => index < events.Count).Select(index => events[index])]);
        (_opened, _newestTicks, _prologueTicks, Sequence) = ((IncidentOpened)events[0], null, null, 0);
        var inForce = events.Where(entry => IsFolded(entry) && !Retractions.Undo(entry));
        if (OnReportsClock && inForce.FirstOrDefault() is { Undated: true })
        {
            _prologueTicks = inForce.Where(IsDated).Min(entry => (long?)entry.ObservedAt.UtcTicks) - 1;
        }

        (_moments, _spare) = (_spare, _moments);
        _moments.Clear();
        Held.Clear();
        Extend(events);

        var unchanged = 0;
        while (unchanged < Math.Min(_moments.Count, _spare.Count) && _moments[unchanged].IsSameAs(_spare[unchanged]))
        {
            unchanged++;
        }

        return unchanged;
    }

    /// <summary>Most events come in order, so only the late ones are sorted.</summary>
    private int Extend(ArraySegment<IncidentEvent> events)
    {
        var (before, late) = (_moments.Count, new List<Moment>());
        for (var index = Sequence; index < events.Count; index++)
        {
            var entry = events[index];
            if (Retractions.Undo(entry))
            {
                continue;
            }

            if (entry is ReportHeld held)
            {
                Held.Add(held);
            }
            else if (IsFolded(entry))
            {
                var moment = MomentOf(entry, index + 1);
                (_moments.Count == 0 || _moments[^1].CompareTo(moment) < 0 ? _moments : late).Add(moment);
            }
        }

        return Math.Min(before, MergeIn(late));
    }

    /// <summary>Returns how many moments at the start have kept their places.</summary>
    private int MergeIn(List<Moment> late)
    {
        late.Sort();
        var (kept, waiting) = (_moments.Count, late.Count);
        _moments.AddRange(late);
        var moments = CollectionsMarshal.AsSpan(_moments);
        while (waiting > 0)
        {
            var slot = kept + waiting - 1;
            moments[slot] = kept > 0 && moments[kept - 1].CompareTo(late[waiting - 1]) > 0 ? moments[--kept] : late[--waiting];
        }

        return kept;
    }

    private Moment MomentOf(IncidentEvent entry, int sequence)
    {
        var ticks = entry.ObservedAt.UtcTicks;
        if (entry.Undated != true)
        {
            _newestTicks = Math.Max(_newestTicks ?? 0, ticks);
            return Moment.Dated(entry, sequence);
        }

        if (OnReportsClock)
        {
            ticks = _newestTicks ?? _prologueTicks ?? ticks;
        }
        else if (_opened?.ForkOf is { } fork && entry.ObservedAt > fork.At)
        {
            // In a what-if copy, whatever is received after the clock has stopped happens at that moment.
            ticks = Math.Max(fork.At.UtcTicks, _newestTicks ?? 0);
        }

        return Moment.Undated(entry, ticks, sequence);
    }
}
