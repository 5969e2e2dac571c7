using Operations.Roads;
using Operations.Roads.Snapping;

namespace Operations.Formats;

/// <summary>A part of a network that no road joins to the rest, and where it comes closest to a larger part.</summary>
/// <param name="Part">As <see cref="NetworkParts"/> numbers them.</param>
/// <param name="Name">Of its road at that spot.</param>
/// <param name="Across">The nearest point of a larger part; null, like <paramref name="Metres"/>, when none is near.</param>
public sealed record NetworkGap(int Part, int Roads, string? Name, GeoPoint At, GeoPoint? Across, double? Metres);

public static class NetworkGaps
{
    private const int MostParts = 200;
    private const int MostEndsTried = 300;
    private const double NearMetres = 250;

    /// <summary>For the largest parts after the first, largest first.</summary>
    public static IReadOnlyList<NetworkGap> Find(RoadNetwork network, NetworkParts parts) =>
        [
            .. Enumerable
                .Range(0, network.NodeCount)
                .Select(index => new NodeId(index))
                .Where(node => parts.PartOf(node) is > 0 and <= MostParts && network.LinksOf(node.Index).Length > 0)
                .GroupBy(parts.PartOf)
                .OrderBy(part => part.Key)
                .Select(part =>
                    part.OrderBy(node => network.LinksOf(node.Index).Length)
                        .Take(MostEndsTried)
                        .Select(node => GapAt(node, network, parts))
                        .MinBy(gap => gap.Metres ?? double.MaxValue)!
                ),
        ];

    private static NetworkGap GapAt(NodeId node, RoadNetwork network, NetworkParts parts)
    {
        var (part, at) = (parts.PartOf(node), network.PositionOf(node));
        var gap = new NetworkGap(part, parts.RoadsIn(part), network[new RoadId(network.LinksOf(node.Index)[0].Road)].Name, at, null, null);
        return RoadLocator
            .Of(network)
            .Nearest(at, NearMetres, most: 40)
            .Where(hit => parts.PartOf(hit.Node) < part)
            .Select(hit => gap with { Across = hit.At, Metres = Math.Round(hit.Metres, 1) })
            .FirstOrDefault(gap);
    }
}
