using Operations.Incidents.Events;
using Operations.Incidents.Folding;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Incidents.Ledger;

/// <summary>What really happened, as far as all the reports now tell: late ones in their place, and retracted ones gone.</summary>
public sealed class Hindsight
{
    private readonly RoadNetwork _network;
    private readonly long _sequence;
    private readonly IncidentSettings _settings;
    private readonly Moment[] _moments;

    internal Hindsight(RoadNetwork network, long sequence, IncidentSettings settings, Moment[] moments) =>
        (_network, _sequence, _settings, _moments) = (network, sequence, settings, moments);

    /// <summary>Oldest first.</summary>
    public IEnumerable<(DateTimeOffset At, IncidentEvent Event)> Events => _moments.Select(moment => (moment.At, moment.Event));

    /// <summary>The situation at each of some ascending times, in one pass over the log.</summary>
    public IEnumerable<Situation> Situations(IEnumerable<DateTimeOffset> times)
    {
        var (fold, folded) = (new Fold(_network), 0);
        foreach (var time in times)
        {
            for (; folded < _moments.Length && _moments[folded].At <= time; folded++)
            {
                fold.Apply(_moments[folded].Event, _moments[folded].At);
            }

            yield return fold.SituationAt(_sequence, time, _settings);
        }
    }
}
