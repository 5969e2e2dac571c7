using System.Net;
using System.Text.Json;
using Operations.Incidents.Events;
using Operations.Incidents.Situations;
using Operations.Server.Reports;
using Operations.Server.Tests.Accounts;

namespace Operations.Server.Tests.Field;

public sealed class PhoneReportTests(ServerFixture server)
{
    private static readonly TimeSpan Slack = TimeSpan.FromMinutes(2);

    [Theory]
    [InlineData("""{"type":"UnitReported","unit":"other","activity":"brokenDown"}""", "unit:")]
    [InlineData("""{"type":"UnitReported","workRate":9}""", "workRate:")]
    [InlineData("""{"type":"StockCounted","site":"yard","commodity":"water","quantity":0}""", "type:")]
    [InlineData("""{"type":"RoadCleared","roads":["r1","r6"]}""", "roads:")]
    [InlineData("""{"type":"RoadCleared","road":"r1","replaces":"desk-1"}""", "replaces:")]
    [InlineData("""{"type":"RoadBlocked","road":"r1","id":"feed-0001"}""", "id:")]
    [InlineData("""{"type":"RoadBlocked","road":"r1","photo":"another"}""", "photo:")]
    [InlineData("""{"type":"SiteReported","site":"yard","kind":"shelter"}""", "site:")]
    [InlineData("""{"type":"NeedReported","need":"w1","site":"yard","commodity":"water","quantity":0}""", "need:")]
    [InlineData("""{"type":"ReportRetracted","report":"an-import"}""", "report:")]
    [InlineData("""{"type":"RoadBlocked","road":"r99"}""", "road:")]
    public async Task What_a_phone_may_not_say_is_rejected_between_reports_that_land(string report, string cause)
    {
        var phone = await JoinAsync();

        var results = await phone.SendAsync([Ring.Blocked("r2"), JsonDocument.Parse(report).RootElement, Ring.Blocked("r3")]);

        Assert.Equal([ReportStatus.Accepted, ReportStatus.Rejected, ReportStatus.Accepted], results.Select(result => result.Status));
        Assert.StartsWith(cause, results[1].Reason, StringComparison.Ordinal);
        Assert.Equal(2, (await server.LogOfAsync(phone.Incident)).Count(entry => entry.Sender == "unit:crew"));
    }

    [Fact]
    public async Task A_phone_undoes_its_own_report_and_not_another_units()
    {
        var phone = await JoinAsync();
        var other = await TestPhone.JoinNewAsync(server, phone.Incident, "other");
        object[] undo = [new { type = "ReportRetracted", report = (await phone.SendAsync([Ring.Blocked("r2")]))[0].Id }];

        Assert.Equal(ReportStatus.Rejected, (await other.SendAsync(undo))[0].Status);
        Assert.Single((await phone.Incident.SituationAsync()).Roads);
        await phone.SendAsync(undo);
        Assert.Empty((await phone.Incident.SituationAsync()).Roads);
    }

    [Theory]
    [InlineData(21)]
    [InlineData(-5)]
    [InlineData(-490_000)]
    public async Task A_report_from_a_wrong_clock_is_flagged_and_keeps_its_true_age(int hoursOff)
    {
        var (phone, now) = (await JoinAsync(), DateTimeOffset.UtcNow);
        var clock = now.AddHours(hoursOff);
        await phone.Incident.ReportAsync(
            new
            {
                type = "RoadBlocked",
                road = "r2",
                observedAt = now.AddHours(-1),
            }
        );

        await phone.SendAsync(
            [
                new
                {
                    type = "RoadCleared",
                    road = "r2",
                    observedAt = clock.AddHours(-3),
                },
            ],
            clock
        );

        var stored = (await server.LogOfAsync(phone.Incident))[^1];
        Assert.Equal(clock.AddHours(-3), stored.SuspectObservedAt);
        Assert.Equal(now.AddHours(-3), stored.ObservedAt, Slack);
        Assert.Equal(RoadState.Blocked, Assert.Single((await phone.Incident.SituationAsync()).Roads).State);
    }

    [Fact]
    public async Task Reports_keep_their_order_though_the_clock_jumps_back_between_them()
    {
        var (phone, now) = (await JoinAsync(), DateTimeOffset.UtcNow);

        var first = await phone.SendAsync([
            Ring.Blocked("r2"),
            Ring.Blocked("r3"),
            new
            {
                type = "RoadCleared",
                road = "r2",
                observedAt = now.AddHours(-1),
            },
        ]);
        await phone.SendAsync(
            [
                new
                {
                    type = "RoadCleared",
                    road = "r3",
                    observedAt = now.AddHours(-1),
                },
            ],
            after: first[^1].Id
        );

        Assert.Empty((await phone.Incident.SituationAsync()).Roads);
    }

    [Fact]
    public async Task A_phone_does_not_drag_an_exercise_to_today()
    {
        var (incident, then) = (await server.OpenIncidentAsync(), new DateTimeOffset(2015, 4, 25, 6, 0, 0, TimeSpan.Zero));
        var phone = await TestPhone.JoinNewAsync(server, incident);
        await incident.ReportAsync(
            new
            {
                type = "RoadBlocked",
                road = "r2",
                observedAt = then,
            }
        );

        await phone.SendAsync([new { type = "RoadCleared", road = "r2" }]);

        var situation = await incident.SituationAsync();
        Assert.Equal((then, 0), (situation.AsOf, situation.Roads.Count));
    }

    [Fact]
    public async Task A_stray_position_troubles_no_dispatcher_but_a_stray_blockage_is_held()
    {
        var (phone, at) = (await JoinAsync(), new { lat = 42.6, lon = 1.6 });

        var results = await phone.SendAsync([new { type = "UnitReported", at }, new { type = "RoadBlocked", at }]);

        Assert.Equal([ReportStatus.Accepted, ReportStatus.Held], results.Select(result => result.Status));
        Assert.Single((await server.LogOfAsync(phone.Incident)).OfType<ReportHeld>());
    }

    [Fact]
    public async Task A_photo_follows_its_report_once_and_shows_only_in_that_incident()
    {
        var (phone, id, jpeg) = (await JoinAsync(), TestPhone.NewId(), new byte[] { 0xFF, 0xD8, 0xFF, 0xE0, 1, 2, 3 });
        var other = await TestPhone.JoinNewAsync(server, phone.Incident, "other");
        Task<HttpResponseMessage> PutAsync(TestPhone sender, byte[] bytes) =>
            sender.Http.SendAsync(
                new(HttpMethod.Put, $"/api/field/photos/{id}")
                {
                    Content = new ByteArrayContent(bytes) { Headers = { ContentType = new("image/jpeg") } },
                    Headers = { ExpectContinue = true },
                }
            );
        await phone.SendAsync([
            new
            {
                id,
                type = "RoadBlocked",
                road = "r2",
                photo = id,
            },
        ]);

        await PutAsync(other, jpeg).IsRefusedAsync(HttpStatusCode.NotFound, "no report");
        await PutAsync(phone, "<html>"u8.ToArray()).IsRefusedAsync(HttpStatusCode.BadRequest, "JPEG");
        await PutAsync(phone, [.. jpeg, .. new byte[500_000]]).IsRefusedAsync(HttpStatusCode.RequestEntityTooLarge, "500000");
        (await PutAsync(phone, jpeg)).EnsureSuccessStatusCode();
        (await PutAsync(phone, [.. jpeg, 4])).EnsureSuccessStatusCode();

        Assert.Equal(jpeg, await server.Http.GetByteArrayAsync($"{phone.Incident.Path}/photos/{id}"));
        await server
            .Http.GetAsync($"{(await server.OpenIncidentAsync()).Path}/photos/{id}")
            .IsRefusedAsync(HttpStatusCode.NotFound, "photo");
    }

    private async Task<TestPhone> JoinAsync() => await TestPhone.JoinNewAsync(server, await server.OpenIncidentAsync(clock: "wall"));
}
