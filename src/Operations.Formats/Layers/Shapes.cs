using NetTopologySuite;
using NetTopologySuite.Geometries;
using Operations.Formats.Networks;
using Operations.Roads;

namespace Operations.Formats.Layers;

/// <summary>Geometries have the longitude as X.</summary>
internal static class Shapes
{
    public static GeometryFactory Factory { get; } = NtsGeometryServices.Instance.CreateGeometryFactory(4326);

    public static Coordinate ToCoordinate(this GeoPoint point) => new(point.Lon, point.Lat);

    public static GeoPoint ToPoint(this Coordinate coordinate) => MapDrawing.OnGrid(coordinate.Y, coordinate.X);

    public static bool IsInDegrees(this Coordinate coordinate) => Math.Abs(coordinate.X) <= 180 && Math.Abs(coordinate.Y) <= 90;

    public static Geometry Through(IReadOnlyList<GeoPoint> points) =>
        points.Distinct().Count() == 1
            ? Factory.CreatePoint(points[0].ToCoordinate())
            : Factory.CreateLineString([.. points.Select(ToCoordinate)]);

    /// <summary>A flat copy with every position converted.</summary>
    public static Geometry Map(this Geometry geometry, Func<Coordinate, Coordinate> convert) =>
        geometry switch
        {
            Point point => Factory.CreatePoint(convert(point.Coordinate)),
            LineString line => Factory.CreateLineString(Array.ConvertAll(line.Coordinates, convert.Invoke)),
            Polygon area => Factory.CreatePolygon(
                MapRing(area.Shell, convert),
                Array.ConvertAll(area.Holes, hole => MapRing(hole, convert))
            ),
            _ => Factory.BuildGeometry(geometry.Pieces().Select(piece => piece.Map(convert))),
        };

    /// <summary>Its points, lines and polygons, however they are nested.</summary>
    public static IEnumerable<Geometry> Pieces(this Geometry geometry) =>
        geometry is GeometryCollection many ? many.Geometries.SelectMany(Pieces)
        : geometry.IsEmpty ? []
        : [geometry];

    private static LinearRing MapRing(LinearRing ring, Func<Coordinate, Coordinate> convert) =>
        Factory.CreateLinearRing(Array.ConvertAll(ring.Coordinates, convert.Invoke));
}
