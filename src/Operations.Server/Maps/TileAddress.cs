using Operations.Roads.Snapping;

namespace Operations.Server.Maps;

/// <summary>A Web Mercator tile, counted from the north-west.</summary>
internal readonly record struct TileAddress(int Zoom, int X, int Y)
{
    public const int HighestZoom = 20;

    public bool Exists => Zoom is >= 0 and <= HighestZoom && X >= 0 && Y >= 0 && X >> Zoom == 0 && Y >> Zoom == 0;

    /// <param name="margin">A share of the tile's width to add on every side.</param>
    public GeoBox Box(double margin) =>
        new(Latitude(Y + 1 + margin), Longitude(X - margin), Latitude(Y - margin), Longitude(X + 1 + margin));

    private double Longitude(double x) => (x / (1 << Zoom) * 360) - 180;

    private double Latitude(double y) => double.RadiansToDegrees(Math.Atan(Math.Sinh(Math.PI * (1 - (2 * y / (1 << Zoom))))));
}
