using System.Text.Json;
using Operations.Formats.Feeds;
using Operations.Formats.Files;
using Operations.Formats.Layers;
using Operations.Formats.Tables;

namespace Operations.Formats;

public static class FileRole
{
    /// <summary>
    /// Whether a file is more likely a road network than reports: OpenStreetMap is, and so is a layer of lines unless its name or
    /// its attributes speak of closures. Leaves the stream at its start.
    /// </summary>
    public static bool IsNetwork(Stream file, string fileName)
    {
        if (!file.CanSeek)
        {
            throw new Roads.BadInputException($"{fileName}: A pipe can be read only once. Say what it holds: network or reports.");
        }

        using var input = InputFile.Open(file, fileName, NetworkReader.MaxFileBytes);
        var reading = new Reading(new Dictionary<string, string>());
        var isNetwork = input.Parse(() =>
            input.Kind switch
            {
                FileKind.OsmPbf => true,
                FileKind.Xml => IsOsm(input.Content),
                FileKind.Json => input.Content.Length > ReportReader.MaxFileBytes || IsRoadLayer(input, reading),
                FileKind.Zip or FileKind.Sqlite => !Workbook.Is(input) && HasRoadLayer(input, reading),
                _ => false,
            }
        );
        file.Position = 0;
        return isNetwork;
    }

    private static bool IsOsm(Stream content)
    {
        using var reader = SafeXml.Open(content);
        return reader.NextElement() && reader.LocalName == "osm";
    }

    private static bool SpeaksOfReports(params string[] names) =>
        names.Any(name => Keywords.RowKinds.FindIn(name) is RowKind.Closures or RowKind.Blockages);

    private static bool IsRoadLayer(InputFile input, Reading reading)
    {
        using var json = JsonFile.Parse(input.AllBytes(), reading);
        var features = json.RootElement.Get("features").Items().ToList();
        var lines = features.Count(feature => feature.Get("geometry").Get("type").Keyword() is "linestring" or "multilinestring");
        var columns = features
            .Take(10)
            .Select(feature => feature.Get("properties"))
            .Where(properties => properties.ValueKind == JsonValueKind.Object)
            .SelectMany(properties => properties.EnumerateObject())
            .Select(property => ColumnNames.Match(property.Name)?.Field);
        return !Wzdx.Is(json.RootElement)
            && lines * 2 > features.Count
            && !SpeaksOfReports(input.Name, json.RootElement.Get("name").Text())
            && !columns.Any(field => field is Field.Cause or Field.Clearing);
    }

    private static bool HasRoadLayer(InputFile input, Reading reading)
    {
        var found = false;
        LayerFile.Read(input, 0, reading, layers =>
        {
            found = layers.Exists(layer => layer.HasLines && !SpeaksOfReports(layer.Name));
            return [];
        });
        return found;
    }
}
