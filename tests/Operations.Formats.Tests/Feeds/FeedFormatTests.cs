namespace Operations.Formats.Tests.Feeds;

public class FeedFormatTests
{
    private const string Line = """{"type":"LineString","coordinates":[[1.5,42.5],[1.501,42.5]]}""";

    [Fact]
    public void WZDx_gives_its_full_closures_only()
    {
        var import = Read.Reports(
            $$$"""
            {"road_event_feed_info":{},"features":[
              {"geometry":{{{Line}}},"properties":{"vehicle_impact":"all-lanes-closed","road_name":"I-25","start_date":"2026-03-01T08:00:00Z"}},
              {"geometry":{{{Line}}},"properties":{"vehicle_impact":"some-lanes-closed"}},
              {"geometry":{{{Line}}},"properties":{"vehicle_impact":"all-lanes-closed","event_status":"cancelled"}},
              {"geometry":null,"properties":{"vehicle_impact":"all-lanes-closed"}}]}
            """
        );

        Assert.Equal(["I-25"], import.Values("note"));
        Assert.Equal([new Period(new DateTimeOffset(2026, 3, 1, 8, 0, 0, TimeSpan.Zero), null)], import.Reports[0].Periods);
        Assert.Equal([(2, false), (3, false), (4, true)], import.Skipped.Select(row => (row.Row, row.Faulty)));
    }

    [Fact]
    public void Open511_closes_by_the_state_of_the_road_or_else_by_its_words()
    {
        var import = Read.Reports(
            $$$"""
            {"pagination":{"next_url":"/events?offset=4"},"events":[
              {"geography":{{{Line}}},"description":"One","roads":[{"state":"CLOSED"}]},
              {"geography":{{{Line}}},"description":"Washout. Road closed.","roads":[{"name":"A"}]},
              {"geography":{{{Line}}},"description":"Right lane closed.","roads":[{"name":"A"}]},
              {"geography":{{{Line}}},"description":"Road closed.","status":"ARCHIVED"}]}
            """
        );

        Assert.Equal([1, 2], import.Reports.Select(report => report.Row));
        Assert.True(import.Partial);
    }

    [Theory]
    [InlineData("""{"incidents":[{"type":"ROAD_CLOSED","polyline":"42.5 1.5 42.5 1.501"},{"type":"HAZARD","polyline":"1 2"}]}""")]
    [InlineData("""{"incidents":[{"incident":{"type":"ROAD_CLOSED","location":{"polyline":"42.5 1.5 42.5 1.501"}}}]}""")]
    [InlineData(
        """<incidents><incident id="1"><type>ROAD_CLOSED</type><location><polyline>42.5 1.5 42.5 1.501</polyline></location></incident></incidents>"""
    )]
    public void CIFS_gives_its_closures_with_the_longitude_first(string feed) =>
        Assert.Equal(Line, Assert.Single(Read.Reports(feed).Reports).Json["geometry"]!.ToJsonString());

    [Theory]
    [InlineData("Actual", "Alert", 1)]
    [InlineData("Test", "Alert", 0)]
    [InlineData("Actual", "Cancel", 0)]
    public void A_CAP_area_is_marked_for_survey_and_closes_nothing(string status, string action, int reports)
    {
        var import = Read.Reports(
            $"""
            <alert xmlns="urn:oasis:names:tc:emergency:cap:1.2"><status>{status}</status><msgType>{action}</msgType>
            <info><event>Flood</event><area><polygon>42.5,1.5 42.6,1.5 42.6,1.6 42.5,1.5</polygon><circle>42.5,1.5 2</circle></area></info></alert>
            """
        );

        Assert.Equal(Enumerable.Repeat("SweepRequested", reports), import.Values("type"));
        Assert.Equal(1 - reports, import.Skipped.Count);
    }

    [Fact]
    public void A_list_of_reports_keeps_its_ids_and_fields() =>
        Assert.Equal(
            """{"id":"a","type":"RoadBlocked","road":"r1"}""",
            Read.Reports("""[{"id":"a","type":"RoadBlocked","road":"r1"}]""").Only().ToJsonString()
        );

    [Theory]
    [InlineData("wzdx-colorado-2025-08-07.json", 282, "RoadClosed 33")]
    [InlineData("open511-drivebc.json", 5, "RoadClosed 1")]
    [InlineData("hxl-haiti-camps-2013_contacts-blanked.csv", 352, "shelter 352")]
    [InlineData("ushahidi-haiti-2010_text-blanked.csv", 3593, "RoadBlocked 29, RoadClosed 1")]
    [InlineData("ahr-2021-EMSR517-flood-extent.geojson", 77, "RoadClosed 36, SweepRequested 41")]
    [InlineData("../layers/ahr-2021-EMSR517-roads-graded.geojson", 4323, "RoadBlocked 386, RoadClosed 50, SweepRequested 263")]
    [InlineData("cap-australia.xml", 2, "SweepRequested 1")]
    [InlineData("cap-earthquake-iso8859-1.xml", 1, "SweepRequested 1")]
    [InlineData("chattanooga-helene/closures_2024-09-27T1720Z.geojson", 31, "RoadClosed 31")]
    [InlineData("noto-2024/damage-points.geojson", 57, "RoadBlocked 57")]
    [InlineData("noto-2024/landslides-wajima-central.geojson", 186, "RoadBlocked 186")]
    [InlineData("noto-2024/shelters-nanao_2024-01-09-1800.csv", 29, "shelter 29")]
    public void A_real_file_accounts_for_every_row(string name, int rows, string reports)
    {
        var import = Read.Sample($"reports/{name}");

        Assert.Null(import.Obstacle);
        Assert.Equal(rows, import.Reports.Count + import.Skipped.Count);
        Assert.Equal(
            reports,
            string.Join(
                ", ",
                import
                    .Reports.CountBy(report => $"{report.Json["kind"] ?? report.Json["type"]}")
                    .Select(kind => $"{kind.Key} {kind.Value}")
                    .Order()
            )
        );
    }

    [Fact]
    public void The_Ahr_grading_has_35_roads_and_15_bridges_destroyed()
    {
        var causes = Read.Sample("layers/ahr-2021-EMSR517-roads-graded.geojson").Values("cause");

        Assert.Equal((35, 15), (causes.Count(cause => cause == "destroyed road"), causes.Count(cause => cause == "destroyed bridge")));
    }

    [Fact]
    public void A_real_file_that_holds_nothing_usable_says_why()
    {
        Assert.Contains("no polygon or circle", Read.Sample("reports/cap-wcatwc-warning.xml").Obstacle);
        Assert.Contains("not a full closure", Read.Sample("reports/wzdx-spec-detour.geojson").Obstacle);
        Read.Refuses(() => Read.Sample("reports/noto-2024/restored-sections_2024-02-22_feed-returned-html.geojson"), "web page");
    }
}
