using NetTopologySuite.Geometries;

namespace Operations.Roads.Snapping;

public readonly record struct GeoBox(double South, double West, double North, double East)
{
    public static GeoBox Around(GeoPoint centre, double metres)
    {
        var north = metres / GeoPoint.MetresPerDegree;
        var east = north / Math.Max(0.01, Math.Cos(double.DegreesToRadians(centre.Lat)));
        return new GeoBox(centre.Lat - north, centre.Lon - east, centre.Lat + north, centre.Lon + east);
    }

    internal Envelope ToEnvelope() => new(West, East, South, North);
}
