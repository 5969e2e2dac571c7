using System.Text.Json;
using System.Text.Json.Nodes;
using Operations.Formats.Layers;

namespace Operations.Formats.Exports;

internal static class SheetGeoJson
{
    public static byte[] Write(IReadOnlyList<Sheet> sheets) =>
        JsonSerializer.SerializeToUtf8Bytes(
            new JsonObject
            {
                ["type"] = "FeatureCollection",
                ["features"] = new JsonArray([.. sheets.SelectMany(sheet => sheet.Rows, FeatureOf)]),
            }
        );

    private static JsonObject FeatureOf(Sheet sheet, SheetRow row) =>
        new()
        {
            ["type"] = "Feature",
            ["properties"] = new JsonObject(
                sheet
                    .Headings.Zip(row.Values)
                    .Where(field => field is (not ("lat" or "lon"), not null))
                    .Select(field => KeyValuePair.Create(field.First, JsonSerializer.SerializeToNode(field.Second)))
            ),
            ["geometry"] = row.Shape is null ? null : GeoJson.Write(row.Shape),
        };
}
