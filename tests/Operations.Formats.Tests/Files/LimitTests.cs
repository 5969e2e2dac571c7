using System.Text;

namespace Operations.Formats.Tests.Files;

public class LimitTests
{
    [Fact]
    public void A_file_that_unpacks_to_too_much_is_refused() =>
        Read.Refuses(() => Read.Reports(Read.Gzip(new byte[60 << 20])), "Unpacked, it is larger than");

    [Fact]
    public void A_packed_table_that_is_cut_off_is_refused() =>
        Read.Refuses(() => Read.Reports(Read.Gzip(Encoding.UTF8.GetBytes("cause,lat,lon\n" + Repeat("a,1,2\n", 99)))[..^12]), "incomplete");

    [Fact]
    public void An_archive_that_declares_too_much_is_refused_before_it_is_unpacked()
    {
        var zip = Read.Zip(("xl/workbook.xml", [65]));
        BitConverter.GetBytes(int.MaxValue).CopyTo(zip, zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24);

        Read.Refuses(() => Read.Reports(zip), "Unpacked, it is larger than");
    }

    [Fact]
    public void A_file_past_the_size_limit_is_refused() =>
        Read.Refuses(() => Read.Reports(new byte[ReportReader.MaxFileBytes + 1]), "larger than 64 MB");

    [Fact]
    public void Too_many_rows_or_columns_are_refused()
    {
        Read.Refuses(() => Read.Reports("cause,lat,lon\n" + Repeat("a,1,2\n", 100_100)), "more than 100,000 rows");
        Read.Refuses(() => Read.Reports("cause,lat,lon" + Repeat(",a", 600)), "more than 500 columns");
    }

    [Fact]
    public void Deep_nesting_is_refused()
    {
        Read.Refuses(() => Read.Reports(Repeat("[", 100_000)), "depth of 64");
        Read.Refuses(() => Read.Reports(Repeat("<alert>", 100_000)), "64 levels of nesting");
        Assert.Contains("well-known text", Read.Reports($"cause,wkt\ntree,POINT {Repeat("(", 100_000)}").Obstacle);
    }

    [Fact]
    public void XML_resolves_no_entities()
    {
        var secret = Path.GetTempFileName();
        try
        {
            File.WriteAllText(secret, "ROAD_CLOSED");
            foreach (var entity in new[] { $"SYSTEM '{new Uri(secret)}'", "'ROAD_CLOSED'" })
            {
                var feed =
                    $"<!DOCTYPE incidents [<!ENTITY x {entity}>]><incidents><incident><type>&x;</type><polyline>1 2</polyline></incident></incidents>";
                Read.Refuses(() => Read.Reports(feed), "undeclared entity");
            }
        }
        finally
        {
            File.Delete(secret);
        }
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("\n<HTML><BODY>Loading</BODY></HTML>", "web page")]
    [InlineData("""{"error":{"code":499,"message":"Token Required"}}""", "Token Required")]
    [InlineData("""{"type":"FeatureCollection","features":[{""", "damaged or incomplete")]
    [InlineData("<kml></kml>", "<kml>")]
    [InlineData("%PDF-1.7", "not one of the formats")]
    public void What_is_not_data_is_named(string text, string cause) => Read.Refuses(() => Read.Reports(text), cause);

    private static string Repeat(string text, int times) => new StringBuilder().Insert(0, text, times).ToString();
}
