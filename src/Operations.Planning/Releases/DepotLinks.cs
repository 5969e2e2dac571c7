using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Roads.Graphs;

namespace Operations.Planning.Releases;

/// <summary>Tells which sites have an open road to a depot, in any situation whose shut roads are among some given ones.</summary>
public sealed class DepotLinks
{
    private readonly RoadNetwork _network;
    private readonly HashSet<RoadId> _everShut;
    private readonly DisjointSets _alwaysJoined;
    private readonly DisjointSets _joined;

    public DepotLinks(RoadNetwork network, IEnumerable<RoadId> everShut)
    {
        (_network, _everShut) = (network, [.. everShut]);
        (_alwaysJoined, _joined) = (new DisjointSets(network.NodeCount + 1), new DisjointSets(network.NodeCount + 1));
        foreach (var road in network.RoadIds.Where(road => !_everShut.Contains(road)))
        {
            _alwaysJoined.Join(network[road].From.Index, network[road].To.Index);
        }
    }

    /// <summary>When each site is linked, given some openings in order of time; 0 if it is already, and left out if it never is.</summary>
    public Dictionary<string, int> ReconnectionSeconds(Situation situation, IEnumerable<(RoadId Road, int Seconds)> openings)
    {
        var depots = _network.NodeCount;
        _joined.CopyFrom(_alwaysJoined);
        foreach (var road in _everShut.Except(situation.Roads.Select(shut => shut.Road)))
        {
            Open(road);
        }

        foreach (var depot in situation.Sites.Where(site => site.Kind == SiteKind.Depot))
        {
            _joined.Join(depots, depot.Node.Index);
        }

        var times = new Dictionary<string, int>();
        foreach (var seconds in openings.Where(opening => Open(opening.Road)).Select(opening => opening.Seconds).Prepend(0))
        {
            foreach (var site in situation.Sites.Where(site => _joined.Find(site.Node.Index) == _joined.Find(depots)))
            {
                times.TryAdd(site.Id, seconds);
            }
        }

        return times;
    }

    private bool Open(RoadId road) => _joined.Join(_network[road].From.Index, _network[road].To.Index);
}
