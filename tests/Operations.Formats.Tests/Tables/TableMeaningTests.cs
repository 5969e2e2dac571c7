using ClosedXML.Excel;
using Operations.Formats.Exports;

namespace Operations.Formats.Tests.Tables;

public class TableMeaningTests
{
    [Theory]
    [InlineData("site,item,qty,due\nPal,water,5,03/04/2026", "dates=monthFirst", "deadline", "2026-03-04T00:00:00")]
    [InlineData("site,item,qty,due\nPal,water,5,03/04/2026", "dates=dayFirst", "deadline", "2026-04-03T00:00:00")]
    [InlineData("site;item;qty;priority\nPal;water;1.500;high", "decimal=comma", "quantity", "1500")]
    [InlineData("site,item,qty\nPal,water,5", "rows=stock", "type", "StockCounted")]
    [InlineData("name,lat,lon\nPal,1,2", "rows=sites", "type", "SiteReported")]
    [InlineData("lat,lon,clearing time\n1,2,3", "clearing=hours", "clearingMinutes", "180")]
    [InlineData("unit,role,capacity\nt1,truck,7.5", "capacity=tonnes", "capacityKg", "7500")]
    [InlineData("road,lat,lon,status\nCG-3,1,2,open", "open=report", "type", "RoadBlocked")]
    [InlineData("cause,x,y\ntree,500000,10000000", "crs=EPSG:32732", "at", """{"lat":0,"lon":9}""")]
    public void What_is_ambiguous_is_asked_and_never_guessed(string text, string answer, string field, string expected)
    {
        Assert.Contains($"{answer.Split('=')[0]}=", Read.Reports(text).Obstacle);
        Assert.Equal(expected, Read.Reports(text, answer).Only()[field]!.ToJsonString().Trim('"'));
    }

    [Fact]
    public void Another_row_settles_the_order_of_dates_and_the_decimal_mark()
    {
        var import = Read.Reports("site;item;qty;due\nPal;water;1.500;03/04/2026\nArs;water;2,5;25/04/2026");

        Assert.Null(import.Obstacle);
        Assert.Equal(["1500", "2.5"], import.Values("quantity"));
        Assert.Equal("2026-04-03T00:00:00", import.Values("deadline")[0]);
    }

    [Theory]
    [InlineData("lat,lon,Clearing (h)\n1,2,1.5", "clearingMinutes", "90")]
    [InlineData("lat,lon,clearing time\n1,2,1:30", "clearingMinutes", "90")]
    [InlineData("lat,lon,clearing time\n1,2,2 days", "clearingMinutes", "2880")]
    [InlineData("unit,role,Capacity (t)\nt1,camión,8", "capacityKg", "8000")]
    [InlineData("depot,item,qty,unit\nYard,Rice,2,tonnes", "quantity", "2000")]
    [InlineData("cause,lat,lon,date,time\ntree,1,2,14/03/2026,9:30 pm", "observedAt", "2026-03-14T21:30:00")]
    [InlineData("cause,address\ntree,12 High Street", "place", "12 High Street")]
    [InlineData("road,cause\nr12,tree", "road", "r12")]
    [InlineData("road,cause,lat,lon\nR12,tree,1,2", "note", "R12")]
    public void A_column_is_understood_with_its_unit_and_neighbours(string text, string field, string expected) =>
        Assert.Equal(expected, $"{Read.Reports(text).Only()[field]}");

    [Fact]
    public void A_status_column_tells_blocked_closed_and_open_apart()
    {
        var import = Read.Reports("lat,lon,status\n1,2,Blocked\n1,3,CLOSED\n1,4,open\n1,5,one lane\n1,6,under review");

        Assert.Equal(["RoadBlocked", "RoadClosed", "RoadCleared", "RoadBlocked"], import.Values("type"));
        Assert.Equal(5, Assert.Single(import.Skipped).Row);
    }

    [Fact]
    public void The_user_maps_columns_that_have_no_known_name()
    {
        const string Text = "Wo,N,O,Wie viele\nPal,42.5,1.5,240";
        var report = Read.Reports(Text, "column:Wo=name", "column:n=lat", "column:O=lon", "column:Wie viele=people").Only();

        Assert.Equal(("Pal", "240"), ($"{report["site"]}", $"{report["people"]}"));
        Read.Refuses(() => Read.Reports(Text, "column:N=north"), "is not a field");
    }

    [Fact]
    public void Rows_that_share_a_name_are_told_apart_and_rows_that_share_an_id_are_listed()
    {
        Assert.Equal(["San José", "San José (1 3)"], Read.Reports("village,lat,lon\nSan José,1,2\nSan José,1,3").Values("site"));
        Assert.Equal(["Pal water", "Pal water 2"], Read.Reports("site,item,needed\nPal,water,5\nPal,water,7").Values("need"));
        Assert.Equal(
            "Row 2 gives the site a already.",
            Assert.Single(Read.Reports("id,kind,lat,lon\na,depot,1,2\na,depot,1,3").Skipped).Reason
        );
    }

    [Fact]
    public void A_need_with_a_position_brings_its_site_once() =>
        Assert.Equal(
            ["SiteReported", "NeedReported", "NeedReported"],
            Read.Reports("village,lat,lon,item,needed\nPal,1,2,water,5\nPal,1,2,food,7").Values("type")
        );

    [Fact]
    public void Each_sheet_of_a_workbook_is_read_with_its_own_numbers_and_dates()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Needs")
            .Cell(3, 2)
            .InsertData(
                new object[][] { ["Site", "Item", "Quantity", "Due"], ["Pal", "water", 1.125, new DateTime(2026, 4, 3, 18, 0, 0)] }
            );
        book.AddWorksheet("Read me").Cell(1, 1).InsertData(new[] { "About this file", "Ask Ana" });
        book.AddWorksheet("Old").Hide().Cell(1, 1).Value = "Site";
        var bytes = new MemoryStream();
        book.SaveAs(bytes);

        var import = Read.Reports(bytes.ToArray());

        Assert.Null(import.Obstacle);
        Assert.Equal(
            (4, "Needs", "1.125", "2026-04-03T18:00:00"),
            (import.Reports[0].Row, import.Reports[0].Table, import.Values("quantity")[0], import.Values("deadline")[0])
        );
        Assert.Equal("Read me", Assert.Single(import.Skipped).Table);
        Assert.Contains("hidden sheet", Assert.Single(import.Warnings));
    }

    [Theory]
    [InlineData("blockages", "RoadBlocked")]
    [InlineData("sites", "SiteReported")]
    [InlineData("needs", "NeedReported")]
    [InlineData("stock", "StockCounted")]
    [InlineData("units", "UnitReported")]
    public void A_template_imports_under_any_name_with_every_column_known(string kind, string type)
    {
        var (csv, xlsx) = (Read.Reports(Exporter.Template($"{kind}.csv").Bytes), Read.Reports(Exporter.Template($"{kind}.xlsx").Bytes));

        Assert.Equal(type, $"{csv.Only()["type"]}");
        Assert.Equal(csv.Fingerprint, xlsx.Fingerprint);
        Assert.DoesNotContain(csv.Tables[0].Columns, column => column.Field == Formats.Tables.Field.Ignore);
    }
}
