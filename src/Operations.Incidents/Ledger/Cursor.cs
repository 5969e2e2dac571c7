using System.Numerics;
using Operations.Incidents.Events;
using Operations.Incidents.Folding;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Incidents.Ledger;

/// <summary>
/// A fold that can move to any sequence. A late report or a retraction changes the timeline at some point; the fold then starts
/// again from the last checkpoint before that. For one thread at a time.
/// </summary>
internal sealed class Cursor(RoadNetwork network)
{
    private const int CheckpointEvery = 512;

    private readonly List<(int Folded, Fold Fold)> _checkpoints = [];
    private Fold? _fold;
    private int _folded;
    private DateTimeOffset _openedAt;

    public Timeline Timeline { get; } = new();

    public Cursor MoveTo(ArraySegment<IncidentEvent> events)
    {
        _openedAt = events[0].ObservedAt;
        var unchanged = Timeline.MoveTo(events);
        if (unchanged < _folded)
        {
            _checkpoints.RemoveAll(checkpoint => checkpoint.Folded > unchanged);
            (_folded, _fold) = _checkpoints is [.., var last] ? (last.Folded, last.Fold.Copy()) : (0, null);
        }

        return this;
    }

    /// <param name="supposed">An event to take as having happened just now.</param>
    public Situation Situation(IncidentSettings settings, DateTimeOffset wallNow, IncidentEvent? supposed = null)
    {
        var moments = Timeline.Moments;
        var now = settings.Clock == IncidentClock.Reports ? (moments.Count > 0 ? moments[^1].At : _openedAt)
            : settings.ForkOf is { } fork && fork.At < wallNow ? fork.At
            : wallNow;
        var fold = supposed is null ? Folded() : Folded().Copy();
        if (supposed is not null)
        {
            fold.Apply(supposed, now);
        }

        return fold.SituationAt(Timeline.Sequence, now, settings);
    }

    private Fold Folded()
    {
        var moments = Timeline.Moments;
        var fold = _fold ??= new Fold(network);
        while (_folded < moments.Count)
        {
            fold.Apply(moments[_folded].Event, moments[_folded].At);
            if (++_folded % CheckpointEvery == 0 && IsWorthKeeping(_folded))
            {
                _checkpoints.RemoveAll(checkpoint => !IsWorthKeeping(checkpoint.Folded));
                _checkpoints.Add((_folded, fold.Copy()));
            }
        }

        return fold;
    }

    /// <summary>Checkpoints thin out with age, so their number grows with the logarithm of the log's length.</summary>
    private bool IsWorthKeeping(int folded) => Timeline.Moments.Count - folded < 4L << BitOperations.TrailingZeroCount(folded);
}
