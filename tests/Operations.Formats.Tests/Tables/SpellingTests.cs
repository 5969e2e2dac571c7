using Operations.Formats.Spelling;

namespace Operations.Formats.Tests.Tables;

public class SpellingTests
{
    [Theory]
    [InlineData("2026-03-14 09:30")]
    [InlineData("2026-03-14T09:30:00.000")]
    [InlineData("2026/3/14 9:30")]
    [InlineData("14/03/2026 09:30")]
    [InlineData("3/14/26 9:30 AM")]
    [InlineData("14.03.2026 09:30 Uhr")]
    [InlineData("14 Mar 2026 09:30")]
    [InlineData("14-Mar-26 09:30:00")]
    [InlineData("Saturday, March 14th, 2026 at 9:30 a.m.")]
    [InlineData("14 de marzo de 2026, 09:30")]
    [InlineData("14 mars 2026 9h30")]
    [InlineData("2026年3月14日 9時30分")]
    [InlineData("令和8年3月14日午前9時30分")]
    [InlineData("١٤/٠٣/٢٠٢٦ ٠٩:٣٠")]
    [InlineData("46095.3958333333")]
    [InlineData("20260314T093000")]
    public void A_local_time_is_read_however_it_is_spelt(string text) =>
        Assert.Equal("2026-03-14T09:30:00", Dates.Parse(text, Dates.OrderShownBy(text) ?? true).ToString());

    [Theory]
    [InlineData("2026-03-14T09:30:00Z")]
    [InlineData("2026-03-14 15:00+05:30")]
    [InlineData("2026-03-14T02:30:00-0700")]
    [InlineData("2026-03-14 19:30:00+10")]
    [InlineData("14 Mar 2026 11:30 UTC+2")]
    [InlineData("1773480600000")]
    public void A_time_with_an_offset_keeps_its_moment(string text) =>
        Assert.Equal("2026-03-14T09:30:00Z", Dates.Parse(text, dayFirst: true).ToString());

    [Theory]
    [InlineData("31/02/2026")]
    [InlineData("2026-03-14 25:00")]
    [InlineData("2026-03-14 09:30 CST")]
    [InlineData("14 March")]
    [InlineData("tomorrow")]
    [InlineData("12")]
    public void What_is_no_date_is_not_made_into_one(string text) => Assert.Null(Dates.Parse(text, dayFirst: true));

    [Theory]
    [InlineData("-33.45", "-70.66")]
    [InlineData("−33,45", "-70,66")]
    [InlineData("33.45 S", "70.66°W")]
    [InlineData("S 33° 27'", "W 70° 39.6'")]
    [InlineData("33°27′00″S", "70°39'36\"W")]
    [InlineData("-33 27 0", "-70:39:36")]
    [InlineData("－３３．４５", "-7.066e1")]
    public void A_coordinate_is_read_however_it_is_spelt(string lat, string lon)
    {
        Assert.Equal(-33.45, Positions.Parse(lat)!.Value.Value, 7);
        Assert.Equal(-70.66, Positions.Parse(lon)!.Value.Value, 7);
    }

    [Theory]
    [InlineData("-33.45, -70.66")]
    [InlineData("(-33.45 -70.66)")]
    [InlineData("-33,45; -70,66")]
    [InlineData("-33,45, -70,66")]
    [InlineData("70°39'36\"W 33°27'0\"S")]
    [InlineData("-33.45 -70.66 520.0 4.8")]
    public void A_pair_in_one_cell_is_read(string text)
    {
        var (lat, lon) = Positions.ParsePair(text)!.Value;

        Assert.Equal((-33.45, -70.66), (Math.Round(lat, 7), Math.Round(lon, 7)));
    }

    [Theory]
    [InlineData("70.66 O")]
    [InlineData("33°75'S")]
    [InlineData("-33.45 N")]
    [InlineData("NaN")]
    public void A_doubtful_coordinate_is_not_read(string text) => Assert.Null(Positions.Parse(text));

    [Theory]
    [InlineData("1,234.5", '.')]
    [InlineData("1.234,5", ',')]
    [InlineData("1 234,5", ',')]
    [InlineData("1'234.5 kg", '.')]
    [InlineData("1.2345e3", '.')]
    [InlineData("١٢٣٤٫٥", '.')]
    public void A_number_shows_its_decimal_mark(string text, char mark)
    {
        Assert.Equal(mark, Numbers.MarkShownBy(text));
        Assert.Equal(1234.5, Numbers.Parse(text, mark)!.Value.Value);
    }
}
