using System.Net;
using Operations.Incidents.Events;
using Operations.Roads;
using Operations.Server.Reports;
using Operations.Server.Review;
using static Operations.Tests.Support.RiverTown;

namespace Operations.Server.Tests.Desk;

public sealed class ReviewTests(ServerFixture server)
{
    [Fact]
    public async Task Swapped_zero_far_and_ambiguous_positions_wait_in_the_queue_and_the_swap_can_be_taken_once()
    {
        var incident = await server.OpenIncidentAsync(Network);
        GeoPoint[] positions = [new(At(200, 0).Lon, At(200, 0).Lat), default, At(-500, 0), At(600, -400), At(401, -200)];
        var answer = await incident.ReportAsync(
            positions.Select(at => new
            {
                type = "RoadBlocked",
                at,
                clearingMinutes = 45,
            })
        );
        var held = (await incident.GetAsync<ReviewQueue>("/review")).Held;
        Assert.All(answer.Results, result => Assert.Equal(ReportStatus.Held, result.Status));
        Assert.Equal(
            [HoldCause.Swapped, HoldCause.NoPosition, HoldCause.TooFar, HoldCause.Ambiguous, HoldCause.Ambiguous],
            held.Select(report => report.Cause)
        );

        var swap = new { report = held[0].Id, fields = new { at = held[0].Candidates[0].At } };
        await incident.PostAsync<ReportsAnswer>("/held", swap);
        await incident.SendAsync("/held", swap).IsRefusedAsync(HttpStatusCode.Conflict, "already");
        await incident
            .SendAsync("/held", new { report = held[1].Id, fields = new { at = At(-500, 0) } })
            .IsRefusedAsync(HttpStatusCode.BadRequest, "500 m");

        var road = Assert.Single((await incident.SituationAsync()).Roads);
        Assert.Equal((West, 2700), (road.Road, road.ClearingSeconds));
        Assert.Equal(4, (await incident.GetAsync<ReviewQueue>("/review")).Held.Count);
        Assert.Equal(5, (await incident.GetAsync<ReviewQueue>($"/review?sequence={answer.Sequence}")).Held.Count);
    }

    [Theory]
    [InlineData("wall")]
    [InlineData("reports")]
    public async Task A_held_clearance_that_is_placed_late_does_not_open_a_road_that_was_blocked_since(string clock)
    {
        var incident = await server.OpenIncidentAsync(Network, clock);
        await incident.ReportAsync(
            new
            {
                type = "RoadBlocked",
                road = Inbound,
                observedAt = "2026-03-01T08:00:00Z",
            }
        );
        await incident.ReportAsync(
            new
            {
                id = "cleared",
                type = "RoadCleared",
                at = At(600, -400),
            }
        );
        await incident.ReportAsync(new { type = "RoadBlocked", road = Inbound });
        await incident.PostAsync<ReportsAnswer>("/held", new { report = "cleared", fields = new { road = Inbound } });

        Assert.Single((await incident.SituationAsync()).Roads);
        Assert.Empty((await incident.GetAsync<ReviewQueue>("/review")).Held);
    }

    [Fact]
    public async Task A_phone_whose_clock_is_21_hours_ahead_is_flagged_in_the_feed_and_a_later_correct_report_holds()
    {
        var incident = await server.OpenIncidentAsync(Network, "wall");
        await incident.ReportAsync(
            new
            {
                type = "RoadCleared",
                road = West,
                observedAt = DateTimeOffset.UtcNow.AddHours(21),
            }
        );
        await incident.ReportAsync(
            new
            {
                type = "RoadBlocked",
                road = West,
                observedAt = DateTimeOffset.UtcNow,
            }
        );

        Assert.Single((await incident.SituationAsync()).Roads);
        Assert.NotNull((await incident.GetAsync<FeedEntry[]>("/events"))[1].Event.SuspectObservedAt);
    }

    [Fact]
    public async Task Two_reports_of_one_landslide_30_m_apart_are_offered_for_merging_and_become_one_blockage_with_two_sources()
    {
        var incident = await server.OpenIncidentAsync(Network);
        await incident.ReportAsync(
            new
            {
                id = "a",
                type = "RoadBlocked",
                at = At(385, 0),
            },
            new
            {
                id = "b",
                type = "RoadBlocked",
                at = At(415, 0),
            }
        );
        var pair = Assert.Single((await incident.GetAsync<ReviewQueue>("/review")).Duplicates);

        var merge = new
        {
            keep = pair.First.Road,
            other = pair.Second.Road,
            same = true,
        };
        await incident.PostAsync<ReportsAnswer>("/duplicates", merge);
        await incident.SendAsync("/duplicates", merge).IsRefusedAsync(HttpStatusCode.Conflict, "not both blocked");
        Assert.Equal(["a", "b"], Assert.Single((await incident.SituationAsync()).Roads).Reports);
    }

    [Fact]
    public async Task Adjoining_rows_of_one_import_are_not_offered_for_merging()
    {
        var incident = await server.OpenIncidentAsync(Network);
        await incident.ReportAsync(
            new[] { At(385, 0), At(415, 0) }.Select(at => new
            {
                type = "RoadBlocked",
                at,
                source = "damage layer",
            })
        );

        Assert.Equal(2, (await incident.SituationAsync()).Roads.Count);
        Assert.Empty((await incident.GetAsync<ReviewQueue>("/review")).Duplicates);
    }

    [Fact]
    public async Task The_news_leave_out_routine_work_and_say_where_a_met_need_was()
    {
        var incident = await server.OpenIncidentAsync();
        var sequence = (await incident.ReportAsync(DeskClient.WaterForTheVillage)).Sequence;
        await incident.ReportAsync(
            new
            {
                type = "ReliefLoaded",
                unit = "truck",
                site = "yard",
                commodity = "water",
                quantity = 1500,
            },
            new
            {
                type = "UnitReported",
                unit = "truck",
                activity = "underWay",
            },
            new
            {
                type = "ReliefDelivered",
                unit = "truck",
                need = "water",
                quantity = 1500,
            }
        );

        var delivery = Assert.Single(await incident.GetAsync<FeedEntry[]>($"/events?news=true&after={sequence}"));
        Assert.Equal(("village", "water"), (delivery.Place, delivery.Commodity));
    }

    [Fact]
    public async Task The_feed_is_paged_both_ways_names_its_places_and_can_leave_out_positions()
    {
        var incident = await server.OpenIncidentAsync(Network);
        await incident.ReportAsync(
            new
            {
                id = "slide",
                type = "RoadBlocked",
                road = Bridge,
            },
            new
            {
                type = "UnitReported",
                unit = "c1",
                at = At(10, 0),
            },
            new
            {
                type = "UnitReported",
                unit = "c1",
                activity = "brokenDown",
            },
            new { type = "ReportRetracted", report = "slide" }
        );
        async Task<IEnumerable<long>> PageAsync(string query) =>
            (await incident.GetAsync<FeedEntry[]>($"/events?{query}")).Select(entry => entry.Sequence);

        Assert.Equal([4, 3], await PageAsync("before=5&limit=2"));
        Assert.Equal([3, 2], await PageAsync("after=1&limit=2"));
        Assert.Equal([4], await PageAsync("unit=c1&quiet=true"));
        var slide = Assert.Single(await incident.GetAsync<FeedEntry[]>("/events?ids=slide"));
        Assert.Equal(("Pont d'Aixàs", "Pal", true), (slide.Place, slide.Near, slide.Retracted));
        Assert.False((await incident.GetAsync<FeedEntry[]>("/events?ids=slide&upTo=4"))[0].Retracted);
    }
}
