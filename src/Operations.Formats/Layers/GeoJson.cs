using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;
using Operations.Formats.Files;
using Operations.Formats.Tables;
using Operations.Roads;

namespace Operations.Formats.Layers;

internal static partial class GeoJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
        Converters = { new GeoJsonConverterFactory(Shapes.Factory) },
    };

    public static bool Is(JsonElement root) =>
        root.Get("features").IsList() || root.Get("geometry").Exists() || root.Get("coordinates").IsList();

    /// <summary>Features are read one by one, so that a bad one costs only itself.</summary>
    public static Table ReadLayer(JsonElement root, string name, int mostRows, Reading reading)
    {
        if (root.Get("spatialReference").Exists())
        {
            throw new BadInputException("This is Esri JSON. Ask the service for GeoJSON instead, with f=geojson.");
        }

        var columns = new OrderedDictionary<string, int>();
        var rows = new List<Row>();
        foreach (var feature in root.Get("features").Or(root).Items())
        {
            Limits.Require(rows.Count + 1, mostRows, "features");
            var row = new Row(rows.Count + 1, CellsOf(feature.Get("properties"), columns));
            try
            {
                rows.Add(row with { Geometry = ReadGeometry(feature.Get("coordinates").Exists() ? feature : feature.Get("geometry")) });
            }
            catch (RowException error)
            {
                rows.Add(row with { Fault = error.Message });
            }
        }

        var layer = new Table(root.Get("name").Text() is { Length: > 0 } own ? own : name, [.. columns.Keys], rows)
        {
            IsLayer = true,
            Partial =
                root.Get("exceededTransferLimit").Or(root.Get("properties").Get("exceededTransferLimit")).ValueKind == JsonValueKind.True,
        };
        var crs = root.Get("crs").Get("properties");
        return Reprojection.ToDegrees(layer, crs.Get("name").Or(crs.Get("code")).Text(), degreesAreUsual: true, reading);
    }

    /// <summary>A plain list of objects, as many open-data portals give their tables.</summary>
    public static Table ReadRecords(JsonElement list, string name)
    {
        Limits.Require(list.GetArrayLength(), Limits.Rows, "rows");
        var columns = new OrderedDictionary<string, int>();
        List<Row> rows = [.. list.Items().Select((record, index) => new Row(index + 1, CellsOf(record, columns)))];
        return new Table(name, [.. columns.Keys], rows);
    }

    public static Geometry? ReadGeometry(JsonElement geometry)
    {
        try
        {
            return geometry.Exists()
                ? JsonSerializer.Deserialize<Geometry>(QuotedNumber().Replace(geometry.GetRawText(), "$1"), Options)
                : null;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library throws several unrelated types for malformed input.
            throw new RowException("Its geometry is not valid GeoJSON: it needs a known type, pairs of numbers, and closed rings.");
        }
    }

    public static JsonNode Write(Geometry geometry) => JsonSerializer.SerializeToNode(geometry, Options)!;

    // Exports from databases and forms often have their coordinates as text.
    [GeneratedRegex(@"""(-?[0-9]+(\.[0-9]+)?)""")]
    private static partial Regex QuotedNumber();

    private static Cell[] CellsOf(JsonElement properties, OrderedDictionary<string, int> columns)
    {
        if (properties.ValueKind != JsonValueKind.Object)
        {
            return [];
        }

        var members = properties.EnumerateObject().Select(member => (Name: Words.Clean(member.Name), member.Value)).ToList();
        members.ForEach(member => columns.TryAdd(member.Name, columns.Count));
        Limits.Require(columns.Count, Limits.Columns, "different properties");
        var cells = new Cell[columns.Count];
        foreach (var (name, value) in members)
        {
            cells[columns[name]] = new Cell(
                value.IsList() ? string.Join(", ", value.Items().Select(item => item.Text())) : value.Text(),
                value.ValueKind == JsonValueKind.Number
            );
        }

        return cells;
    }
}
