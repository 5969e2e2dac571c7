using Operations.Roads.Snapping;

namespace Operations.Server.Networks;

/// <param name="Id">Follows from the roads, so that the same file always gets the same id.</param>
/// <param name="Parts">How many groups of roads have no link to each other.</param>
public sealed record NetworkSummary(
    string Id,
    string Name,
    int Roads,
    int Nodes,
    int Parts,
    int LargestPartRoads,
    GeoBox Bounds,
    IReadOnlyList<string> Warnings,
    DateTimeOffset ImportedAt
);
