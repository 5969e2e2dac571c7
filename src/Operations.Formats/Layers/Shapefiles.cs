using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri.Dbf;
using NetTopologySuite.IO.Esri.Shapefiles.Readers;
using NetTopologySuite.IO.Esri.Shp;
using Operations.Formats.Files;
using Operations.Formats.Tables;

namespace Operations.Formats.Layers;

/// <summary>The Shapefiles in a zip archive, in any folder of it.</summary>
internal static class Shapefiles
{
    public static List<LayerSource> List(InputFile file, ZipArchive zip, int mostRows, Reading reading) =>
        [
            .. from entry in zip.Entries
            where entry.Name.EndsWith(".shp", StringComparison.OrdinalIgnoreCase) && !entry.Name.StartsWith("._", StringComparison.Ordinal)
            orderby entry.FullName
            select new LayerSource(entry.Name[..^4], HasLines(entry), () => Read(file, entry, mostRows, reading)),
        ];

    private static bool HasLines(ZipArchiveEntry shp)
    {
        using var content = shp.Open();
        var header = new byte[36];
        content.ReadExactly(header);
        return BinaryPrimitives.ReadInt32LittleEndian(header.AsSpan(32)) % 10 == 3;
    }

    private static Table Read(InputFile file, ZipArchiveEntry shp, int mostRows, Reading reading)
    {
        FileStream? Beside(string extension) =>
            shp.Archive.Entries.FirstOrDefault(entry =>
                entry.FullName.Equals(shp.FullName[..^3] + extension, StringComparison.OrdinalIgnoreCase)
            )
                is { } entry
                ? file.Unpack(entry)
                : null;

        var options = new ShapefileReaderOptions
        {
            Factory = Shapes.Factory,
            GeometryBuilderMode = GeometryBuilderMode.IgnoreInvalidShapes,
        };
        using var shapes = Shp.OpenRead(file.Unpack(shp), options);
        var geometries = shapes.Take(mostRows + 1).ToList<Geometry>();
        Limits.Require(geometries.Count, mostRows, "features");
        var layer = new Table(shp.Name[..^4], [], [.. geometries.Select((geometry, index) => new Row(index + 1, [], geometry))])
        {
            IsLayer = true,
        };
        if (Beside("dbf") is { } dbf)
        {
            layer = WithAttributes(layer, dbf, TextDecoder.Named(TextOf(Beside("cpg"))) ?? EncodingOf(dbf, reading));
        }
        else
        {
            reading.Warn($"{shp.Name} has no .dbf beside it, so its features have no names or other attributes.");
        }

        return Reprojection.ToDegrees(layer, TextOf(Beside("prj")), degreesAreUsual: false, reading);
    }

    private static Table WithAttributes(Table layer, Stream dbf, Encoding encoding)
    {
        using var records = new DbfReader(dbf, encoding);
        if (records.RecordCount != layer.Rows.Count)
        {
            throw new InvalidDataException($"Its .shp has {layer.Rows.Count} features, and its .dbf {records.RecordCount}.");
        }

        var rows = new List<Row>();
        for (var index = 0; records.Read(out bool deleted); index++)
        {
            if (!deleted)
            {
                rows.Add(layer.Rows[index] with { Cells = [.. records.Fields.Select(field => Cell.Of(field.Value))] });
            }
        }

        return layer with
        {
            Headings = [.. records.Fields.Select(field => Words.Clean(field.Name))],
            Rows = rows,
        };
    }

    // Past its header a .dbf is plain text. Its own mark of the code page is wrong too often to be trusted.
    private static Encoding EncodingOf(FileStream dbf, Reading reading)
    {
        var bytes = new byte[Math.Min(dbf.Length, 16 << 20)];
        dbf.ReadExactly(bytes);
        dbf.Position = 0;
        return TextDecoder.EncodingOf(bytes.AsSpan(BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(8))), reading);
    }

    private static string TextOf(FileStream? small) => small is { Length: < 100_000 } ? new StreamReader(small).ReadToEnd().Trim() : "";
}
