using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Incidents.Folding;

/// <summary>
/// Tells which sites may be cut off without anyone knowing. Where many blockages are reported, others are not; so the more of them
/// since a unit was last at a site, the less that visit says.
/// </summary>
internal sealed class VisitBook(VisitBook? from = null)
{
    /// <summary>Fewer are mishaps of their own, and no sign of others.</summary>
    private const int FewestBlockages = 5;

    private readonly Dictionary<string, NodeId> _nodes = from is null ? [] : new(from._nodes);

    /// <summary>By a site's node, the blockages that had been reported when a unit was last there.</summary>
    private readonly Dictionary<NodeId, int> _visits = from is null ? [] : new(from._visits);
    private int _blockages = from?._blockages ?? 0;

    public void CountBlockage() => _blockages++;

    public void Place(string site, NodeId node)
    {
        _nodes[site] = node;
        _visits.TryAdd(node, 0);
    }

    public void Visit(NodeId node)
    {
        if (_visits.ContainsKey(node))
        {
            _visits[node] = _blockages;
        }
    }

    public void Visit(string? site)
    {
        if (site is not null && _nodes.TryGetValue(site, out var node))
        {
            Visit(node);
        }
    }

    public bool IsUnconfirmed(string site) => BlockagesSinceVisit(site) >= FewestBlockages;

    public List<UnconfirmedSite> Among(IEnumerable<Site> sites) =>
        [
            .. from site in sites
            where site is { People: > 0, Kind: not SiteKind.Depot } && IsUnconfirmed(site.Id)
            select new UnconfirmedSite(site.Id, BlockagesSinceVisit(site.Id)),
        ];

    private int BlockagesSinceVisit(string site) => _nodes.TryGetValue(site, out var node) ? _blockages - _visits[node] : 0;
}
