using System.Text;

namespace Operations.Formats.Tests.Tables;

public class TextTableTests
{
    private const string Clean = "name,kind,lat,lon,people\nÉcole,shelter,42.51,1.52,1200\nYard,depot,42.5,1.5,0\n";

    [Fact]
    public void A_CSV_with_a_short_row_a_byte_order_mark_CR_endings_semicolons_decimal_commas_and_Arabic_gives_errors_by_row()
    {
        var import = Read.Reports(
            "\uFEFFname;kind;lat;lon;people\rمدرسة النور;shelter;33,51;36,29;120\rقصير;shelter;33,52\rمستشفى;hospital;north;36,3;0\r"
        );

        var report = Assert.Single(import.Reports).Json;
        Assert.Equal(("مدرسة النور", 33.51, 36.29), ($"{report["name"]}", (double)report["at"]!["lat"]!, (double)report["at"]!["lon"]!));
        Assert.Equal([3, 4], import.Skipped.Select(row => row.Row));
        Assert.Equal("It has 3 fields, and the header has 5.", import.Skipped[0].Reason);
        Assert.StartsWith("lat: \"north\"", import.Skipped[1].Reason);
    }

    [Theory]
    [InlineData("name,kind,lat,lon\n", "no rows")]
    [InlineData("name,kind,lat,lon\nPal,village,,\n", "Row 2: It has no position.")]
    public void Zero_rows_is_never_success(string text, string cause) => Assert.Contains(cause, Read.Reports(text).Obstacle);

    [Theory]
    [InlineData("NAME\tKind \tLatitude\tLongitude\tPopulation\r\nÉcole\tSHELTER\t42.51\t1.52\t1,200\r\nYard\tDepot\t42.5\t1.5\t0")]
    [InlineData(
        "Sites, by the town hall\n\nnombre;tipo;latitud;longitud;personas\nÉcole;albergue;42,51;1,52;1.200\n;;;;\nYard;almacén;42,5;1,5;0\n"
    )]
    [InlineData("sep=|\npeople|x|y|kind|name|other\n1 200|1.52|42.51|shelter|\"E\u0301cole\"|\n0|1.5|42.5|depot| Yard |x\n")]
    [InlineData(
        "a,b,c,d,e,f\n#loc+name,#loc+type,#geo +lat,#geo+lon,#population+f,#population+total\nÉcole,camp,42.51,1.52,7,1200\nYard,warehouse,42.5,1.5,0,0\n"
    )]
    [InlineData("Other name,Name,Type,Lat,Lon,People\n,,,deg,deg,\n#loc,#loc,,,,\nx,École,camp,42.51,1.52,1200\n,Yard,depot,42.5,1.5,0\n")]
    [InlineData("#loc,#loctype,#lat_deg,#lon_deg,#people_num\nÉcole,camp,42.51,1.52,1200\nYard,warehouse,42.5,1.5,0\n")]
    [InlineData("name,kind,coordinates,people\nÉcole,shelter,\"42.51, 1.52\",1200\nYard,depot,POINT (1.5 42.5),0\nTotal,,,1200\n")]
    public void A_table_gives_the_same_reports_however_it_is_saved(string text)
    {
        var import = Read.Reports(text);

        Assert.Null(import.Obstacle);
        Assert.Equal(
            Read.Reports(Clean).Reports.Select(report => report.Json.ToJsonString()),
            import.Reports.Select(report => report.Json.ToJsonString())
        );
    }

    [Theory]
    [InlineData(1200, "Sant Julià de Lòria")]
    [InlineData(1252, "Cañón de São João")]
    [InlineData(1252, "Müllerstraße")]
    [InlineData(1252, "Sornás, Sant Julià de Lòria, Mossèn")]
    [InlineData(932, "石川県")]
    [InlineData(1250, "Szkoła w Kłodzku, Łąka")]
    [InlineData(1250, "Základní škola Přerov, Děčín")]
    [InlineData(1251, "Средняя школа номер пять")]
    [InlineData(1253, "Δημοτικό σχολείο Βόλου")]
    [InlineData(1254, "Kahramanmaraş İlköğretim Binası")]
    [InlineData(1255, "בית ספר יסודי הרצל")]
    [InlineData(1256, "مدرسة النور الابتدائية")]
    [InlineData(932, "山王小学校")]
    [InlineData(932, "御祓地区コミュニティセンター")]
    [InlineData(936, "汶川县第一中学体育馆")]
    [InlineData(949, "포항 흥해 실내체육관")]
    public void A_usual_encoding_is_found_from_one_name(int page, string name) =>
        Assert.Equal(name, $"{Read.Reports(Read.Page(page).GetBytes($"name,kind,lat,lon\n\"{name}\",shelter,1,2\n")).Only()["name"]}");

    [Fact]
    public void An_encoding_that_the_text_does_not_settle_is_asked()
    {
        var bytes = Read.Page(1251).GetBytes("name,kind,lat,lon\nЮг,shelter,1,2\n");

        Assert.Contains("encoding=windows-1251 (Юг)", Read.Reports(bytes).Obstacle);
        Assert.Equal("Юг", $"{Read.Reports(bytes, "encoding=windows-1251").Only()["name"]}");
    }

    [Fact]
    public void A_stray_byte_in_UTF_8_costs_no_other_letter() =>
        Assert.Equal(
            ["École", "Café"],
            Read.Reports([.. Encoding.UTF8.GetBytes("kind,lat,lon,name\ndepot,1,2,École\ndepot,1,2,Caf"), 0xE9]).Values("name")
        );

    [Fact]
    public void An_unclosed_quotation_mark_swallows_no_other_row()
    {
        var import = Read.Reports("name,kind,lat,lon\n\"Pal,village,1,2\nArs,village,1,3\nOs,village,1,4\n");

        Assert.Equal(["Ars", "Os"], import.Values("name"));
        Assert.Equal((2, "A quotation mark is not closed."), (import.Skipped[0].Row, import.Skipped[0].Reason));
    }

    [Fact]
    public void A_long_note_keeps_its_lines_and_separators() =>
        Assert.Equal("a; b; c;\nd; e", $"{Read.Reports("cause,lat,lon,note\ntree,1,2,\"a; b; c;\r\nd; e\"\n").Only()["note"]}");
}
