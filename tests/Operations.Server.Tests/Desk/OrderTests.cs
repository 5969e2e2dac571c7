using System.Net;
using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Planning.Releases;
using Operations.Roads;
using Operations.Server.Orders;
using Operations.Server.Review;

namespace Operations.Server.Tests.Desk;

public sealed class OrderTests(ServerFixture server)
{
    private static readonly RoadId _slide = new(1);

    [Fact]
    public async Task A_proposal_says_what_it_changes_and_gains_and_releasing_it_leaves_nothing_to_propose()
    {
        var incident = await server.OpenIncidentAsync();
        var plan = await incident.SettleAsync(DeskClient.WaterForTheVillage);
        var before = await incident.GetAsync<ProposalView>("/proposal");
        Assert.Equal((100, 1500, 0), (before.OrdersScore.Stranded, before.OrdersScore.Unmet, before.Score.Stranded));
        Assert.Equal(Job.Clear(_slide), before.Units[0].Added[0]);

        var released = await incident.ReleaseAsync(plan);
        await incident.PlanAsync(released.Sequence);
        var after = await incident.GetAsync<ProposalView>("/proposal");
        Assert.Equal(["crew", "truck"], released.Orders.Select(order => order.Unit));
        Assert.Empty(after.Units);
        Assert.Equal(after.Score, after.OrdersScore);
    }

    [Fact]
    public async Task A_truck_released_without_the_crew_that_opens_its_way_is_flagged_until_the_crew_is_too()
    {
        var incident = await server.OpenIncidentAsync();
        var plan = await incident.SettleAsync(DeskClient.WaterForTheVillage);
        Assert.Equal(["crew"], (await incident.GetAsync<ProposalView>("/proposal")).Units[1].WaitsFor);

        Assert.Equal([_slide], (await incident.ReleaseAsync(plan, "truck")).Orders[0].UnsafeRoads);
        await incident.ReleaseAsync(plan, "crew");
        Assert.All(await incident.OrdersAsync(), order => Assert.Empty(order.UnsafeRoads));
    }

    [Fact]
    public async Task A_new_blockage_flags_a_released_order_at_once_and_the_plan_from_before_it_can_no_longer_be_released()
    {
        var incident = await server.OpenIncidentAsync();
        var plan = await incident.SettleAsync(DeskClient.WaterForTheVillage);
        await incident.ReleaseAsync(plan, "crew");
        var blocked = await incident.ReportAsync(Ring.Blocked("r0"));

        Assert.Equal([new RoadId(0)], (await incident.OrdersAsync())[0].UnsafeRoads);
        await incident
            .SendAsync("/orders", new { planVersion = plan.Version, units = new[] { "truck" } })
            .IsRefusedAsync(HttpStatusCode.Conflict, "Ring Road 0");
        await incident.PlanAsync(blocked.Sequence);
        Assert.Contains(OrderChange.Unsafe, (await incident.GetAsync<ProposalView>("/proposal")).Units[0].Changes);
    }

    [Fact]
    public async Task While_fifty_phones_flush_two_dispatchers_release_one_order_and_the_stale_one_gets_409()
    {
        var incident = await server.OpenIncidentAsync();
        var plan = await incident.SettleAsync(Ring.CutOffVillage);
        var phones = Enumerable
            .Range(0, 50)
            .Select(phone =>
                incident.ReportAsync(
                    new
                    {
                        type = "RoadsSeen",
                        road = "r3",
                        unit = $"phone{phone}",
                    }
                )
            )
            .ToList();
        var answers = await Task.WhenAll(
            Enumerable.Range(0, 2).Select(_ => incident.SendAsync("/orders", new { planVersion = plan.Version }))
        );
        await Task.WhenAll(phones);

        Assert.Equal([HttpStatusCode.OK, HttpStatusCode.Conflict], answers.Select(answer => answer.StatusCode).Order());
        Assert.Equal(plan.BasedOnSequence + 51, (await incident.SituationAsync()).Sequence);
    }

    [Fact]
    public async Task A_phone_that_is_silent_for_ten_minutes_shows_its_age_and_its_new_order_as_unacknowledged()
    {
        var incident = await server.OpenIncidentAsync();
        var heard = new
        {
            type = "UnitReported",
            unit = "crew",
            node = "n0",
            observedAt = "2026-03-01T08:00:00Z",
        };
        var first = (await incident.ReleaseAsync(await incident.SettleAsync([.. Ring.CutOffVillage, heard]))).Orders[0];
        await incident.ReportAsync(
            new
            {
                type = "OrderAnswered",
                unit = "crew",
                order = first.Id,
                state = "accepted",
            }
        );
        await incident.ReleaseAsync(
            await incident.SettleAsync(
                new
                {
                    type = "RoadBlocked",
                    road = "r2",
                    observedAt = "2026-03-01T08:10:00Z",
                }
            )
        );

        var (situation, order) = (await incident.SituationAsync(), (await incident.OrdersAsync())[0]);
        Assert.Equal(TimeSpan.FromMinutes(10), situation.AsOf - situation.Units[0].HeardAt);
        Assert.Equal((OrderState.Sent, null), (order.State, order.AnsweredAt));
    }

    [Fact]
    public async Task Automatic_release_sends_each_order_once_and_another_only_when_the_work_changes()
    {
        var incident = await server.OpenIncidentAsync(release: "auto");
        await incident.ReportAsync(DeskClient.WaterForTheVillage);
        var first = await Patience.UntilAsync(incident.OrdersAsync, orders => orders.Length == 2);

        await incident.SettleAsync(
            new
            {
                type = "OrderAnswered",
                unit = "crew",
                order = first[0].Id,
                state = "accepted",
            },
            new
            {
                type = "UnitReported",
                unit = "crew",
                node = "n1",
            }
        );
        await incident.ReportAsync(
            new
            {
                type = "NeedReported",
                need = "water",
                site = "village",
                commodity = "water",
                quantity = 4000,
            }
        );
        var second = await Patience.UntilAsync(incident.OrdersAsync, orders => orders[1].Id != first[1].Id);
        await incident.SettledAsync();

        Assert.Equal(first[0].Id, second[0].Id);
        Assert.Equal(3, (await incident.GetAsync<FeedEntry[]>("/events")).Count(entry => entry.Event is OrderReleased));
    }

    [Fact]
    public async Task A_declined_job_goes_to_another_crew()
    {
        var incident = await server.OpenIncidentAsync(release: "auto");
        await incident.ReportAsync(Ring.CutOffVillage);
        var order = (await Patience.UntilAsync(incident.OrdersAsync, orders => orders.Length == 1))[0];
        await incident.ReportAsync(
            new
            {
                type = "UnitReported",
                unit = "other",
                role = "crew",
                node = "n7",
            },
            new
            {
                type = "OrderAnswered",
                unit = "crew",
                order = order.Id,
                state = "declined",
                reason = "No fuel",
            }
        );

        var orders = await Patience.UntilAsync(incident.OrdersAsync, orders => orders.Length == 2);
        Assert.Equal(
            ["other"],
            orders.Where(sent => sent.State == OrderState.Sent && sent.Steps.Any(step => step.Road == _slide)).Select(sent => sent.Unit)
        );
    }

    [Fact]
    public async Task A_closed_incident_keeps_reports_and_sends_no_orders_until_it_is_reopened()
    {
        var incident = await server.OpenIncidentAsync();
        await incident.ChangeAsync(new { closed = true });
        var plan = await incident.SettleAsync(Ring.CutOffVillage);
        await incident.SendAsync("/orders", new { planVersion = plan.Version }).IsRefusedAsync(HttpStatusCode.Conflict, "closed");

        await incident.ChangeAsync(new { closed = false });
        Assert.Single((await incident.ReleaseAsync(plan)).Orders);
    }
}
