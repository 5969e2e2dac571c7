using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using static Operations.Tests.Support.RiverTown;

namespace Operations.Incidents.Tests;

public sealed class RoadFoldTests
{
    private readonly Incident _incident = new();

    [Theory]
    [InlineData(0, 20, 40)]
    [InlineData(0, 40, 20)]
    [InlineData(20, 0, 40)]
    [InlineData(20, 40, 0)]
    [InlineData(40, 0, 20)]
    [InlineData(40, 20, 0)]
    public void Blocked_then_cleared_then_blocked_is_blocked_in_every_order_of_arrival(params int[] minutes)
    {
        Array.ForEach(minutes, minute => _incident.Send(minute == 20 ? "RoadCleared" : "RoadBlocked", new { road = West }, minute));

        Assert.Equal(RoadState.Blocked, Assert.Single(_incident.Now.Roads).State);
    }

    [Theory]
    [InlineData("RoadBlocked", "RoadCleared", RoadState.Blocked)]
    [InlineData("RoadCleared", "RoadBlocked", RoadState.Blocked)]
    [InlineData("RoadClosed", "RoadBlocked", RoadState.Closed)]
    public void Of_two_reports_in_the_same_second_the_safer_holds(string first, string second, RoadState state)
    {
        _incident.Send(first, new { road = West });
        _incident.Send(second, new { road = West });

        Assert.Equal(state, Assert.Single(_incident.Now.Roads).State);
    }

    [Fact]
    public void A_new_estimate_keeps_the_cause_and_the_equipment()
    {
        var first = _incident.Send(
            "RoadBlocked",
            new
            {
                road = West,
                cause = "Landslide",
                equipment = "excavator",
            }
        );
        Assert.Equal((4 * 3600, true), (_incident.Now.Roads[0].ClearingSeconds, _incident.Now.Roads[0].Guessed));

        var second = _incident.Send("RoadBlocked", new { road = West, clearingMinutes = 50 }, 10);
        var road = _incident.Now.Roads[0];
        Assert.Equal((3000, "Landslide", "excavator", null), (road.ClearingSeconds, road.Cause, road.Equipment, road.Guessed));
        Assert.Equal([first, second], road.Reports);
    }

    [Fact]
    public void A_tree_on_a_power_line_waits_for_the_utility()
    {
        _incident.Send("RoadBlocked", new { road = West, cause = "tree on power line" });

        Assert.Equal(3 * 3600, _incident.At(60).Roads[0].EarliestStartSeconds);
        Assert.Null(_incident.At(300).Roads[0].EarliestStartSeconds);
    }

    [Fact]
    public void Work_burns_down_at_the_rate_of_the_crew_is_kept_over_a_break_and_never_reaches_zero_unreported()
    {
        _incident.Send("RoadBlocked", new { road = West, clearingMinutes = 100 });
        _incident.Send(
            "UnitReported",
            new
            {
                unit = "c1",
                role = "crew",
                node = Yard,
                workRate = 2,
                activity = "working",
                job = Job.Clear(West),
            },
            10
        );
        Assert.Equal(80 * 60, _incident.At(20).Roads[0].ClearingSeconds);

        _incident.Send("UnitReported", new { unit = "c1", activity = "onBreak" }, 30);
        Assert.Equal((60 * 60, 10 * 60), (_incident.At(50).Roads[0].ClearingSeconds, _incident.At(50).Units[0].AvailableSeconds));

        _incident.Send("UnitReported", new { unit = "c1", activity = "working" }, 60);
        Assert.Equal(10 * 60, _incident.At(500).Roads[0].ClearingSeconds);

        _incident.Send("RoadBlocked", new { road = West, clearingMinutes = 40 }, 500);
        Assert.Equal((30 * 60, Job.Clear(West)), (_incident.At(505).Roads[0].ClearingSeconds, _incident.At(505).Units[0].Job));

        _incident.Send("RoadCleared", new { road = West }, 520);
        _incident.Send("RoadBlocked", new { road = West, clearingMinutes = 90 }, 530);
        Assert.Equal((90 * 60, null), (_incident.At(600).Roads[0].ClearingSeconds, _incident.At(600).Units[0].Job));
    }

    [Fact]
    public void Debris_appears_when_the_road_is_cleared_and_moves_with_the_hauler()
    {
        _incident.Send(
            "UnitReported",
            new
            {
                unit = "h1",
                role = "hauler",
                node = Yard,
                capacityCubicMetres = 10,
            }
        );
        _incident.Send("RoadBlocked", new { road = West, debrisCubicMetres = 25 });
        Assert.Empty(_incident.Now.Debris);

        _incident.Send("RoadCleared", new { road = West }, 1);
        _incident.Send("RoadCleared", new { road = West }, 2);
        _incident.Send(
            "DebrisHauled",
            new
            {
                unit = "h1",
                road = West,
                cubicMetres = 10,
            },
            3
        );
        Assert.Equal((15, 10), (_incident.Now.Debris[0].CubicMetres, _incident.Now.Units[0].DebrisCubicMetres));

        _incident.Send(
            "DebrisHauled",
            new
            {
                unit = "h1",
                site = "dump",
                cubicMetres = 10,
            },
            4
        );
        Assert.Equal(0, _incident.Now.Units[0].DebrisCubicMetres);
    }

    [Fact]
    public void A_sweep_asks_only_for_roads_that_nobody_has_seen_or_reported()
    {
        _incident.Send("RoadBlocked", new { road = East });
        _incident.Send("SweepRequested", new { roads = new[] { West, East, Lane } });
        _incident.Send("RoadsSeen", new { roads = new[] { West, East } }, 5);

        Assert.Equal([West, East], _incident.Now.Coverage.Seen);
        Assert.Equal([Lane], _incident.Now.Coverage.ToSurvey);
        Assert.Single(_incident.Now.Roads);
    }

    [Fact]
    public void One_landslide_reported_twice_on_one_road_is_one_blockage_with_two_sources()
    {
        _incident.Send("RoadBlocked", new { at = At(200, 0), clearingMinutes = 60 });
        _incident.Send("RoadBlocked", new { at = At(230, 0), clearingMinutes = 60 }, 2);

        var road = Assert.Single(_incident.Now.Roads);
        Assert.Equal((3600, 2), (road.ClearingSeconds, road.Reports.Count));
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 2)]
    public void One_landslide_reported_on_two_roads_30_m_apart_is_offered_for_merging_until_judged(bool same, int blockages)
    {
        _incident.Send("RoadBlocked", new { at = At(385, 0), clearingMinutes = 60 });
        _incident.Send("RoadBlocked", new { at = At(415, 0), clearingMinutes = 90 }, 2);
        Assert.Equal(30, Assert.Single(Duplicates.In(_incident.Now)).Metres);

        _incident.Ledger.Append(new DuplicateJudged(West, East, same) { Id = "verdict", ObservedAt = Incident.Onset.AddMinutes(5) });
        Assert.Empty(Duplicates.In(_incident.Now));
        Assert.Equal((blockages, same ? 5400 : 3600), (_incident.Now.Roads.Count, _incident.Now.Roads[0].ClearingSeconds));
    }
}
