using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Roads.Graphs;

namespace Operations.Server.AfterAction;

/// <summary>
/// Tells which sites have an open road to a depot, in many situations. The roads that were never shut are joined only once.
/// </summary>
internal sealed class DepotLinks
{
    private readonly RoadNetwork _network;
    private readonly HashSet<RoadId> _everShut;
    private readonly DisjointSets _alwaysJoined;
    private readonly DisjointSets _joined;

    public DepotLinks(RoadNetwork network, IEnumerable<RoadId> everShut)
    {
        (_network, _everShut) = (network, [.. everShut]);
        (_alwaysJoined, _joined) = (new DisjointSets(network.NodeCount), new DisjointSets(network.NodeCount));
        Join(_alwaysJoined, network.RoadIds.Where(road => !_everShut.Contains(road)));
    }

    public HashSet<string> LinkedSites(Situation situation)
    {
        _joined.CopyFrom(_alwaysJoined);
        Join(_joined, _everShut.Except(situation.Roads.Select(shut => shut.Road)));
        var supplied = situation
            .Sites.Where(site => site.Kind == SiteKind.Depot)
            .Select(depot => _joined.Find(depot.Node.Index))
            .ToHashSet();
        return [.. situation.Sites.Where(site => supplied.Contains(_joined.Find(site.Node.Index))).Select(site => site.Id)];
    }

    private void Join(DisjointSets parts, IEnumerable<RoadId> roads)
    {
        foreach (var road in roads)
        {
            parts.Join(_network[road].From.Index, _network[road].To.Index);
        }
    }
}
