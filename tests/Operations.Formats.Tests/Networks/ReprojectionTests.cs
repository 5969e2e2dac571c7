using NetTopologySuite.Geometries;
using Operations.Formats.Files;
using Operations.Formats.Layers;
using Operations.Roads;

namespace Operations.Formats.Tests.Networks;

public class ReprojectionTests
{
    private const string ArizonaInFeet = """
        PROJCS["Arizona_Central",GEOGCS["GCS",DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],
        PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
        PARAMETER["False_Easting",700000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",-111.916666666667],
        PARAMETER["Scale_Factor",0.9999],PARAMETER["Latitude_Of_Origin",31.0],UNIT["Foot",0.3048]]
        """;

    // The projected positions were computed by PROJ.
    [Theory]
    [InlineData("EPSG:32719", 517096.8, 5583322.6, -39.9, -68.8)]
    [InlineData("EPSG:31983", 521588.8, 8441205.0, -14.1, -44.8)]
    [InlineData("EPSG:6675", 3001.4, 11095.4, 36.1, 137.2)]
    [InlineData("EPSG:3857", 779236.4, 6446275.8, 50, 7)]
    [InlineData("EPSG:27700", 317976.6, 623681.2, 55.5, -3.3)]
    [InlineData("EPSG:31467", 3514022.7, 5685040.0, 51.3, 9.2)]
    [InlineData("EPSG:28992", 155872.8, 479113.9, 52.3, 5.4)]
    [InlineData("EPSG:2056", 2673252.8, 1194769.3, 46.9, 8.4)]
    [InlineData("EPSG:2154", 508307.6, 6603034.8, 46.5, 0.5)]
    [InlineData("EPSG:3035", 3986795.9, 3533626.2, 54.8, 4.8)]
    [InlineData(ArizonaInFeet, 765433.3, 1200621.1, 34.3, -111.7)]
    public void A_projected_position_lands_within_two_metres(string crs, double x, double y, double lat, double lon)
    {
        var position = Reprojection.From(crs, new Reading(Answers.Parse([])))(new Coordinate(x, y));

        Assert.InRange(position.ToPoint().MetresTo(new GeoPoint(lat, lon)), 0, 2);
    }

    [Theory]
    [InlineData("Hotine_Oblique_Mercator")]
    [InlineData("Bonne")]
    public void A_projection_that_cannot_be_computed_is_refused(string projection) =>
        Read.Refuses(
            () => Reprojection.From(ArizonaInFeet.Replace("Transverse_Mercator", projection), new Reading(Answers.Parse([]))),
            "Save the layer in WGS 84"
        );
}
