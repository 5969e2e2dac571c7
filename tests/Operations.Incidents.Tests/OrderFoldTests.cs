using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;
using static Operations.Tests.Support.RiverTown;

namespace Operations.Incidents.Tests;

public sealed class OrderFoldTests
{
    private readonly Incident _incident = new();
    private readonly string _crewsOrder;

    public OrderFoldTests()
    {
        _incident.Send(
            "UnitReported",
            new
            {
                unit = "c1",
                role = "crew",
                node = Yard,
            }
        );
        _incident.Send(
            "UnitReported",
            new
            {
                unit = "t1",
                role = "truck",
                node = Yard,
                capacityKg = 5000,
            }
        );
        _incident.Send("RoadBlocked", new { road = Bridge, clearingMinutes = 60 });
        _incident.Send(
            "NeedReported",
            new
            {
                need = "w1",
                site = "pal",
                commodity = "water",
                quantity = 800,
            }
        );
        _crewsOrder = _incident.Release("c1", 1, CrewsSteps(0));
        _incident.Release(
            "t1",
            1,
            new PlanStep(StepKind.Load, 0, 600)
            {
                Site = "yard",
                Commodity = "water",
                Quantity = 800,
            },
            new PlanStep(StepKind.Load, 600, 600)
            {
                Site = "yard",
                Commodity = "food",
                Quantity = 50,
            },
            Drive(3660, Yard, Pal, West, East, Bridge, NorthBank),
            new PlanStep(StepKind.Deliver, 3900, 4500) { Need = "w1", Quantity = 800 }
        );
    }

    private Unit Crew => _incident.Now.Units[0];

    private Order CrewsOrder => _incident.Now.Orders[0];

    private Order TrucksOrder => _incident.Now.Orders[1];

    [Fact]
    public void An_order_is_sent_seen_accepted_and_done_by_the_reports_of_a_phone_without_gps()
    {
        Assert.Equal((OrderState.Sent, null), (CrewsOrder.State, Crew.Job));

        Answer("accepted", 2);
        Answer("seen", 3);
        Assert.Equal((OrderState.Accepted, Job.Clear(Bridge)), (CrewsOrder.State, Crew.Job));

        _incident.Send("UnitReported", new { unit = "c1", activity = "working" }, 5);
        Assert.Equal((1, Quay), (CrewsOrder.NextStep, Crew.Node));

        _incident.Send("RoadCleared", new { road = Bridge, unit = "c1" }, 60);
        Assert.Equal((OrderState.Done, BridgeHead, null, UnitActivity.Available), (CrewsOrder.State, Crew.Node, Crew.Job, Crew.Activity));
    }

    [Fact]
    public void An_answer_from_a_phone_whose_clock_is_behind_still_counts()
    {
        Answer("accepted", 0.5);

        Assert.Equal(OrderState.Accepted, CrewsOrder.State);
    }

    [Fact]
    public void A_declined_order_keeps_that_job_from_that_unit_and_flags_the_truck_that_counted_on_it()
    {
        Assert.Empty(TrucksOrder.UnsafeRoads);

        var answer = Answer("declined", 2);
        Assert.Equal([new Override(answer, OverrideKind.Forbid, "tester", Job.Clear(Bridge), "c1")], _incident.Now.Overrides);
        Assert.Equal([Bridge], TrucksOrder.UnsafeRoads);
    }

    [Fact]
    public void A_new_blockage_flags_the_orders_that_still_have_it_ahead()
    {
        _incident.Send("UnitReported", new { unit = "c1", node = Fork }, 2);
        _incident.Send("RoadBlocked", new { road = West }, 3);

        Assert.Equal((1, 0), (CrewsOrder.RoadsPassed, CrewsOrder.UnsafeRoads.Count));
        Assert.Equal([West], TrucksOrder.UnsafeRoads);
    }

    [Fact]
    public void A_blockage_ahead_on_the_very_road_that_the_unit_is_on_flags_its_order()
    {
        _incident.Send("UnitReported", new { unit = "c1", at = At(700, 0) }, 2);
        _incident.Send("RoadBlocked", new { at = At(760, 0) }, 3);

        Assert.Equal((Fork, East), (Crew.Node, Assert.Single(CrewsOrder.UnsafeRoads)));
    }

    [Fact]
    public void An_order_is_unsafe_when_the_opening_that_it_counts_on_is_put_off_or_the_crew_breaks_down()
    {
        _incident.Release("c1", 2, CrewsSteps(3 * 3600));
        Assert.Equal([Bridge], TrucksOrder.UnsafeRoads);

        _incident.Release("c1", 3, CrewsSteps(0));
        Assert.Empty(TrucksOrder.UnsafeRoads);

        _incident.Send("UnitReported", new { unit = "c1", activity = "brokenDown" }, 4);
        Assert.Equal([Bridge], TrucksOrder.UnsafeRoads);
    }

    [Fact]
    public void An_order_to_clear_a_road_that_is_then_closed_is_unsafe_and_not_done()
    {
        Answer("accepted", 2);
        _incident.Send("RoadClosed", new { road = Bridge }, 3);

        Assert.Equal((OrderState.Accepted, Bridge, null), (CrewsOrder.State, Assert.Single(CrewsOrder.UnsafeRoads), Crew.Job));
    }

    [Fact]
    public void The_loads_of_one_stop_may_be_reported_in_any_order_and_a_delivery_moves_the_truck()
    {
        _incident.Send(
            "ReliefLoaded",
            new
            {
                unit = "t1",
                site = "yard",
                commodity = "food",
                quantity = 50,
            },
            5
        );
        Assert.Equal(0, TrucksOrder.NextStep);

        _incident.Send(
            "ReliefLoaded",
            new
            {
                unit = "t1",
                site = "yard",
                commodity = "water",
                quantity = 800,
            },
            10
        );
        Assert.Equal(2, TrucksOrder.NextStep);

        _incident.Send(
            "ReliefDelivered",
            new
            {
                unit = "t1",
                need = "w1",
                quantity = 500,
            },
            80
        );
        Assert.Equal((OrderState.Done, Pal), (TrucksOrder.State, _incident.Now.Units[1].Node));
    }

    [Fact]
    public void Accepted_work_stays_pinned_under_a_new_order_until_a_dispatcher_gives_it_to_another()
    {
        Answer("accepted", 2);
        _incident.Release("c1", 3, CrewsSteps(60));
        Assert.Equal((OrderState.Sent, Job.Clear(Bridge)), (CrewsOrder.State, Crew.Job));

        Decide(OverrideKind.Assign, "c2", 4);
        Assert.Null(Crew.Job);
    }

    [Fact]
    public void A_later_override_takes_the_place_of_the_one_that_it_contradicts_and_ends_with_its_job()
    {
        Decide(OverrideKind.Forbid, "c1", 2);
        Decide(OverrideKind.Pin, "c1", 3);
        Assert.Equal(OverrideKind.Pin, Assert.Single(_incident.Now.Overrides).Kind);

        _incident.Send("RoadCleared", new { road = Bridge }, 4);
        _incident.Send("RoadBlocked", new { road = Bridge }, 5);
        Assert.Empty(_incident.Now.Overrides);
    }

    private static PlanStep Drive(int start, NodeId from, NodeId to, params RoadId[] roads) =>
        new(StepKind.Drive, start, start + (60 * roads.Length))
        {
            From = from,
            To = to,
            Roads = roads,
        };

    private static PlanStep[] CrewsSteps(int start) =>
        [
            Drive(start, Yard, Quay, West, East),
            new(StepKind.Clear, start + 120, start + 3780)
            {
                Road = Bridge,
                From = Quay,
                To = BridgeHead,
            },
        ];

    private string Answer(string state, double minutes) =>
        _incident.Send(
            "OrderAnswered",
            new
            {
                unit = "c1",
                order = _crewsOrder,
                state,
            },
            minutes
        );

    private void Decide(OverrideKind kind, string unit, double minutes) =>
        _incident.Ledger.Append(
            new OverrideSet(kind, Job.Clear(Bridge), unit) { Id = $"override{minutes}", ObservedAt = Incident.Onset.AddMinutes(minutes) }
        );
}
