using Operations.Incidents.Events;
using Operations.Roads;
using static Operations.Tests.Support.RiverTown;

namespace Operations.Incidents.Tests;

public sealed class SnappingTests
{
    private readonly Incident _incident = new();

    private NodeId CrewNode => _incident.Now.Units[0].Node;

    [Fact]
    public void Swapped_latitude_and_longitude_are_held_with_the_swap_offered()
    {
        var held = Held(new GeoPoint(At(200, 0).Lon, At(200, 0).Lat));

        Assert.Equal(HoldCause.Swapped, held.Cause);
        Assert.Equal((West, true), (held.Candidates[0].Road, held.Candidates[0].Swapped));
    }

    [Fact]
    public void The_position_zero_zero_is_held() => Assert.Equal(HoldCause.NoPosition, Held(default).Cause);

    [Fact]
    public void A_point_500_m_from_any_road_is_held_with_its_distance_and_candidates()
    {
        var held = Held(At(-500, 0));

        Assert.Contains("500 m", held.Reason);
        Assert.Equal((HoldCause.TooFar, West), (held.Cause, held.Candidates[0].Road));
    }

    [Theory]
    [InlineData(600, -401, 6, 7)]
    [InlineData(402, -206, 5, 8)]
    public void A_point_between_two_carriageways_or_under_a_bridge_is_held_with_both(double east, double north, int first, int second)
    {
        var held = Held(At(east, north));

        Assert.Equal(HoldCause.Ambiguous, held.Cause);
        Assert.Equal([first, second], held.Candidates.Take(2).Select(candidate => candidate.Road.Index));
    }

    [Fact]
    public void A_blockage_in_the_middle_of_a_junction_is_held() => Assert.Equal(HoldCause.Ambiguous, Held(At(400, 0)).Cause);

    [Theory]
    [InlineData(600, -406, 6)]
    [InlineData(390, 12, 0)]
    [InlineData(398, 0, 0)]
    [InlineData(800, 100, 3)]
    public void A_point_on_one_carriageway_beside_a_junction_or_where_a_road_merely_goes_on_is_taken(double east, double north, int road) =>
        Assert.Equal(
            [new RoadId(road)],
            Assert.IsType<RoadBlocked>(_incident.Read("RoadBlocked", new { at = At(east, north) }).Event).Roads
        );

    [Fact]
    public void A_village_behind_a_blocked_bridge_stays_on_its_own_bank_though_an_open_road_is_80_m_away()
    {
        _incident.Send("RoadBlocked", new { roads = new[] { Bridge, NorthBank } });
        _incident.Send(
            "SiteReported",
            new
            {
                site = "pal",
                kind = "settlement",
                at = At(520, 80),
            }
        );

        Assert.Equal(Pal, _incident.Now.Sites[0].Node);
    }

    [Fact]
    public void A_village_on_a_blocked_road_takes_the_end_on_its_own_side_of_the_landslide()
    {
        _incident.Send(
            "SiteReported",
            new
            {
                site = "farm",
                kind = "settlement",
                at = At(950, 10),
            }
        );
        Assert.Equal(Quay, _incident.Now.Sites[0].Node);

        _incident.Send("RoadBlocked", new { at = At(880, 0) });
        Assert.Equal(End, _incident.Now.Sites[0].Node);
    }

    [Theory]
    [InlineData(400, 0)]
    [InlineData(600, -400)]
    public void A_fix_at_a_junction_or_between_carriageways_is_never_held(double east, double north) =>
        Assert.IsType<UnitReported>(_incident.Read("UnitReported", new { unit = "c1", at = At(east, north) }).Event);

    [Fact]
    public void A_call_for_help_far_from_any_road_is_not_held()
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
                unit = "c1",
                activity = "needsHelp",
                at = At(-900, 0),
            },
            1
        );

        Assert.Equal((false, Yard, At(-900, 0)), (_incident.Now.Units[0].InService, CrewNode, _incident.Now.Units[0].At));
    }

    [Theory]
    [InlineData(800, 70)]
    [InlineData(780, 104)]
    public void A_fix_on_or_just_past_a_blocked_bridge_does_not_carry_the_crew_over(double east, double north)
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
        _incident.Send("RoadBlocked", new { road = Bridge });
        _incident.Send("UnitReported", new { unit = "c1", at = At(east, north) }, 5);

        Assert.Equal(Quay, CrewNode);
    }

    [Fact]
    public void A_crew_that_reports_the_blockage_in_front_of_it_is_still_on_the_near_side()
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
        _incident.Send("UnitReported", new { unit = "c1", at = At(690, 2) }, 1);
        _incident.Send("UnitReported", new { unit = "c1", at = At(700, 2) }, 2);
        Assert.Equal(Quay, CrewNode);

        _incident.Send("RoadBlocked", new { at = At(695, 1) }, 3);
        Assert.Equal(Fork, CrewNode);
    }

    [Fact]
    public void A_drawn_area_closes_its_roads_and_one_drawn_with_swapped_axes_is_held()
    {
        GeoPoint[] corners = [At(700, 20), At(900, 20), At(900, 200), At(700, 200), At(700, 20)];
        IncidentEvent? Closing(Func<GeoPoint, double[]> position) =>
            _incident
                .Read("RoadClosed", new { geometry = new { type = "Polygon", coordinates = new[] { corners.Select(position) } } })
                .Event;

        Assert.Equal([Bridge, NorthBank], Assert.IsType<RoadClosed>(Closing(corner => [corner.Lon, corner.Lat])).Roads);
        Assert.Equal(HoldCause.Swapped, Assert.IsType<ReportHeld>(Closing(corner => [corner.Lat, corner.Lon])).Cause);
    }

    [Fact]
    public void The_two_ends_of_a_stretch_take_the_roads_between_them_when_asked()
    {
        var geometry = new
        {
            type = "MultiPoint",
            coordinates = new[] { At(100, 0), At(600, 100) }.Select(end => new[] { end.Lon, end.Lat }),
        };
        IReadOnlyList<RoadId> Closed(bool between) =>
            Assert.IsType<RoadClosed>(_incident.Read("RoadClosed", new { geometry, between }).Event).Roads;

        Assert.Equal([West, NorthBank], Closed(between: false));
        Assert.Equal([West, East, Bridge, NorthBank], Closed(between: true));
    }

    private ReportHeld Held(GeoPoint at) => Assert.IsType<ReportHeld>(_incident.Read("RoadBlocked", new { at }).Event);
}
