namespace Operations.Roads.Snapping;

/// <summary>Measures on one road's line. Over 500 m the earth is flat enough.</summary>
public static class RoadShapes
{
    /// <summary>The point halfway along the road.</summary>
    public static GeoPoint MiddleOf(this RoadNetwork network, RoadId road)
    {
        var shape = network.ShapeOf(road);
        double left = network[road].LengthMetres / 2;
        for (var point = 1; point < shape.Length; point++)
        {
            var metres = shape[point - 1].MetresTo(shape[point]);
            if (metres > left)
            {
                return Rounded(shape[point - 1].Towards(shape[point], left / metres));
            }

            left -= metres;
        }

        return shape[^1];
    }

    public static RoadHit Project(this RoadNetwork network, RoadId road, GeoPoint position)
    {
        var shape = network.ShapeOf(road);
        var (nearest, along, length, heading, foot) = (double.MaxValue, 0.0, 0.0, 0.0, shape[0]);
        var eastScale = EastScale(position);
        for (var point = 1; point < shape.Length; point++)
        {
            var (x, y) = Offset(position, shape[point - 1], eastScale);
            var (dx, dy) = Offset(shape[point - 1], shape[point], eastScale);
            var squared = (dx * dx) + (dy * dy);
            var share = squared > 0 ? Math.Clamp(-((x * dx) + (y * dy)) / squared, 0, 1) : 0;
            var (east, north) = (x + (share * dx), y + (share * dy));
            var (metres, piece) = (Math.Sqrt((east * east) + (north * north)), Math.Sqrt(squared));
            if (metres < nearest)
            {
                (nearest, along, heading) = (metres, length + (share * piece), Math.Atan2(dy, dx));
                foot = shape[point - 1].Towards(shape[point], share);
            }

            length += piece;
        }

        var roadShare = length > 0 ? along / length : 0;
        var end = roadShare <= 0.5 ? network[road].From : network[road].To;
        return new RoadHit(road, nearest, Rounded(foot), roadShare, end) { Heading = heading };
    }

    internal static double HeadingOf(GeoPoint from, GeoPoint to)
    {
        var (east, north) = Offset(from, to, EastScale(from));
        return Math.Atan2(north, east);
    }

    private static double EastScale(GeoPoint near) => Math.Cos(double.DegreesToRadians(near.Lat)) * GeoPoint.MetresPerDegree;

    private static (double East, double North) Offset(GeoPoint from, GeoPoint to, double eastScale) =>
        ((to.Lon - from.Lon) * eastScale, (to.Lat - from.Lat) * GeoPoint.MetresPerDegree);

    private static GeoPoint Rounded(GeoPoint point) => new(Math.Round(point.Lat, 7), Math.Round(point.Lon, 7));
}
