namespace Operations.Roads;

/// <summary>WGS 84 degrees.</summary>
public readonly record struct GeoPoint(double Lat, double Lon)
{
    public const double MetresPerDegree = 111_195;

    /// <summary>Along the great circle.</summary>
    public double MetresTo(GeoPoint other)
    {
        var north = Math.Sin(double.DegreesToRadians(other.Lat - Lat) / 2);
        var east = Math.Sin(double.DegreesToRadians(other.Lon - Lon) / 2);
        var haversine =
            (north * north) + (Math.Cos(double.DegreesToRadians(Lat)) * Math.Cos(double.DegreesToRadians(other.Lat)) * east * east);
        return double.RadiansToDegrees(2 * Math.Asin(Math.Sqrt(Math.Min(1, haversine)))) * MetresPerDegree;
    }

    /// <summary>The point that lies <paramref name="share"/> of the way to a nearby one.</summary>
    public GeoPoint Towards(GeoPoint other, double share) => new(Lat + ((other.Lat - Lat) * share), Lon + ((other.Lon - Lon) * share));
}
