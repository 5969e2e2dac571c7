using System.Collections.Concurrent;
using System.Collections.Immutable;
using Operations.Incidents.Events;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Incidents.Ledger;

/// <summary>
/// An incident's log in memory, and what was known after each of its events. Any number of threads may read while one appends,
/// and appending never waits for them.
/// </summary>
public sealed class IncidentLedger
{
    private readonly ConcurrentDictionary<string, long> _sequences = new();

    // Someone dragging the replay slider must not take the newest fold from the planner.
    private readonly Cursor _newest;
    private readonly Cursor _past;
    private volatile Log _log = new([], [], 0, []);

    public IncidentLedger(RoadNetwork network)
    {
        (Network, _newest) = (network, new Cursor(network));
        _past = new Cursor(network, _newest.Checkpoints);
    }

    public RoadNetwork Network { get; }

    /// <summary>Of the newest event; the first is 1.</summary>
    public long Sequence => _log.Count;

    public IncidentSettings Settings => SettingsAt(Sequence);

    public IncidentEvent this[long sequence] => EventsThrough(sequence)[^1];

    public long Append(IncidentEvent entry) => Append([entry]);

    /// <summary>Readers see all of these or none. Returns the sequence of the last.</summary>
    public long Append(IReadOnlyList<IncidentEvent> entries)
    {
        var (events, knownTicks, count, settings) = _log;
        if (count + entries.Count > events.Length)
        {
            Array.Resize(ref events, 2 * (count + entries.Count));
            Array.Resize(ref knownTicks, events.Length);
        }

        foreach (var entry in entries)
        {
            events[count++] = entry;
            _sequences.TryAdd(entry.Id, count);
            settings = (entry, count) switch
            {
                (IncidentOpened opened, 1) => [(count, IncidentSettings.Of(opened))],
                (_, 1) => throw new ArgumentException($"An incident begins with {nameof(IncidentOpened)}.", nameof(entries)),
                (IncidentChanged change, _) => settings.Add((count, settings[^1].Settings.After(change))),
                _ => settings,
            };
            knownTicks[count - 1] = Math.Max(count > 1 ? knownTicks[count - 2] : 0, TicksOnReplayClock(entry, settings[0].Settings));
        }

        _log = new Log(events, knownTicks, count, settings);
        return count;
    }

    public long? SequenceOf(string id) => _sequences.TryGetValue(id, out var sequence) && sequence <= Sequence ? sequence : null;

    /// <summary>The events from the first to this one, in order of arrival.</summary>
    public IReadOnlyList<IncidentEvent> Through(long sequence) => EventsThrough(sequence);

    public IncidentSettings SettingsAt(long sequence) => _log.Settings.Last(change => change.Sequence <= sequence).Settings;

    public Situation Current(DateTimeOffset wallNow) => SituationAt(Sequence, wallNow);

    /// <param name="wallNow">Ignored by an incident that runs on the clock of its reports.</param>
    public Situation SituationAt(long sequence, DateTimeOffset wallNow) =>
        Read(sequence, cursor => cursor.Situation(SettingsAt(sequence), wallNow));

    /// <summary>The newest situation as it would be after one more event, which is not stored.</summary>
    public Situation Suppose(IncidentEvent entry, DateTimeOffset wallNow)
    {
        var sequence = Sequence;
        return Read(sequence, cursor => cursor.Situation(SettingsAt(sequence), wallNow, entry));
    }

    /// <summary>The incident as it is now known to have gone.</summary>
    public Hindsight Hindsight()
    {
        var sequence = Sequence;
        return Read(sequence, cursor => new Hindsight(Network, sequence, SettingsAt(sequence), [.. cursor.Timeline.Moments]));
    }

    /// <summary>
    /// When an event became known: its time of receipt, or on the clock of the reports that clock's time. It never runs back.
    /// </summary>
    public DateTimeOffset KnownAt(long sequence)
    {
        var log = _log;
        var firstDated = CountThrough(log, 0);
        return firstDated == log.Count ? log.Events[0].ObservedAt : new(log.KnownTicks[Math.Max(sequence - 1, firstDated)], TimeSpan.Zero);
    }

    /// <summary>The last event that was known at a time; 1 before the incident began.</summary>
    public long SequenceKnownAt(DateTimeOffset time) => Math.Max(1, CountThrough(_log, time.UtcTicks));

    /// <summary>The held reports that nobody had placed or retracted by then, oldest first.</summary>
    public IReadOnlyList<ReportHeld> HeldAt(long sequence) => Read(sequence, cursor => cursor.Timeline.Held.ToList());

    /// <summary>Whether the event had been retracted or replaced by then.</summary>
    public bool IsRetracted(string id, long sequence) => SequenceOf(id) is { } own && own <= sequence && RetractedAt(sequence)(this[own]);

    /// <summary>The same, for asking of many events.</summary>
    public Func<IncidentEvent, bool> RetractedAt(long sequence) => Read(sequence, cursor => cursor.Timeline.Retractions).Undo;

    private static long TicksOnReplayClock(IncidentEvent entry, IncidentSettings settings) =>
        settings.Clock == IncidentClock.Wall ? entry.ReceivedAt.UtcTicks
        : Timeline.IsDated(entry) ? entry.ObservedAt.UtcTicks
        : 0;

    private static int CountThrough(Log log, long ticks) =>
        ~Array.BinarySearch(log.KnownTicks, 0, log.Count, ticks, Comparer<long>.Create((known, limit) => known <= limit ? -1 : 1));

    private ArraySegment<IncidentEvent> EventsThrough(long sequence)
    {
        var log = _log;
        ArgumentOutOfRangeException.ThrowIfLessThan(sequence, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(sequence, log.Count);
        return new ArraySegment<IncidentEvent>(log.Events, 0, (int)sequence);
    }

    private T Read<T>(long sequence, Func<Cursor, T> read)
    {
        var events = EventsThrough(sequence);
        lock (_newest)
        {
            if (sequence >= _newest.Timeline.Sequence)
            {
                return read(_newest.MoveTo(events));
            }
        }

        lock (_past)
        {
            return read(_past.MoveTo(events));
        }
    }

    /// <summary>Entries below <paramref name="Count"/> never change, so the array is shared with later logs.</summary>
    private sealed record Log(
        IncidentEvent[] Events,
        long[] KnownTicks,
        int Count,
        ImmutableList<(long Sequence, IncidentSettings Settings)> Settings
    );
}
