using System.Text.Json;
using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Roads;
using Operations.Simulation.Disasters;
using Operations.Simulation.Runs;
using Operations.Simulation.Worlds;
using static Operations.Simulation.Tests.Valley;

namespace Operations.Simulation.Tests.Worlds;

public sealed class WorldTests
{
    [Fact]
    public void A_village_is_cut_off_until_the_true_work_is_done_whatever_the_estimate()
    {
        var world = Start(With([Crew], Slide(2) with { GuessFactor = 0.5 }), out var briefing);
        Order(world, "crew", Drive(0, 2), Clear(2));

        var reports = world.Advance(7200);

        Assert.Equal(30, Assert.Single(Of("RoadBlocked", briefing)).GetProperty("clearingMinutes").GetDouble());
        Assert.Equal(
            ClosedLoop.Onset.AddSeconds(3800),
            Assert.Single(Of("RoadCleared", reports)).GetProperty("observedAt").GetDateTimeOffset()
        );
        Assert.Equal(100 * 3800 / 3600.0, world.CutOff.PersonHoursBy(7200), precision: 6);
        Assert.Equal(3800, world.CutOff.LongestWaitBy(7200));
    }

    [Fact]
    public void A_hidden_blockage_stops_the_truck_that_finds_it()
    {
        var world = Start(With([Truck], Slide(2) with { PhonedInAt = 50_000 }) with { Demands = [Water(500)] }, out var briefing);
        Order(world, "truck", Load(500), Drive(0, 4), Deliver(500));

        var reports = world.Advance(7200);

        Assert.Empty(Of("RoadBlocked", briefing));
        Assert.Equal("truck", Assert.Single(Of("RoadBlocked", reports)).GetProperty("unit").GetString());
        Assert.Equal(new NodeId(2), world.Units.Single().Node);
        Assert.Equal(500, world.Goods.Owed["water"]);
    }

    [Fact]
    public void A_truck_waits_for_the_crew_and_its_lateness_is_counted()
    {
        var world = Start(With([Crew, Truck], Slide(2)) with { Demands = [Water(500, deadline: 1000)] }, out _);
        Order(world, "crew", Drive(0, 2), Clear(2));
        Order(world, "truck", Load(500), Drive(0, 4), Deliver(500));

        world.Advance(7200);

        // Open at 3800, two roads on, ten minutes to unload: an hour late.
        Assert.True(world.IsRelieved);
        Assert.Equal(2 * 500, world.LateBy(7200), precision: 6);
    }

    [Fact]
    public void A_breakdown_interrupts_the_work_and_none_of_it_is_lost()
    {
        var world = Start(With([Crew], Slide(0)) with { Breakdowns = [new Breakdown("crew", 600, 1000)] }, out _);
        Order(world, "crew", Clear(0));

        world.Advance(7200);

        Assert.Equal(4600, world.CutOff.LongestWaitBy(7200));
    }

    [Fact]
    public void A_crew_without_the_equipment_clears_nothing()
    {
        var world = Start(With([Crew], Slide(0) with { Equipment = "excavator" }), out _);
        Order(world, "crew", Clear(0));

        Assert.Empty(Of("RoadCleared", world.Advance(7200)));
    }

    [Fact]
    public void An_order_made_before_the_desk_heard_of_a_delivery_does_not_repeat_it()
    {
        var world = Start(With([Truck]) with { Demands = [Water(900)] }, out _);
        Order(world, "truck", Load(900), Drive(0, 4), Deliver(300), Deliver(600) with { Site = "elsewhere" });
        world.Advance(1100);
        Order(world, "truck", Drive(2, 4), Deliver(300));

        Assert.Single(Of("ReliefDelivered", world.Advance(7200)));
        Assert.Equal(600, world.Goods.Owed["water"]);
    }

    [Fact]
    public void A_road_that_the_user_blocks_is_real_until_the_report_is_retracted()
    {
        var world = Start(With([Truck]) with { Demands = [Water(500)] }, out _);
        var bystanders = new Bystanders(world);
        Order(world, "truck", Load(500), Drive(0, 4), Deliver(500));

        bystanders.Hear(new RoadBlocked([new RoadId(3)]) { Id = "click", ObservedAt = default });
        world.Advance(7200);
        Assert.Equal(new NodeId(3), world.Units.Single().Node);
        Assert.Single(world.CutOff.Sites);

        bystanders.Hear(new ReportRetracted("click") { Id = "undo", ObservedAt = default });
        world.Advance(7200);
        Assert.True(world.IsRelieved);
    }

    [Fact]
    public void The_radio_delays_doubles_and_reorders_reports_but_loses_none()
    {
        var agenda = new Agenda();
        var radio = new Radio(agenda, ClosedLoop.Onset, new DisasterOptions());
        for (var number = 1; number <= 300; number++)
        {
            agenda.RunUntil(number * 10);
            radio.Send("Test", new { number });
        }

        agenda.RunUntil(86_400);
        var numbers = radio.TakeArrived().ConvertAll(message => message.Report.GetProperty("number").GetInt32());

        Assert.Equal(Enumerable.Range(1, 300), numbers.Distinct().Order());
        Assert.InRange(numbers.Count, 305, 330);
        Assert.NotEqual(numbers.Distinct().Order(), numbers.Distinct());
        Assert.Equal(0, radio.Outstanding);
    }

    private static World Start(Disaster disaster, out List<Message> briefing)
    {
        var world = new World(disaster, ClosedLoop.Onset);
        briefing = world.Advance(0);
        return world;
    }

    private static void Order(World world, string unit, params PlanStep[] steps) =>
        world.Deliver(
            new OrderReleased(unit, 1, world.Radio.TimeOf(world.Agenda.Now), steps) { Id = $"order-{unit}", ObservedAt = default }
        );

    private static IEnumerable<JsonElement> Of(string type, List<Message> messages) =>
        messages.Select(message => message.Report).Where(report => report.GetProperty("type").GetString() == type);
}
