using Operations.Incidents.Events;

namespace Operations.Incidents.Ledger;

/// <summary>The events that are in force after some sequence, in the order in which they happened.</summary>
internal sealed class Timeline
{
    private List<Moment> _moments = [];
    private bool _onReportsClock;
    private ForkOrigin? _fork;
    private long? _newestTicks;

    /// <summary>On the clock of the reports, undated events that came before any dated one stand just before them all.</summary>
    private long? _prologueTicks;

    public int Sequence { get; private set; }

    public IReadOnlyList<Moment> Moments => _moments;

    public List<ReportHeld> Held { get; } = [];

    public Retractions Retractions { get; private set; } = new([]);

    /// <summary>Whether it moves the clock of the reports.</summary>
    public static bool IsDated(IncidentEvent entry) => IsFolded(entry) && entry.Undated != true;

    /// <summary>Returns how many moments at the start are as they were.</summary>
    public int MoveTo(ArraySegment<IncidentEvent> events)
    {
        var follows = Sequence > 0 && events.Count >= Sequence && !events[Sequence..].Any(ReordersThePast);
        var unchanged = follows ? Extend(events) : Rebuild(events);
        Sequence = events.Count;
        return unchanged;
    }

    private static bool IsFolded(IncidentEvent entry) => entry is not (IncidentOpened or IncidentChanged or ReportHeld);

    private bool ReordersThePast(IncidentEvent entry) =>
        Retractions.AreChangedBy(entry)
            || (_onReportsClock && IsDated(entry) && (_newestTicks is null || entry.ObservedAt.UtcTicks <= _prologueTicks));

    private int Extend(ArraySegment<IncidentEvent> events)
    {
        var fresh = Place(events, Sequence, earliestTicks: null);
        var unchanged = fresh.Count == 0 ? _moments.Count : _moments.BinarySearch(fresh.Min());
        unchanged = unchanged < 0 ? ~unchanged : unchanged;
        _moments.AddRange(fresh);
        _moments.Sort(unchanged, _moments.Count - unchanged, null);
        return unchanged;
    }

    private int Rebuild(ArraySegment<IncidentEvent> events)
    {
        (_newestTicks, _prologueTicks, Retractions) = (null, null, new Retractions(events));
        _onReportsClock = events[0] is IncidentOpened { Clock: IncidentClock.Reports };
        _fork = (events[0] as IncidentOpened)?.ForkOf;
        Held.Clear();

        var earliest = events.Where(entry => _onReportsClock && IsDated(entry) && !Retractions.Undo(entry))
            .Min(entry => (long?)entry.ObservedAt.UtcTicks);
        var before = _moments;
        _moments = Place(events, 0, earliest);
        _moments.Sort();
        return before.Zip(_moments).TakeWhile(pair => pair.First.IsSameAs(pair.Second)).Count();
    }

    private List<Moment> Place(ArraySegment<IncidentEvent> events, int first, long? earliestTicks)
    {
        var moments = new List<Moment>(events.Count - first);
        for (var index = first; index < events.Count; index++)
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
                moments.Add(entry.Undated == true ? Moment.Undated(entry, TicksOfUndated(entry, earliestTicks), index) : Dated(entry));
            }
        }

        return moments;
    }

    private Moment Dated(IncidentEvent entry)
    {
        _newestTicks = Math.Max(_newestTicks ?? 0, entry.ObservedAt.UtcTicks);
        return Moment.Dated(entry);
    }

    private long TicksOfUndated(IncidentEvent entry, long? earliestTicks)
    {
        if (!_onReportsClock)
        {
            // In a what-if copy, whatever is received after the clock has stopped happens at that moment.
            return _fork is { } fork && entry.ObservedAt > fork.At
                ? Math.Max(fork.At.UtcTicks, _newestTicks ?? 0)
                : entry.ObservedAt.UtcTicks;
        }

        if (_newestTicks is null)
        {
            _prologueTicks = earliestTicks - 1;
        }

        return _newestTicks ?? earliestTicks - 1 ?? entry.ObservedAt.UtcTicks;
    }
}
