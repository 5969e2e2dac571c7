using Operations.Formats.Files;
using Operations.Formats.Tables;
using Operations.Roads;

namespace Operations.Formats.Layers;

/// <summary>A layer of a file, not read yet.</summary>
internal sealed record LayerSource(string Name, bool HasLines, Func<Table> Read);

/// <summary>Files that hold several layers: zipped Shapefiles and GeoPackages.</summary>
internal static class LayerFile
{
    /// <summary>Reads, in WGS 84, the layers that <paramref name="choose"/> picks.</summary>
    public static List<Table> Read(InputFile file, int mostRows, Reading reading, Func<List<LayerSource>, IEnumerable<LayerSource>> choose)
    {
        using var package = file.Kind == FileKind.Sqlite ? new GeoPackage(file) : null;
        using var zip = package is null ? file.OpenZip() : null;
        var layers = package?.List(mostRows, reading) ?? Shapefiles.List(file, zip!, mostRows, reading);
        if (layers.Count == 0)
        {
            throw new BadInputException(
                zip is null
                    ? "The GeoPackage has no vector layer."
                    : "The archive holds no Shapefile (.shp). Unpack it, and import the file that is in it."
            );
        }

        if (reading.AnswerTo("layer") is not { } name)
        {
            return [.. choose(layers).Select(layer => layer.Read())];
        }

        var named = layers.Find(layer => layer.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        return
        [
            named?.Read()
                ?? throw new BadInputException(
                    $"It has no layer {Words.Quote(name)}. Its layers are: {string.Join(", ", layers.Select(layer => layer.Name))}."
                ),
        ];
    }
}
