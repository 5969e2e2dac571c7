using Operations.Incidents.Events;
using Operations.Incidents.Folding;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Incidents.Ledger;

/// <summary>
/// A fold that can move to any sequence. A late report or a retraction changes the timeline at some point; the fold then starts
/// again from the last checkpoint before that. For one thread at a time.
/// </summary>
/// <param name="borrowed">Another cursor's checkpoints.</param>
internal sealed class Cursor(RoadNetwork network, Checkpoints? borrowed = null)
{
    private Fold? _fold;
    private int _folded;
    private DateTimeOffset _openedAt;

    public Timeline Timeline { get; } = new();

    public Checkpoints Checkpoints { get; } = new();

    public Cursor MoveTo(ArraySegment<IncidentEvent> events)
    {
        _openedAt = events[0].ObservedAt;
        if (Timeline.MoveTo(events) < _folded)
        {
            (_folded, _fold) = (0, null);
        }

        return this;
    }

    /// <param name="supposed">An event to take as having happened just now.</param>
    public Situation Situation(IncidentSettings settings, DateTimeOffset wallNow, IncidentEvent? supposed = null)
    {
        var moments = Timeline.Moments;
        var now =
            settings.Clock == IncidentClock.Reports ? (moments.Count > 0 ? moments[^1].At : _openedAt)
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
        for (var position = moments.Count - (moments.Count % Checkpoints.Spacing); position > _folded; position -= Checkpoints.Spacing)
        {
            if ((Checkpoints.Find(Timeline, position) ?? borrowed?.Find(Timeline, position)) is { } checkpoint)
            {
                (_folded, _fold) = (position, checkpoint.Copy());
            }
        }

        var fold = _fold ??= new Fold(network);
        while (_folded < moments.Count)
        {
            fold.Apply(moments[_folded].Event, moments[_folded].At);
            if (++_folded % Checkpoints.Spacing == 0)
            {
                Checkpoints.Offer(Timeline, _folded, fold);
            }
        }

        return fold;
    }
}
