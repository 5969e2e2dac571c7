using System.Text.Json;
using Operations.Incidents.Events;
using static Operations.Tests.Support.RiverTown;

namespace Operations.Incidents.Tests;

public sealed class IntakeTests
{
    private readonly Incident _incident = new();

    [Theory]
    [InlineData("""[]""", "report")]
    [InlineData("""{"type":"RoadCleared","road":"r0"}""", "id")]
    [InlineData("""{"id":7,"type":"RoadCleared","road":"r0"}""", "id")]
    [InlineData("""{"id":"a","type":"OrderReleased"}""", "type")]
    [InlineData("""{"id":"a","type":"RoadBlocked"}""", "road")]
    [InlineData("""{"id":"a","type":"RoadBlocked","road":"r999"}""", "road")]
    [InlineData("""{"id":"a","type":"RoadBlocked","road":"r0","clearingMinutes":-1}""", "clearingMinutes")]
    [InlineData("""{"id":"a","type":"RoadBlocked","road":"r0","clearingMinutes":1e12}""", "clearingMinutes")]
    [InlineData("""{"id":"a","type":"RoadBlocked","road":"r0","clearingMinutes":"90"}""", "clearingMinutes")]
    [InlineData("""{"id":"a","type":"RoadBlocked","road":"r0","observedAt":"01/03/2026"}""", "observedAt")]
    [InlineData("""{"id":"a","type":"RoadBlocked","road":"r0","note":"a\u0000b"}""", "note")]
    [InlineData("""{"id":"a","type":"RoadBlocked","road":"r0","note":"\ud800"}""", "note")]
    [InlineData("""{"id":"a","type":"RoadBlocked","at":{"lat":0,"lon":0},"extra":1e-999999}""", "extra")]
    [InlineData("""{"id":"a","type":"RoadBlocked","at":{"lat":95,"lon":100}}""", "at")]
    [InlineData("""{"id":"a","type":"RoadBlocked","at":[1.5,42.5]}""", "at")]
    [InlineData(
        """{"id":"a","type":"RoadClosed","geometry":{"type":"Polygon","coordinates":[[[1,42],[2,42],[2,43],[1,43]]]}}""",
        "geometry"
    )]
    [InlineData("""{"id":"a","type":"RoadClosed","geometry":{"type":"LineString","coordinates":[[1,42],[90,42]]}}""", "geometry")]
    [InlineData("""{"id":"a","type":"RoadClosed","geometry":{"type":"Point","coordinates":[533000,4700000]}}""", "geometry")]
    [InlineData("""{"id":"a","type":"RoadClosed","geometry":"here"}""", "geometry")]
    [InlineData("""{"id":"a","type":"SiteReported","site":"s","kind":"castle","node":"n0"}""", "kind")]
    [InlineData("""{"id":"a","type":"SiteReported","site":"s","kind":"depot","node":"n99"}""", "node")]
    [InlineData("""{"id":"a","type":"NeedReported","need":"w","site":"s","commodity":"water"}""", "quantity")]
    [InlineData("""{"id":"a","type":"NeedReported","need":"w","site":"s","commodity":"water","quantity":1,"priority":2.5}""", "priority")]
    [InlineData(
        """{"id":"a","type":"NeedReported","need":"w","site":"s","commodity":"water","quantity":1,"deadline":"9999-12-31"}""",
        "deadline"
    )]
    [InlineData("""{"id":"a","type":"UnitReported","unit":"c","equipment":"saw"}""", "equipment")]
    [InlineData("""{"id":"a","type":"UnitReported","unit":"c","workRate":0}""", "workRate")]
    [InlineData("""{"id":"a","type":"UnitReported","unit":"c","job":{"kind":"clear","subject":"r99"}}""", "job.subject")]
    [InlineData("""{"id":"a","type":"OrderAnswered","unit":"c","order":"o","state":"sent"}""", "state")]
    [InlineData("""{"id":"a","type":"ReportRetracted","report":"a"}""", "report")]
    public void A_malformed_report_is_rejected_with_the_field_at_fault(string json, string field)
    {
        var result = _incident.Read(json);

        Assert.Null(result.Event);
        Assert.StartsWith($"{field}:", result.Reason);
    }

    [Theory]
    [InlineData("2026-03-01T08:30:00Z")]
    [InlineData("2026-03-01T09:30:00+01:00")]
    [InlineData("2026-03-01T09:30:00+0100")]
    [InlineData("2026-03-01T03:30:00-05")]
    [InlineData("2026-03-01t08:30:00.000000000z")]
    [InlineData("2026-03-01 09:30")]
    [InlineData("20260301T083000Z")]
    public void Every_usual_way_to_write_a_time_gives_the_same_moment(string observedAt)
    {
        var result = new Incident(zone: "Europe/Andorra").Read("RoadCleared", new { road = West, observedAt });

        Assert.Equal(Incident.Onset.AddMinutes(30), result.Event?.ObservedAt);
    }

    [Theory]
    [InlineData("2026-11-01T01:30:00", "comes twice in America/New_York, at offsets -04:00 and -05:00")]
    [InlineData("2026-03-08T02:30:00", "does not exist in America/New_York")]
    public void A_local_time_that_the_clocks_repeat_or_skip_is_held_and_named(string observedAt, string reason)
    {
        var held = Assert.IsType<ReportHeld>(
            new Incident(zone: "America/New_York").Read("RoadBlocked", new { road = West, observedAt }).Event
        );

        Assert.Equal(HoldCause.AmbiguousTime, held.Cause);
        Assert.Contains(reason, held.Reason);
    }

    [Theory]
    [InlineData("2026-03-12T05:00:00Z")]
    [InlineData("1970-01-01T00:00:05Z")]
    [InlineData("0001-01-01T00:00:00")]
    public void A_phone_whose_clock_is_21_hours_ahead_or_in_1970_is_flagged_and_cannot_outvote_a_later_report(string observedAt)
    {
        var wrong = _incident.Read(
            "RoadCleared",
            new
            {
                id = "phone",
                road = West,
                observedAt,
            }
        );
        _incident.Ledger.Append(wrong.Event!);
        _incident.ReceivedAt += TimeSpan.FromMinutes(5);
        _incident.Send("RoadBlocked", new { road = West, observedAt = _incident.ReceivedAt });

        Assert.NotNull(wrong.Event!.SuspectObservedAt);
        Assert.Equal(wrong.Event.ReceivedAt, wrong.Event.ObservedAt);
        Assert.Contains("clock", wrong.Reason);
        Assert.Single(_incident.Now.Roads);
    }

    [Fact]
    public void An_exercise_may_be_set_months_from_the_wall_clock_and_an_undated_report_does_not_move_its_clock()
    {
        var exercise = new Incident(IncidentClock.Reports);
        exercise.Send("RoadBlocked", new { road = East }, minutes: null);
        exercise.Send("RoadBlocked", new { road = West }, minutes: 200_000);
        exercise.Send("RoadCleared", new { road = East }, minutes: -50_000);
        exercise.Send("RoadCleared", new { road = West }, minutes: null);

        Assert.Equal(Incident.Onset.AddMinutes(200_000), exercise.Now.AsOf);
        Assert.Empty(exercise.Now.Roads);
    }

    [Fact]
    public void Every_event_that_the_intake_gives_survives_storage()
    {
        IncidentEvent?[] events =
        [
            _incident
                .Read(
                    "RoadBlocked",
                    new
                    {
                        at = At(100, 5),
                        cause = "tree",
                        unit = "c1",
                        photo = "p1",
                        source = "feed",
                    }
                )
                .Event,
            _incident.Read("RoadBlocked", new { at = At(600, -400) }).Event,
            _incident
                .Read(
                    "UnitReported",
                    new
                    {
                        unit = "c1",
                        at = At(395, 5),
                        activity = "underWay",
                        job = new { kind = "clear", subject = "r1" },
                    }
                )
                .Event,
            _incident
                .Read(
                    "SiteReported",
                    new
                    {
                        site = "pal",
                        kind = "settlement",
                        at = At(520, 90),
                    }
                )
                .Event,
            _incident.Read("SweepRequested", new { classes = new[] { "track" } }).Event,
        ];
        var stored = JsonSerializer.Serialize(events, OpsJson.Options);

        Assert.All(events, Assert.NotNull);
        Assert.Equal(
            stored,
            JsonSerializer.Serialize(JsonSerializer.Deserialize<IncidentEvent[]>(stored, OpsJson.Options), OpsJson.Options)
        );
    }
}
