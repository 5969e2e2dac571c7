using System.Text.Json.Nodes;
using NetTopologySuite.Geometries;
using Operations.Formats.Files;
using Operations.Formats.Layers;
using Operations.Formats.Tables;
using Operations.Roads;

namespace Operations.Formats.Reports;

/// <summary>Builds and reads reports in the API's shape.</summary>
internal static class ReportJson
{
    public static JsonObject Of(string type) => new() { ["type"] = type };

    /// <summary>Leaves out a field that has no value.</summary>
    public static JsonObject With(this JsonObject report, string field, JsonNode? value)
    {
        if (value is not null && !(value is JsonValue single && single.TryGetValue<string>(out var text) && text == ""))
        {
            report[field] = value;
        }

        return report;
    }

    public static JsonObject WithNote(this JsonObject report, params IEnumerable<string?> parts) =>
        report.With(
            "note",
            Words.Shorten(string.Join(": ", parts.Where(part => !string.IsNullOrEmpty(part)).Distinct()), Limits.NoteLength)
        );

    /// <summary>A point becomes <c>at</c>, and anything else <c>geometry</c>.</summary>
    public static JsonObject WithShape(this JsonObject report, Geometry? shape)
    {
        var pieces = shape?.Pieces().ToList() ?? [];
        if (pieces.Count == 0)
        {
            throw new RowException("It has no position.");
        }

        // A latitude up to 180 gets through, so that a swapped position can be held and put right.
        static bool IsOffEarth(Coordinate position) => !position.IsInDegrees() && !new Coordinate(position.Y, position.X).IsInDegrees();

        if (Array.Find(shape!.Coordinates, IsOffEarth) is { } wrong)
        {
            throw new RowException(FormattableString.Invariant($"Latitude {wrong.Y}, longitude {wrong.X} is not a position on Earth."));
        }

        return pieces is [Point point]
            ? report.With("at", At(point.Coordinate.ToPoint()))
            : report.With("geometry", GeoJson.Write(shape.Map(position => position.ToPoint().ToCoordinate())));
    }

    public static JsonObject At(GeoPoint position) => new() { ["lat"] = position.Lat, ["lon"] = position.Lon };

    public static string? TextOf(this JsonObject report, string field) =>
        report[field] is JsonValue value && value.TryGetValue<string>(out var text) ? text : null;
}
