using System.Text.Json;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO.Converters;
using Operations.Roads;
using Operations.Roads.Snapping;

namespace Operations.Incidents.Intake;

/// <summary>A report's GeoJSON geometry, and the roads that it means.</summary>
internal sealed class ReportGeometry(Geometry shape)
{
    private static readonly JsonSerializerOptions GeoJson = new() { Converters = { new GeoJsonConverterFactory() } };

    public GeoPoint? OnlyPoint => shape.NumPoints == 1 ? PositionOf(shape.Coordinate) : null;

    public (GeoPoint First, GeoPoint Last) Ends => (PositionOf(shape.Coordinates[0]), PositionOf(shape.Coordinates[^1]));

    public GeoPoint Middle => PositionOf(shape.Coordinates[shape.NumPoints / 2]);

    public static ReportGeometry? Read(JsonElement json, ReportFields fields)
    {
        Geometry? shape;
        try
        {
            shape = json.Deserialize<Geometry>(GeoJson);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library throws several unrelated types for malformed input.
            shape = null;
        }

        if (shape is null or { IsEmpty: true })
        {
            return fields.Refuse<ReportGeometry>("geometry", "must be a GeoJSON geometry with coordinates, and its rings closed.");
        }

        if (!new Envelope(-180, 180, -180, 180).Contains(shape.EnvelopeInternal))
        {
            return fields.Refuse<ReportGeometry>("geometry", "must be in degrees of longitude and latitude (WGS 84).");
        }

        var metres = LinesOf(shape).Sum(line => line.Zip(line.Skip(1), (from, to) => from.MetresTo(to)).Sum());
        return metres <= ReportLimits.MostLineMetres
            ? new ReportGeometry(shape)
            : fields.Refuse<ReportGeometry>("geometry", $"its lines are longer than {ReportLimits.MostLineMetres / 1000} km.");
    }

    public ReportGeometry Swapped() => new(new AffineTransformation(0, 1, 0, 1, 0, 0).Transform(shape));

    public IReadOnlyList<RoadId> RoadsIn(RoadLocator locator)
    {
        var atPoints = PointExtracter
            .GetPoints(shape)
            .Where(point => !point.IsEmpty)
            .SelectMany(point => locator.Nearest(PositionOf(point.Coordinate), ReportLimits.RoadMetres, 1))
            .Select(hit => hit.Road);
        var alongLines = LinesOf(shape).SelectMany(line => locator.Along(line));
        var inAreas = PolygonExtracter.GetPolygons(shape).SelectMany(locator.InArea);
        return [.. atPoints.Concat(alongLines).Concat(inAreas).Distinct().OrderBy(road => road.Index)];
    }

    private static IEnumerable<GeoPoint[]> LinesOf(Geometry shape) =>
        LineStringExtracter.GetLines(shape).Select(line => Array.ConvertAll(line.Coordinates, PositionOf));

    private static GeoPoint PositionOf(Coordinate coordinate) => new(coordinate.Y, coordinate.X);
}
