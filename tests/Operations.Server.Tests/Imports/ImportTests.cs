using System.Net;
using System.Net.Http.Json;
using Operations.Formats;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Server.Imports;
using Operations.Server.Networks;

namespace Operations.Server.Tests.Imports;

public class ImportTests(ServerFixture server)
{
    private const string Blockages = "road,cause,lat,lon\nr1,tree,,\nr2,rocks,,\n,mud,1.5,42.504\nr99,snow,,\n";

    [Fact]
    public async Task A_preview_accounts_for_every_row_and_stores_nothing()
    {
        var incident = await server.OpenIncidentAsync();

        var preview = await incident.PreviewAsync(Blockages);

        Assert.Equal(2, preview.Accepted["RoadBlocked"]);
        Assert.Contains("swapped", Assert.Single(preview.Held, row => row.Row == 4).Reason);
        Assert.Equal(5, Assert.Single(preview.Skipped).Row);
        Assert.Single(preview.Marks.Single(mark => mark.Row == 2).Lines);
        Assert.Equal(1, (await incident.SituationAsync()).Sequence);
    }

    [Fact]
    public async Task Importing_a_file_twice_changes_nothing_even_at_once_or_saved_another_way()
    {
        var incident = await server.OpenIncidentAsync(clock: "wall");
        await Task.WhenAll(incident.ImportAsync(Blockages), incident.ImportAsync(Blockages));
        var cleared = await incident.ReportAsync(new { type = "RoadCleared", road = "r1" });

        var again = await incident.ImportAsync(Blockages.Replace(',', ';').ReplaceLineEndings("\r\n"));

        Assert.Equal((3, 5, 5), (again.Duplicates, cleared.Sequence, (await incident.SituationAsync()).Sequence));
        Assert.Equal("r2", await incident.ShutRoadsAsync());
        var entry = Assert.Single(await incident.GetAsync<ImportSummary[]>("/imports"));
        Assert.Equal((3, 1, 1), (entry.Reports, entry.Held, entry.Skipped));
        Assert.Contains("r99", Assert.Single(await incident.GetAsync<SkippedRow[]>($"/imports/{entry.Id}/skipped")).Reason);
    }

    [Fact]
    public async Task Undoing_an_import_leaves_other_reports_and_lets_the_file_come_again()
    {
        var incident = await server.OpenIncidentAsync(clock: "wall");
        await incident.ReportAsync(Ring.Blocked("r2"));
        var first = await incident.ImportAsync(Blockages);

        await incident.DeleteAsync($"/imports/{first.Id}");
        Assert.Equal("r2", await incident.ShutRoadsAsync());

        await incident.ImportAsync(Blockages);
        Assert.Equal("r1 r2", await incident.ShutRoadsAsync());
        Assert.Equal(
            [(false, 1), (true, 0)],
            (await incident.GetAsync<ImportSummary[]>("/imports")).Select(entry => (entry.Undone, entry.Held))
        );
    }

    [Fact]
    public async Task Of_undated_rows_on_one_road_the_safest_holds_wherever_it_stands()
    {
        var incident = await server.OpenIncidentAsync(clock: "wall");

        await incident.ImportAsync("road,status\nr1,closed\nr1,blocked\nr2,blocked\nr2,open");

        Assert.Equal([RoadState.Closed, RoadState.Blocked], (await incident.SituationAsync()).Roads.Select(road => road.State));
    }

    [Fact]
    public async Task A_file_with_an_open_question_or_no_usable_row_is_refused()
    {
        var incident = await server.OpenIncidentAsync();

        await incident.SendAsync("road,date\nr1,03/04/2026").IsRefusedAsync(HttpStatusCode.BadRequest, "dates=dayFirst");
        await incident.SendAsync("road,cause\nr99,tree").IsRefusedAsync(HttpStatusCode.BadRequest, "Row 2");
        await incident.SendAsync("<html>Loading</html>").IsRefusedAsync(HttpStatusCode.BadRequest, "web page");
        Assert.Empty(await incident.GetAsync<ImportSummary[]>("/imports"));
    }

    [Fact]
    public async Task A_confirmed_mapping_is_remembered_for_the_next_table_with_those_headings()
    {
        var (first, second) = (await server.OpenIncidentAsync(), await server.OpenIncidentAsync());
        await first.ImportAsync(
            "Wo,Nord,Ost,Seelen\nPal,42.504,1.5,24",
            "answer=column:Wo=name&answer=column:Nord=lat&answer=column:Ost=lon&answer=column:Seelen=people"
        );

        Assert.True((await second.ImportAsync("Seelen;Wo;Nord;Ost\n7;Ars;42,496;1,5")).Remembered);
        Assert.Equal([("Ars", 7)], (await second.SituationAsync()).Sites.Select(site => (site.Id, site.People)));
    }

    [Fact]
    public async Task Sheets_name_sites_and_goods_in_their_own_words()
    {
        var incident = await server.OpenIncidentAsync();
        await incident.ReportAsync(
            new
            {
                type = "SiteReported",
                site = "s1",
                name = "Sant Julià",
                kind = "hospital",
                node = "n4",
            },
            new
            {
                type = "StockCounted",
                site = "s1",
                commodity = "Water",
                quantity = 1,
            }
        );

        await incident.ImportAsync("village,lat,lon,item,needed\nSANT JULIA,42.504,1.5,water,50");
        await incident.ImportAsync("unit,role,base\nt1,truck,sant julià");

        var situation = await incident.SituationAsync();
        Assert.Equal((SiteKind.Hospital, new NodeId(4)), (Assert.Single(situation.Sites).Kind, Assert.Single(situation.Units).Node));
        Assert.Equal([("s1", "Water")], situation.Needs.Select(need => (need.Site, need.Commodity)));
    }

    [Theory]
    [InlineData("inForce", "r0")]
    [InlineData("all", "r0 r4")]
    public async Task Closures_that_are_not_in_force_are_asked_about(string answer, string shut)
    {
        const string Feed = """
            {"incidents":[{"type":"ROAD_CLOSED","polyline":"42.504 1.5 42.5028284 1.5035355","starttime":"2020-01-01T00:00:00Z"},
                          {"type":"ROAD_CLOSED","polyline":"42.496 1.5 42.4971716 1.4964645","starttime":"2190-01-01T00:00:00Z"}]}
            """;
        var incident = await server.OpenIncidentAsync(clock: "wall");

        Assert.Contains("schedule=inForce", (await incident.PreviewAsync(Feed)).Obstacle);
        await incident.ImportAsync(Feed, $"answer=schedule={answer}");
        Assert.Equal(shut, await incident.ShutRoadsAsync());
    }

    [Fact]
    public async Task A_timeline_is_stepped_and_played_in_the_order_of_its_times()
    {
        const string Timeline =
            "road,status,date\nr3,blocked,2021-07-15 12:00\nr1,cleared,2021-07-15 10:00\nr1,blocked,2021-07-15 08:00\nr7,closed,\n";
        await (await server.OpenIncidentAsync(clock: "wall"))
            .SendAsync(Timeline, "", "timeline=true")
            .IsRefusedAsync(HttpStatusCode.Conflict, "exercise");
        var incident = await server.OpenIncidentAsync();
        var playback = $"{incident.Path}/imports/{(await incident.ImportAsync(Timeline, "timeline=true")).Id}/playback";
        Assert.Equal("r7", await incident.ShutRoadsAsync());

        await incident.Http.PostAsJsonAsync(playback, new { action = "step" });
        Assert.Equal("r1 r7", await incident.ShutRoadsAsync());
        Assert.Equal(new DateTimeOffset(2021, 7, 15, 8, 0, 0, TimeSpan.Zero), (await incident.SituationAsync()).AsOf);

        await incident.Http.PostAsJsonAsync(playback, new { action = "play", speed = 100_000 });
        await Patience.UntilAsync(
            () => incident.GetAsync<ImportSummary[]>("/imports"),
            imports => imports[0] is { Reports: 4, Timeline.Playing: false }
        );
        Assert.Equal("r3 r7", await incident.ShutRoadsAsync());
    }

    [Fact]
    public async Task The_Ahr_layer_as_both_network_and_damage_yields_a_plan()
    {
        var layer = await File.ReadAllBytesAsync(SampleData.PathOf("layers/ahr-2021-EMSR517-roads-graded.geojson"));
        var network = await TestIncident.ReadAsync<NetworkSummary>(
            server.Http.PostAsync("/api/networks?name=ahr.geojson", new ByteArrayContent(layer))
        );
        var breaks = await TestIncident.ReadAsync<NetworkBreaks>(server.Http.GetAsync($"/api/networks/{network.Id}/breaks"));
        var incident = await TestIncident.OpenAsync(server.Http, network.Id);

        var import = await TestIncident.ReadAsync<ImportPreview>(incident.SendAsync(layer));
        await incident.ImportAsync(
            """
            name,kind,lat,lon,people
            Ahrweiler,depot,50.5385,7.0885,0
            Mayschoß,village,50.5215,7.0195,900
            Dernau,village,50.5335,7.0435,1700
            """
        );
        await incident.ImportAsync("unit,role,base\ncrew,crew,Ahrweiler");
        var plan = await incident.PlanAsync((await incident.SituationAsync()).Sequence, settled: false);

        Assert.Equal(network.Parts - 1, breaks.Gaps.Count);
        Assert.Equal(699, import.Accepted.Values.Sum() + import.Held.Count);

        // The layer's 12 railway bridges are no part of the network.
        Assert.InRange(import.Held.Count, 0, 12);
        Assert.Contains(plan.Units[0].Steps, step => step.Kind == StepKind.Clear);
    }
}
