using System.Net;
using Operations.Incidents.Orders;
using Operations.Roads;
using Operations.Server.Field.Briefs;
using Operations.Server.Field.Maps;
using Operations.Server.Tests.Accounts;

namespace Operations.Server.Tests.Field;

public sealed class BriefTests(ServerFixture server)
{
    [Fact]
    public async Task A_job_that_another_has_done_is_left_out_and_the_way_through_it_is_kept()
    {
        var phone = await JoinAsync("crew", Ring.Blocked("r1"), Ring.Blocked("r3"));
        await phone.OrderAsync(Drive(0, 1), Clear(1), Drive(2, 3), Clear(3));
        Assert.Equal(["Clear n0: r0", "Clear n2: r2"], await StopsAsync(phone));

        await phone.Incident.ReportAsync(new { type = "RoadCleared", road = "r1" });

        Assert.Equal(["Clear n0: r0 r1 r2"], await StopsAsync(phone));
    }

    [Fact]
    public async Task A_road_that_another_crew_opens_means_waiting_and_one_that_nobody_opens_is_unsafe()
    {
        var phone = await JoinAsync("crew", Ring.Blocked("r1"), Ring.Blocked("r4"));
        await (await TestPhone.JoinNewAsync(server, phone.Incident, "other")).OrderAsync(Drive(0, 1), Clear(1));
        await phone.OrderAsync(Drive(0, 4), Clear(4));

        await phone.Incident.ReportAsync(Ring.Blocked("r2"));

        var hazards = (await phone.BriefAsync()).Hazards.Select(hazard => ($"{hazard.Road}", hazard.Unsafe, hazard.OpensAt is not null));
        Assert.Equal([("r1", false, true), ("r2", true, false), ("r4", false, true)], hazards);
    }

    [Fact]
    public async Task A_truck_with_no_gps_moves_through_its_order_by_its_reports()
    {
        var phone = await JoinAsync(
            "truck",
            new
            {
                type = "SiteReported",
                site = "yard",
                kind = "depot",
                node = "n0",
            },
            new
            {
                type = "SiteReported",
                site = "pal",
                name = "Pal",
                kind = "settlement",
                node = "n2",
            },
            new
            {
                type = "NeedReported",
                need = "w",
                site = "pal",
                commodity = "water",
                quantity = 900,
                deadline = "2040-01-01T12:00:00Z",
            }
        );
        await phone.OrderAsync(
            new PlanStep(StepKind.Load, 0, 0)
            {
                Site = "yard",
                Commodity = "water",
                Quantity = 900,
            },
            Drive(0, 2),
            new PlanStep(StepKind.Deliver, 600, 1200) { Need = "w", Quantity = 900 }
        );
        Assert.Equal(["Load n0: ", "Deliver n0: r0 r1"], await StopsAsync(phone));

        await phone.SendAsync([
            new
            {
                type = "ReliefLoaded",
                site = "yard",
                commodity = "water",
                quantity = 850,
            },
        ]);
        var delivery = Assert.Single((await phone.BriefAsync()).Order!.Stops);
        Assert.Equal(("Pal", "water", true), (delivery.Place, delivery.Commodity, delivery.Deadline is not null));

        await phone.SendAsync([
            new
            {
                type = "ReliefDelivered",
                need = "w",
                quantity = 850,
            },
        ]);
        Assert.Empty(await StopsAsync(phone));
    }

    [Fact]
    public async Task A_scout_confirms_its_tour_in_stretches()
    {
        var phone = await JoinAsync("scout", new { type = "SweepRequested" });
        await phone.OrderAsync(Drive(0, 1), Survey(1, 2), Drive(2, 3), Survey(3, 5), Drive(5, 6), Survey(6, 7), Drive(7, 8));
        Assert.Equal(["Survey n0: r0 r1 r2 r3 r4", "Survey n5: r5 r6"], await StopsAsync(phone));

        await phone.SendAsync([
            new { type = "RoadsSeen", roads = new[] { "r0", "r1", "r2", "r3", "r4" } },
            new { type = "UnitReported", node = "n5" },
        ]);

        Assert.Equal(["Survey n5: r5 r6"], await StopsAsync(phone));
    }

    [Fact]
    public async Task The_cells_of_a_brief_hold_every_road_of_its_route()
    {
        var phone = await JoinAsync("crew", Ring.Blocked("r5"));
        await phone.OrderAsync(Drive(0, 5), Clear(5));

        var cells = await Task.WhenAll(
            (await phone.BriefAsync())
                .Cells.Chunk(16)
                .Select(some => phone.Http.CallAsync<CellContent[]>(HttpMethod.Get, $"/api/field/map?cells={string.Join(',', some)}"))
        );

        Assert.Equal(
            Ring.Network.RoadIds.ToHashSet(),
            [.. cells.SelectMany(some => some).SelectMany(cell => cell.Roads).Select(road => road.Id)]
        );
        await phone.Http.GetAsync("/api/field/map?cells=1_x").IsRefusedAsync(HttpStatusCode.BadRequest, "1_x");
    }

    [Fact]
    public void Directions_name_turns_at_junctions_and_not_at_bends_or_slip_roads()
    {
        // North along High Street to a crossroads, and from there east round a bend, west, or on by a short slip road.
        var builder = new RoadNetworkBuilder();
        foreach (var (north, east) in new[] { (0, 0), (1, 0), (1, 1), (2, 1), (1, -1), (1.2, 0.1), (3, 0.1) })
        {
            builder.AddNode(new GeoPoint(north / 1000.0, east / 1000.0));
        }

        foreach (
            var (from, to, name) in new[] { (0, 1, "High"), (2, 1, "East"), (2, 3, "East"), (1, 4, "West"), (1, 5, "Slip"), (5, 6, "High") }
        )
        {
            builder.AddRoad(new Road(new NodeId(from), new NodeId(to), 10, 10) { Name = name });
        }

        var network = builder.Build();
        string Way(params int[] roads) =>
            string.Join(
                ", ",
                Directions
                    .Of(network, new NodeId(0), [.. roads.Select(road => new RoadId(road))])
                    .Select(leg => $"{leg.Turn} {leg.Name} {leg.Metres}")
            );

        Assert.Equal("Straight High 111, Right East 222", Way(0, 1, 2));
        Assert.Equal("Straight High 111, Left West 111, Back West 111, Straight East 111", Way(0, 3, 3, 1));
        Assert.Equal("Straight High 336", Way(0, 4, 5));
    }

    /// <summary>Five minutes a road.</summary>
    private static PlanStep Drive(int from, int to) =>
        new(StepKind.Drive, 300 * from, 300 * to)
        {
            From = new NodeId(from),
            To = new NodeId(to % 8),
            Roads = [.. Enumerable.Range(from, to - from).Select(road => new RoadId(road))],
        };

    private static PlanStep Survey(int from, int to) => Drive(from, to) with { Kind = StepKind.Survey };

    private static PlanStep Clear(int road) => Drive(road, road + 1) with { Kind = StepKind.Clear, Roads = null, Road = new RoadId(road) };

    private static async Task<IEnumerable<string>> StopsAsync(TestPhone phone) =>
        (await phone.BriefAsync()).Order!.Stops.Select(stop => $"{stop.Kind} {stop.From}: {string.Join(' ', stop.Roads)}");

    private async Task<TestPhone> JoinAsync(string role, params object[] reports)
    {
        var incident = await server.OpenIncidentAsync(clock: "wall", release: "review");
        await incident.ReportAsync(reports);
        return await TestPhone.JoinNewAsync(server, incident, role, role);
    }
}
