using Operations.Roads;
using static Operations.Tests.Support.RiverTown;

namespace Operations.Incidents.Tests;

public sealed class RetractionTests
{
    private readonly Incident _incident = new();

    private IEnumerable<RoadId> Shut => _incident.Now.Roads.Select(road => road.Road);

    [Fact]
    public void A_retraction_may_come_before_its_report_and_may_itself_be_retracted()
    {
        var retraction = _incident.Send("ReportRetracted", new { report = "slide" });
        _incident.Send("RoadBlocked", new { id = "slide", road = West });
        Assert.Empty(Shut);

        _incident.Send("ReportRetracted", new { report = retraction });
        Assert.Equal([West], Shut);
        Assert.True(_incident.Ledger.IsRetracted("slide", 3));
        Assert.False(_incident.Ledger.IsRetracted("slide", 4));
    }

    [Fact]
    public void Retracting_a_source_undoes_all_that_came_with_it_its_retractions_too()
    {
        var own = _incident.Send("RoadBlocked", new { road = Lane });
        _incident.Send("RoadBlocked", new { road = West, source = "import" });
        _incident.Send("ReportRetracted", new { report = own, source = "import" });
        Assert.Equal([West], Shut);

        _incident.Send("ReportRetracted", new { report = "import", source = "import" });
        Assert.Equal([Lane], Shut);
    }

    [Fact]
    public void Correcting_a_correction_does_not_bring_back_the_first_version_but_retracting_it_brings_back_the_second()
    {
        var first = _incident.Send("RoadBlocked", new { road = West });
        var second = _incident.Send("RoadBlocked", new { road = East, replaces = first });
        var third = _incident.Send("RoadBlocked", new { road = Lane, replaces = second });
        Assert.Equal([Lane], Shut);

        _incident.Send("ReportRetracted", new { report = third });
        Assert.Equal([East], Shut);
    }

    [Fact]
    public void A_correction_that_is_held_leaves_the_road_blocked_until_it_is_placed()
    {
        var first = _incident.Send("RoadBlocked", new { road = West });
        var held = _incident.Send("RoadBlocked", new { at = At(600, -400), replaces = first });
        Assert.Equal([West], Shut);
        Assert.Single(_incident.Ledger.HeldAt(3));

        _incident.Send("RoadBlocked", new { road = Inbound, replaces = held });
        Assert.Equal([Inbound], Shut);
        Assert.Empty(_incident.Ledger.HeldAt(4));
    }

    [Fact]
    public void Two_retractions_of_each_other_undo_nothing()
    {
        _incident.Send("RoadBlocked", new { road = West });
        _incident.Send("ReportRetracted", new { id = "a", report = "b" });
        _incident.Send("ReportRetracted", new { id = "b", report = "a" });

        Assert.Equal([West], Shut);
    }

    [Fact]
    public void Retracting_a_report_with_the_wrong_year_turns_the_clock_of_an_exercise_back()
    {
        var exercise = new Incident(Events.IncidentClock.Reports);
        exercise.Send("RoadBlocked", new { road = West }, 10);
        var typo = exercise.Send("RoadBlocked", new { road = East }, 600_000);
        exercise.Send("RoadCleared", new { road = West }, minutes: null);
        exercise.Send("ReportRetracted", new { report = typo }, minutes: null);
        exercise.Send("RoadBlocked", new { road = West }, 20);

        Assert.Equal((Incident.Onset.AddMinutes(20), West), (exercise.Now.AsOf, Assert.Single(exercise.Now.Roads).Road));
    }
}
