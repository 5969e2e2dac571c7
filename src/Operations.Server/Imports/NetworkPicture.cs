using Operations.Formats;
using Operations.Roads;
using Operations.Roads.Snapping;

namespace Operations.Server.Imports;

/// <summary>Where a network is broken.</summary>
/// <param name="Strays">The roads outside the largest part, as longitude and latitude.</param>
internal sealed record NetworkBreaks(int Parts, IReadOnlyList<NetworkGap> Gaps, IReadOnlyList<double[][]> Strays)
{
    private const int MostStrays = 20_000;

    public static NetworkBreaks Of(RoadNetwork network, NetworkParts parts) =>
        new(
            parts.Count,
            NetworkGaps.Find(network, parts),
            [
                .. network
                    .RoadIds.Where(road => parts.PartOf(network[road].From) > 0)
                    .OrderBy(road => parts.PartOf(network[road].From))
                    .Take(MostStrays)
                    .Select(road => ImportMark.LineOf(network.ShapeOf(road).ToArray())),
            ]
        );
}

/// <summary>What importing a map would give.</summary>
/// <param name="Lines">The largest part, thinned out: the main roads first, each by a few points.</param>
internal sealed record NetworkPreview(
    int Roads,
    int Nodes,
    int LargestPartRoads,
    int Places,
    GeoBox Bounds,
    IReadOnlyList<string> Warnings,
    NetworkBreaks Breaks,
    IReadOnlyList<double[][]> Lines
)
{
    private const int MostLines = 40_000;
    private const int MostPoints = 300_000;

    public static NetworkPreview Of(NetworkImport import)
    {
        var (network, parts, warnings) = import;
        var roads = network
            .RoadIds.Where(road => parts.PartOf(network[road].From) == 0)
            .OrderBy(road => network[road].Class)
            .Take(MostLines)
            .ToList();
        var every = 1 + (roads.Sum(road => network.ShapeOf(road).Length) / MostPoints);
        var lines = roads
            .Select(road => network.ShapeOf(road).ToArray())
            .Select(shape => ImportMark.LineOf(shape.Where((_, index) => index % every == 0 || index == shape.Length - 1)));
        return new NetworkPreview(
            network.RoadCount,
            network.NodeCount,
            parts.LargestRoads,
            network.Places.Count,
            RoadLocator.Of(network).Bounds,
            warnings,
            NetworkBreaks.Of(network, parts),
            [.. lines]
        );
    }
}
