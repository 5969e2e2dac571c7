namespace Operations.Roads.Snapping;

/// <summary>The point of a road that is nearest to a position.</summary>
/// <param name="Share">How far along the road that point is: 0 at its From node, 1 at its To node.</param>
/// <param name="Node">The end that is nearer along the road, which round a hairpin is not the nearer by air.</param>
public readonly record struct RoadHit(RoadId Road, double Metres, GeoPoint At, double Share, NodeId Node)
{
    /// <summary>The road's direction there, in radians from east.</summary>
    internal double Heading { get; init; }
}
