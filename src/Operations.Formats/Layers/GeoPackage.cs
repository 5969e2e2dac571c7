using Microsoft.Data.Sqlite;
using NetTopologySuite.IO;
using Operations.Formats.Files;
using Operations.Formats.Tables;
using Operations.Roads;

namespace Operations.Formats.Layers;

internal sealed class GeoPackage : IDisposable
{
    private readonly SqliteConnection _database;

    public GeoPackage(InputFile file)
    {
        var copy = file.Spool(file.Content, file.Content.Length, "It is");

        // Immutable, so that a file saved in write-ahead mode opens with no journal beside it.
        var source = $"{new Uri(copy.Name).AbsoluteUri}?immutable=1";
        _database = new SqliteConnection(
            new SqliteConnectionStringBuilder
            {
                DataSource = source,
                Mode = SqliteOpenMode.ReadOnly,
                Pooling = false,
            }.ToString()
        );
        _database.Open();
    }

    public List<LayerSource> List(int mostRows, Reading reading)
    {
        // Only real tables are read: a view or a computed column is a query that the file's author wrote, and may never end.
        var tables = Query(
                "select t.name from pragma_table_list t "
                    + "where type = 'table' and not exists (select 1 from pragma_table_xinfo(t.name) where hidden = 2)"
            )
            .Select(row => row.GetString(0))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (!tables.IsSupersetOf(["gpkg_geometry_columns", "gpkg_spatial_ref_sys"]))
        {
            throw new BadInputException("This SQLite database is not a GeoPackage with vector layers.");
        }

        const string Layers = """
            select table_name, column_name, upper(geometry_type_name), upper(organization) || ':' || organization_coordsys_id, definition
            from gpkg_geometry_columns left join gpkg_spatial_ref_sys using (srs_id) order by table_name limit 1000
            """;
        return
        [
            .. from row in Query(Layers)
            let layer = (
                Name: row.GetString(0),
                Column: row.GetString(1),
                Type: row.GetString(2),
                Code: row[3] as string ?? "",
                Wkt: row[4] as string ?? ""
            )
            where tables.Contains(layer.Name)
            let crs = CoordinateSystems.Knows(layer.Code) ? layer.Code
            : layer.Wkt.Contains('[') && !layer.Wkt.Contains("Undefined", StringComparison.Ordinal) ? layer.Wkt
            : ""
            select new LayerSource(
                layer.Name,
                layer.Type is "LINESTRING" or "MULTILINESTRING" or "GEOMETRY" or "MULTICURVE" or "COMPOUNDCURVE",
                () => Reprojection.ToDegrees(Read(layer.Name, layer.Column, mostRows), crs, degreesAreUsual: false, reading)
            ),
        ];
    }

    public void Dispose() => _database.Dispose();

    private Table Read(string name, string geometryColumn, int mostRows)
    {
        var shapes = new GeoPackageGeoReader();
        var rows = new List<Row>();
        string[] headings = [];
        foreach (var record in Query($"select * from \"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\""))
        {
            Limits.Require(rows.Count + 1, mostRows, "features");
            headings = rows.Count == 0 ? [.. Enumerable.Range(0, record.FieldCount).Select(record.GetName)] : headings;
            var row = new Row(rows.Count + 1, [.. Enumerable.Range(0, record.FieldCount).Select(column => Cell.Of(record[column]))]);
            try
            {
                rows.Add(row with { Geometry = record[geometryColumn] is byte[] blob ? shapes.Read(blob) : null });
            }
            catch (Exception error) when (error is ParseException or ArgumentException or IOException)
            {
                rows.Add(row with { Fault = "Its geometry is damaged, or has curves, which must be saved as lines." });
            }
        }

        return new Table(name, headings, rows) { IsLayer = true };
    }

    private IEnumerable<SqliteDataReader> Query(string sql)
    {
        using var command = new SqliteCommand(sql, _database);
        using var reader = command.ExecuteReader();
        while (reader.Read())
        {
            yield return reader;
        }
    }
}
