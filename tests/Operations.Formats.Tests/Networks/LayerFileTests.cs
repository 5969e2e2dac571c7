using System.Text;
using Microsoft.Data.Sqlite;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NetTopologySuite.IO.Esri;
using NetTopologySuite.IO.Esri.Dbf.Fields;
using NetTopologySuite.IO.Esri.Shapefiles.Writers;
using Operations.Roads;

namespace Operations.Formats.Tests.Networks;

public sealed class LayerFileTests : IDisposable
{
    private static readonly LineString InDegrees = new([new Coordinate(136.9, 37.3), new Coordinate(136.901, 37.3)]);

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("ops-layers-");

    [Theory]
    [InlineData("932")]
    [InlineData(null)]
    public void A_zipped_Shapefile_is_read_from_any_folder_with_or_without_its_code_page(string? cpg)
    {
        var files = ShapefileOf(InDegrees, "のと里山海道", 932)
            .Select(file => ($"export/ROADS{file.Extension.ToUpperInvariant()}", file.Bytes))
            .ToList();
        files.AddRange(cpg is null ? [] : [("export/ROADS.cpg", Encoding.ASCII.GetBytes(cpg))]);
        files.Add(("__MACOSX/export/._ROADS.shp", [0, 5, 22, 7]));

        Assert.Equal("のと里山海道", Assert.Single(Read.Network(Read.Zip([.. files])).Roads()).Name);
    }

    [Fact]
    public void Shapefile_areas_become_reports()
    {
        var area = new Polygon(new LinearRing([new(1.5, 42.5), new(1.5, 42.6), new(1.6, 42.6), new(1.5, 42.5)]));
        var report = Read.Reports(Read.Zip([.. ShapefileOf(area, "Slide", 1252).Select(file => ($"slides{file.Extension}", file.Bytes))]))
            .Only();

        Assert.Equal(("RoadBlocked", "Polygon", "Slide"), ($"{report["type"]}", $"{report["geometry"]!["type"]}", $"{report["note"]}"));
    }

    [Fact]
    public void A_Shapefile_that_is_not_zipped_or_not_there_is_named()
    {
        Read.Refuses(() => Read.Network(ShapefileOf(InDegrees, "A", 1252).Single(file => file.Extension == ".shp").Bytes), "Zip the .shp");
        Read.Refuses(() => Read.Network(Read.Zip(("readme.txt", [65]))), "no Shapefile");
    }

    [Fact]
    public void A_GeoPackage_gives_its_layer_of_roads_or_the_one_that_is_named()
    {
        var package = GeoPackageOf("roads", "rivers");

        Assert.Equal("roads 1", Assert.Single(Read.Network(package).Roads()).Name);
        Assert.Equal(9, Read.Network(package).Network.PositionOf(new NodeId(0)).Lon, 6);
        Assert.Equal("rivers 1", Assert.Single(Read.Network(package, new NetworkOptions { Layer = "Rivers" }).Roads()).Name);
        Read.Refuses(() => Read.Network(GeoPackageOf("east", "west")), "east, west");
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private List<(string Extension, byte[] Bytes)> ShapefileOf(Geometry shape, string name, int page)
    {
        var options = new ShapefileWriterOptions(shape is Polygon ? ShapeType.Polygon : ShapeType.PolyLine, new DbfCharacterField("name"))
        {
            Encoding = Read.Page(page),
        };
        using (var writer = Shapefile.OpenWrite(Path.Combine(_folder.FullName, "layer.shp"), options))
        {
            writer.Write(new Feature(shape, new AttributesTable { { "name", name } }));
        }

        return
        [
            .. _folder
                .GetFiles()
                .Where(file => file.Extension is ".shp" or ".dbf")
                .Select(file => (file.Extension, File.ReadAllBytes(file.FullName))),
        ];
    }

    private byte[] GeoPackageOf(params string[] layers)
    {
        var path = Path.Combine(_folder.FullName, $"{layers[0]}.gpkg");
        using (var database = new SqliteConnection($"Data Source={path};Pooling=false"))
        {
            database.Open();
            using var command = database.CreateCommand();
            command.Parameters.AddWithValue(
                "$line",
                new GeoPackageGeoWriter().Write(new LineString([new Coordinate(500_000, 5_600_000), new Coordinate(500_100, 5_600_000)]))
            );
            command.CommandText =
                """
                    pragma journal_mode = wal;
                    create table gpkg_spatial_ref_sys as select 7 srs_id, 'epsg' organization, 25832 organization_coordsys_id, 'undefined' definition;
                    create table gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
                    """
                + string.Concat(
                    layers.Select(layer =>
                        $"""
                            create table {layer} (fid integer primary key, geom blob, name text);
                            insert into {layer} values (1, $line, '{layer} 1');
                            insert into gpkg_geometry_columns values ('{layer}', 'geom', 'LINESTRING', 7);
                            """
                    )
                );
            command.ExecuteNonQuery();
        }

        return File.ReadAllBytes(path);
    }
}
