using System.Net;
using System.Text;
using Microsoft.Extensions.DependencyInjection;
using Operations.Incidents.Events;
using Operations.Server.Incidents;
using Operations.Server.Reports;

namespace Operations.Server.Tests.Reports;

public sealed class ReportTests(ServerFixture server)
{
    [Fact]
    public async Task One_bad_report_never_fails_its_neighbours()
    {
        var incident = await server.OpenIncidentAsync();

        var answer = await incident.ReportAsync(
            new
            {
                id = "good",
                type = "RoadBlocked",
                road = "r1",
            },
            new
            {
                id = "unknown",
                type = "RoadBlocked",
                road = "r99",
            },
            new
            {
                id = "nul",
                type = "RoadBlocked",
                road = "r2",
                note = "a\0b",
            },
            new
            {
                id = "far",
                type = "RoadBlocked",
                at = new { lat = 43.5, lon = 1.5 },
            },
            new
            {
                id = "good",
                type = "RoadBlocked",
                road = "r3",
            }
        );

        Assert.Equal(
            [
                (ReportStatus.Accepted, 2),
                (ReportStatus.Rejected, null),
                (ReportStatus.Rejected, null),
                (ReportStatus.Held, 3),
                (ReportStatus.Duplicate, (long?)2),
            ],
            answer.Results.Select(result => (result.Status, result.Sequence))
        );
        Assert.All(answer.Results.Skip(1).SkipLast(1), result => Assert.NotNull(result.Reason));
        Assert.Equal("r1", Assert.Single((await incident.SituationAsync()).Roads).Road.ToString());
    }

    [Fact]
    public async Task Fifty_senders_at_once_lose_nothing_and_no_array_is_seen_by_half()
    {
        const int Senders = 50,
            Each = 10;
        var incident = await server.OpenIncidentAsync();
        var sending = Task.WhenAll(
            Enumerable
                .Range(0, Senders)
                .Select(sender =>
                    incident.ReportAsync(
                        Enumerable
                            .Range(0, Each)
                            .Select(index => new
                            {
                                type = "StockCounted",
                                site = $"s{sender}",
                                commodity = $"c{index}",
                                quantity = 1,
                            })
                    )
                )
        );

        while (!sending.IsCompleted)
        {
            Assert.Equal(0, (await incident.SituationAsync()).Stocks.Count % Each);
        }

        var sequences = (await sending).SelectMany(answer => answer.Results).Select(result => (int)result.Sequence!);
        Assert.Equal(Enumerable.Range(2, Senders * Each), sequences.Order());
        Assert.Equal(Senders * Each, (await incident.SituationAsync()).Stocks.Count);
    }

    [Fact]
    public async Task Of_many_writers_that_saw_the_same_sequence_only_one_passes_its_check()
    {
        var incident = await LiveIncidentAsync();
        var edits = Enumerable
            .Range(0, 10)
            .Select(edit => incident.AppendAsync([Renamed($"edit{edit}", "Flood")], ledger => ledger.Sequence > 1 ? "Stale." : null))
            .ToList();

        await Assert.ThrowsAsync<RefusedException>(() => Task.WhenAll(edits));

        var winner = Assert.Single(edits, edit => edit.IsCompletedSuccessfully);
        var resent = await incident.AppendAsync([Renamed((await winner).Results[0].Id!, "Flood")], _ => "Stale.");
        Assert.Equal(ReportStatus.Duplicate, resent.Results[0].Status);
    }

    [Fact]
    public async Task An_event_that_the_database_cannot_hold_fails_no_other_in_its_commit()
    {
        var incident = await LiveIncidentAsync();

        var writes = Enumerable
            .Range(0, 20)
            .Select(index => incident.AppendAsync([Renamed($"edit{index}", index == 10 ? "\0" : "Flood")]))
            .ToList();

        await Assert.ThrowsAnyAsync<Exception>(() => Task.WhenAll(writes));
        Assert.Same(writes[10], Assert.Single(writes, write => write.IsFaulted));
        Assert.Equal(20, incident.Ledger.Sequence);
    }

    [Theory]
    [InlineData("", "cannot be read")]
    [InlineData("[{\"id\":", "cannot be read")]
    [InlineData("{\"id\":\"a\"}", "must be an array")]
    public async Task A_body_that_is_no_array_of_reports_is_refused(string body, string cause) =>
        await SendAsync(body).IsRefusedAsync(HttpStatusCode.BadRequest, cause);

    [Fact]
    public Task More_than_ten_thousand_reports_are_refused() =>
        SendAsync($"[{string.Join(',', Enumerable.Repeat("{}", 10_001))}]")
            .IsRefusedAsync(HttpStatusCode.RequestEntityTooLarge, "at most 10000");

    [Fact]
    public async Task A_byte_order_mark_does_no_harm()
    {
        var answer = await TestIncident.ReadAsync<ReportsAnswer>(
            SendAsync("\uFEFF[{\"id\":\"a\",\"type\":\"RoadCleared\",\"road\":\"r0\"}]")
        );
        Assert.Equal(ReportStatus.Accepted, answer.Results[0].Status);
    }

    private static IncidentChanged Renamed(string id, string name) => new(name) { Id = id, ObservedAt = DateTimeOffset.UtcNow };

    private async Task<LiveIncident> LiveIncidentAsync() =>
        await server.Services.GetRequiredService<IncidentStore>().GetAsync((await server.OpenIncidentAsync()).Id);

    private async Task<HttpResponseMessage> SendAsync(string body) =>
        await server.Http.PostAsync(
            $"{(await server.OpenIncidentAsync()).Path}/reports",
            new StringContent(body, Encoding.UTF8, "application/json")
        );
}
