using Operations.Formats.Files;
using Operations.Roads;

namespace Operations.Formats.Networks;

/// <summary>A map as its source draws it: lines that meet wherever they share a point.</summary>
/// <param name="JoinLines">Lines that carry on one another with the same traits become one, which saves nodes.</param>
internal sealed record MapDrawing(
    IReadOnlyList<GeoPoint> Points,
    IReadOnlyList<RoadLine> Lines,
    IReadOnlyList<MapPlace> Places,
    bool JoinLines
)
{
    /// <summary>To seven decimals, about a centimetre, which drops the noise of conversions.</summary>
    public static GeoPoint OnGrid(double lat, double lon) => new(Math.Round(lat * 1e7) / 1e7, Math.Round(lon * 1e7) / 1e7);

    public static string? CleanName(string? name) =>
        name?.Trim() is { Length: > 0 } text ? text[..Math.Min(text.Length, Limits.NameLength)] : null;
}

/// <param name="Points">Indexes into the drawing's points. A one-way line runs with its traffic.</param>
internal sealed record RoadLine(int[] Points, RoadTraits Traits);

internal sealed record RoadTraits(
    RoadClass Class,
    string? Name,
    double ForwardKmh,
    double BackwardKmh,
    bool OneWay,
    bool Bridge,
    bool Tunnel
)
{
    public RoadTraits Reversed() => ForwardKmh == BackwardKmh ? this : this with { ForwardKmh = BackwardKmh, BackwardKmh = ForwardKmh };
}
