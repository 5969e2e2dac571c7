using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Roads.Graphs;

namespace Operations.Simulation.Worlds;

/// <summary>From <paramref name="Seconds"/> until the next sample, this many people are cut off.</summary>
internal readonly record struct CutOffSample(int Seconds, int People);

/// <summary>Who is really cut off, and for how long they have been.</summary>
internal sealed class CutOffMeter
{
    private readonly Dictionary<Site, int> _since = [];
    private readonly List<CutOffSample> _timeline = [new(0, 0)];
    private int _longestWait;

    public CutOffMeter(RoadNetwork network, Agenda agenda, TrueRoads roads, NodeId depot, IReadOnlyList<Site> villages)
    {
        var (parts, due) = (new DisjointSets(network.NodeCount), false);

        // A shock shuts many roads in one second; they are measured together.
        roads.Changed += () =>
        {
            if (!due)
            {
                due = true;
                agenda.After(0, Measure);
            }
        };

        void Measure()
        {
            due = false;
            parts.Reset();
            foreach (var road in network.RoadIds.Where(road => !roads.IsShut(road)))
            {
                parts.Join(network[road].From.Index, network[road].To.Index);
            }

            foreach (var village in villages)
            {
                if (parts.Find(village.Node.Index) != parts.Find(depot.Index))
                {
                    _since.TryAdd(village, agenda.Now);
                }
                else if (_since.Remove(village, out var since))
                {
                    _longestWait = Math.Max(_longestWait, agenda.Now - since);
                }
            }

            _timeline.Add(new CutOffSample(agenda.Now, _since.Keys.Sum(site => site.People)));
        }
    }

    public IReadOnlyCollection<Site> Sites => _since.Keys;

    public IReadOnlyList<CutOffSample> Timeline => _timeline;

    /// <summary>Whoever is still cut off counts until <paramref name="end"/>.</summary>
    public double PersonHoursBy(int end) =>
        _timeline
            .Zip(_timeline.Skip(1).Select(next => next.Seconds).Append(end), (sample, until) =>
                (double)sample.People * (until - sample.Seconds)
            )
            .Sum() / Durations.Hour;

    public int LongestWaitBy(int end) => _since.Values.Select(since => end - since).Append(_longestWait).Max();
}
