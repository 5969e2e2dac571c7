using NetTopologySuite.Geometries;
using Operations.Formats.Files;
using Operations.Formats.Tables;
using Operations.Roads;
using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;

namespace Operations.Formats.Layers;

/// <summary>Brings positions into WGS 84. This is the only file that uses ProjNET.</summary>
internal static class Reprojection
{
    /// <param name="declared">What the file says its coordinate system is; the user's answer goes before it.</param>
    /// <param name="degreesAreUsual">The format is in WGS 84 unless it says otherwise.</param>
    public static Table ToDegrees(Table layer, string declared, bool degreesAreUsual, Reading reading)
    {
        var firsts = layer.Rows.Select(row => row.Geometry?.Coordinate).OfType<Coordinate>().ToList();

        // Latitude and longitude the wrong way round still count as degrees, so that they are named as that.
        var projected = firsts.FindAll(first => Math.Abs(first.X) > 360 || Math.Abs(first.Y) > 360);
        var crs = reading.AnswerTo("crs") ?? declared;
        if (reading.AnswerTo("crs") is not null || (projected.Count * 2 > firsts.Count && (crs == "" || CoordinateSystems.IsWgs84(crs))))
        {
            crs = Ask(projected.FirstOrDefault(), reading) ?? "";
        }
        else if (crs == "" && !degreesAreUsual)
        {
            reading.Warn(
                $"{layer.Name} names no coordinate system (it has no .prj). Its positions look like degrees, and were read as WGS 84."
            );
        }

        var convert = From(crs, reading);
        return layer with
        {
            Rows =
            [
                .. layer.Rows.Select(row =>
                    row with
                    {
                        Geometry = row.Geometry is { IsEmpty: false } geometry ? geometry.Map(convert) : null,
                    }
                ),
            ],
        };
    }

    public static string? Ask(Coordinate? example, Reading reading) =>
        reading.Ask(
            new Question(
                "crs",
                "The positions are not degrees, and the file does not say what they are. "
                    + "Give its coordinate system, such as EPSG:25832, or the text of its .prj.",
                [],
                null,
                example is null ? null : FormattableString.Invariant($"{example.X:0.##}, {example.Y:0.##}")
            )
        );

    public static Func<Coordinate, Coordinate> From(string crs, Reading reading)
    {
        if (crs == "" || CoordinateSystems.IsWgs84(crs))
        {
            return position => position.ToPoint().ToCoordinate();
        }

        var wkt = CoordinateSystems.WktOf(crs, reading);
        try
        {
            var source = new CoordinateSystemFactory().CreateFromWkt(wkt);
            var transform = new CoordinateTransformationFactory()
                .CreateFromCoordinateSystems(source, GeographicCoordinateSystem.WGS84)
                .MathTransform;
            return position =>
            {
                var (lon, lat) = transform.Transform(position.X, position.Y);
                return new Coordinate(lon, lat).ToPoint().ToCoordinate();
            };
        }
        catch (Exception error)
            when (error is ArgumentException or NotSupportedException or NotImplementedException or InvalidCastException or FormatException)
        {
            throw new BadInputException(
                $"The coordinate system {Words.Quote(crs)} cannot be converted ({error.Message}). Save the layer in WGS 84 (EPSG:4326).",
                error
            );
        }
    }
}
