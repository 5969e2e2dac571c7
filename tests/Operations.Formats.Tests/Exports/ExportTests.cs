using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using ClosedXML.Excel;
using Operations.Formats.Exports;
using Operations.Formats.Placing;
using Operations.Incidents.Events;
using Operations.Incidents.Intake;
using Operations.Incidents.Ledger;
using Operations.Incidents.Orders;
using Operations.Planning.Plans;
using Operations.Roads;

namespace Operations.Formats.Tests.Exports;

public class ExportTests
{
    private const string Formula = "=SUM(1,2); \"x\"";

    private static readonly DateTimeOffset Now = new(2026, 3, 1, 11, 0, 0, TimeSpan.Zero);

    [Theory]
    [InlineData("situation.csv")]
    [InlineData("situation.xlsx")]
    [InlineData("situation.geojson")]
    public void A_position_in_Santiago_and_a_note_that_starts_with_an_equals_sign_survive_export_and_import(string name)
    {
        var (before, ledger) = (Incident(), EmptyLedger());
        var placed = new ImportPlacer(ledger, "test", Now).Place(
            Read.Reports(Exporter.Write(name, before).Bytes),
            ImportUse.Reports,
            Answers.Parse([])
        );
        ledger.Append([.. placed.Rows.Select(row => row.Event)]);

        Assert.Null(placed.Obstacle);
        Assert.Empty(placed.Skipped);
        var site = placed.Rows.Select(row => row.Event).OfType<SiteReported>().Single();
        Assert.Equal((new GeoPoint(-33.45, -70.66), Formula, "'-Plaza"), (site.At, site.Note, site.Name));
        Assert.Equal(
            Exporter.Write("situation.csv", before).Bytes,
            Exporter.Write("situation.csv", before with { Ledger = ledger, Situation = ledger.Current(Now) }).Bytes
        );
    }

    [Fact]
    public void In_a_spreadsheet_numbers_stay_numbers_and_text_never_becomes_a_formula()
    {
        Assert.Contains(",-33.45,-70.66,", TextOf("situation.csv"));
        Assert.Contains(",\"'=SUM(1,2); \"\"x\"\"\"", TextOf("situation.csv"));

        using var book = new XLWorkbook(new MemoryStream(Exporter.Write("situation.xlsx", Incident()).Bytes));
        Assert.DoesNotContain(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
        Assert.Equal(
            (-33.45, Formula),
            (book.Worksheet("Sites").Cell("F2").Value.GetNumber(), book.Worksheet("Sites").Cell("H2").Value.GetText())
        );
    }

    [Fact]
    public void A_plan_has_local_times_and_lines_in_the_direction_driven()
    {
        Assert.Contains("crew,1,drive,2026-03-01T08:00:00-03:00,2026-03-01T08:01:00-03:00,Alameda", TextOf("plan.csv"));

        var line = JsonDocument
            .Parse(TextOf("plan.geojson"))
            .RootElement.GetProperty("features")[0]
            .GetProperty("geometry")
            .GetProperty("coordinates");
        Assert.Equal([-70.656, -70.658], line.EnumerateArray().Select(point => point[0].GetDouble()));

        var gpx = XElement.Parse(TextOf("plan.gpx"));
        Assert.Equal(
            ["-70.656", "-70.658", "-70.66"],
            gpx.Descendants(gpx.Name.Namespace + "trkpt").Select(point => point.Attribute("lon")!.Value)
        );
        Assert.Equal("crew 1: clear Alameda", gpx.Element(gpx.Name.Namespace + "wpt")!.Element(gpx.Name.Namespace + "name")!.Value);
    }

    [Theory]
    [InlineData("closures.wzdx.geojson", 2)]
    [InlineData("closures.cifs.json", 1)]
    [InlineData("closures.cifs.xml", 1)]
    public void A_neighbour_reads_the_closures_back_onto_the_same_road_without_the_notes(string name, int events)
    {
        var placed = new ImportPlacer(EmptyLedger(), "test", Now).Place(Read.Reports(TextOf(name)), ImportUse.Snapshot, Answers.Parse([]));

        Assert.Equal(Enumerable.Repeat(new RoadId(0), events), placed.Rows.SelectMany(row => Assert.IsType<RoadClosed>(row.Event).Roads));
        Assert.DoesNotContain("private", TextOf(name));
    }

    [Fact]
    public void A_road_id_from_another_network_gives_way_to_the_position()
    {
        var placed = new ImportPlacer(EmptyLedger(), "test", Now).Place(
            Read.Reports("road id,lat,lon\nr0,-33.45,-70.657"),
            ImportUse.Reports,
            Answers.Parse([])
        );

        Assert.Equal([new RoadId(1)], Assert.IsType<RoadBlocked>(Assert.Single(placed.Rows).Event).Roads);
    }

    private static string TextOf(string name) => Encoding.UTF8.GetString(Exporter.Write(name, Incident()).Bytes);

    private static IncidentLedger EmptyLedger()
    {
        var builder = new RoadNetworkBuilder();
        var nodes = new[] { -70.66, -70.658, -70.656 }.Select(lon => builder.AddNode(new GeoPoint(-33.45, lon))).ToArray();
        builder.AddRoad(new Road(nodes[0], nodes[1], 60, 60) { Name = "Alameda" });
        builder.AddRoad(new Road(nodes[1], nodes[2], 60, 60) { Name = "Alameda" });
        var ledger = new IncidentLedger(builder.Build());
        ledger.Append(new IncidentOpened("Quake", "network", "America/Santiago") { Id = "opened", ObservedAt = Now });
        return ledger;
    }

    private static ExportInput Incident()
    {
        var ledger = EmptyLedger();
        var intake = new ReportIntake(ledger.Network, (IncidentOpened)ledger[1]);
        object[] reports =
        [
            new
            {
                id = "1",
                type = "SiteReported",
                site = "plaza",
                name = "'-Plaza",
                kind = "depot",
                people = 12,
                at = new { lat = -33.45, lon = -70.66 },
                note = Formula,
            },
            new
            {
                id = "2",
                type = "RoadBlocked",
                road = "r0",
                clearingMinutes = 90,
                cause = "rubble",
                equipment = "loader",
                note = "private",
            },
            new
            {
                id = "3",
                type = "NeedReported",
                need = "w1",
                site = "plaza",
                commodity = "water",
                quantity = 1.125,
                deadline = "2026-03-02T18:00:00",
                priority = 4,
            },
            new
            {
                id = "4",
                type = "StockCounted",
                site = "plaza",
                commodity = "water",
                quantity = 9000,
            },
            new
            {
                id = "5",
                type = "UnitReported",
                unit = "crew",
                role = "crew",
                node = "n2",
                equipment = new[] { "loader", "saw" },
                leader = "@ana",
            },
        ];
        ledger.Append([.. reports.Select(report => intake.Read(JsonSerializer.SerializeToElement(report), "test", Now).Event!)]);
        PlanStep[] steps =
        [
            new(StepKind.Drive, 0, 60)
            {
                From = new NodeId(2),
                To = new NodeId(1),
                Roads = [new RoadId(1)],
            },
            new(StepKind.Clear, 60, 5520)
            {
                From = new NodeId(1),
                To = new NodeId(0),
                Road = new RoadId(0),
            },
        ];
        var plan = new Plan
        {
            Version = 1,
            BasedOnSequence = 6,
            AsOf = Now,
            Settled = true,
            Score = new Score(0, 0, 0, 0, 0),
            Units = [new UnitPlan("crew", steps)],
        };
        return new ExportInput("incident", ledger, ledger.Current(Now), plan);
    }
}
