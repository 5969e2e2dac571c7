using System.Net;
using System.Net.Http.Json;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Operations.Server.Feeds;
using Operations.Server.Tests.Imports;
using static Operations.Server.Tests.Feeds.FeedServer;

namespace Operations.Server.Tests.Feeds;

public class FeedTests(ServerFixture server)
{
    [Fact]
    public async Task What_disappears_from_a_feed_reopens_only_what_that_feed_closed()
    {
        await using var agency = await StartAsync(Snapshot("Oak", 1, 2, 3));
        var (incident, feed) = await PolledIncidentAsync(agency);
        var before = await incident.ReportAsync(Ring.Blocked("r2"), Ring.Blocked("r6"));

        agency.Serve(Snapshot("Oak Street, renamed", 3, 2, 1));
        await PollAsync(incident, feed);
        Assert.Equal(before.Sequence, (await incident.SituationAsync()).Sequence);

        agency.Serve(Snapshot("Oak", 3));
        await PollAsync(incident, feed);
        Assert.Equal("r2 r3 r6", await incident.ShutRoadsAsync());

        agency.Serve(Snapshot("Oak", 1));
        Assert.Equal(1, (await PollAsync(incident, feed)).Closures);
        Assert.Equal("r1 r2 r6", await incident.ShutRoadsAsync());

        await incident.DeleteAsync($"/feeds/{feed.Id}?reopen=true");
        Assert.Equal("r2 r6", await incident.ShutRoadsAsync());
        Assert.Empty(await incident.GetAsync<FeedSummary[]>("/feeds"));
    }

    [Fact]
    public async Task A_closure_feed_that_returns_an_HTML_page_or_nothing_is_an_error_and_no_road_reopens()
    {
        await using var agency = await StartAsync(Snapshot("Oak", 1));
        var (incident, feed) = await PolledIncidentAsync(agency);
        (string Body, int Status, string Cause)[] failures =
        [
            ("<HTML><BODY>Loading</BODY></HTML>", 200, "web page"),
            ("", 200, "empty"),
            ("", 204, "204"),
            (Snapshot("Oak", 5), 503, "503"),
            ("Service unavailable", 200, "not a table"),
            ("""{"error":{"code":500},"features":[]}""", 200, "error message"),
            ("{}", 200, "not one of the formats"),
            (Snapshot("Oak", 5)[..40], 200, "incomplete"),
            (Snapshot("", [null]), 200, "no position"),
        ];

        foreach (var (index, (body, status, cause)) in failures.Index())
        {
            agency.Serve(body, status);
            var health = await PollAsync(incident, feed);
            Assert.Contains(cause, health.Error);
            Assert.Equal((index + 1, "r1"), (health.Failures, await incident.ShutRoadsAsync()));
        }

        agency.Serve(Snapshot("Oak", 1));
        Assert.Null((await PollAsync(incident, feed)).Error);
    }

    [Fact]
    public async Task A_closure_stays_while_the_answer_that_lacks_it_is_in_doubt()
    {
        await using var agency = await StartAsync(Snapshot("Oak", 1, 2));
        var (incident, feed) = await PolledIncidentAsync(agency);

        var firstPage = Snapshot("Oak", 2).Insert(1, "\"exceededTransferLimit\":true,");
        foreach (var doubtful in new[] { firstPage, Snapshot("Oak", null, 2), Snapshot("Oak", null, 2), Snapshot("Oak") })
        {
            agency.Serve(doubtful);
            Assert.NotEqual(0, (await PollAsync(incident, feed)).Kept);
            Assert.Equal("r1 r2", await incident.ShutRoadsAsync());
        }

        await AgeAsync(feed, stored =>
            stored with
            {
                Doubts = stored.Doubts with { EmptySince = stored.Doubts.EmptySince - FeedChanges.EmptyFor },
            }
        );
        await PollAsync(incident, feed);
        Assert.Equal("", await incident.ShutRoadsAsync());
    }

    [Fact]
    public async Task A_feed_that_falls_due_is_polled_once_however_many_pollers_there_are()
    {
        await using var agency = await StartAsync(Snapshot("Oak", 1));
        var (incident, feed) = await PolledIncidentAsync(agency);
        agency.Serve(Snapshot("Oak", 4));

        await AgeAsync(feed, stored => stored with { DueAt = DateTimeOffset.UnixEpoch });
        await Task.WhenAll(
            Enumerable
                .Range(0, 4)
                .Select(_ =>
                    ActivatorUtilities.CreateInstance<FeedPoller>(server.Services).PollAsync(feed.Id, evenIfNotDue: false, default)
                )
        );
        await Patience.UntilAsync(() => incident.GetAsync<FeedSummary[]>("/feeds"), feeds => feeds[0].DueAt > DateTimeOffset.UnixEpoch);
        Assert.Equal((2, "r4"), (agency.Requests, await incident.ShutRoadsAsync()));

        agency.Serve(Snapshot("Oak", 5));
        await AgeAsync(feed, stored => stored with { DueAt = DateTimeOffset.UnixEpoch });
        await Patience.UntilAsync(incident.ShutRoadsAsync, roads => roads == "r5");
    }

    [Fact]
    public async Task A_key_in_the_URL_is_not_shown_and_a_bad_feed_is_refused()
    {
        await using var agency = await StartAsync(Snapshot("Oak", 1));
        var (incident, _) = await PolledIncidentAsync(agency);

        Assert.DoesNotContain("secret", await server.Http.GetStringAsync($"{incident.Path}/feeds"));
        await server
            .Http.PostAsJsonAsync($"{incident.Path}/feeds", new { name = "B", url = agency.Url })
            .IsRefusedAsync(HttpStatusCode.Conflict, "already");
        await server
            .Http.PostAsJsonAsync($"{incident.Path}/feeds", new { name = "B", url = "closures.json" })
            .IsRefusedAsync(HttpStatusCode.BadRequest, "url");
        await server
            .Http.PostAsJsonAsync(
                $"{incident.Path}/feeds",
                new
                {
                    name = "B",
                    url = agency.Url,
                    everySeconds = 1,
                }
            )
            .IsRefusedAsync(HttpStatusCode.BadRequest, "everySeconds");
    }

    private static async Task<FeedHealth> PollAsync(TestIncident incident, FeedSummary feed) =>
        (await incident.PostAsync<FeedSummary>($"/feeds/{feed.Id}/poll", new { })).Health;

    // Polled once a day, so that nothing fetches from the port after the test has given it up.
    private async Task<(TestIncident, FeedSummary)> PolledIncidentAsync(FeedServer agency)
    {
        var incident = await server.OpenIncidentAsync(clock: "wall");
        var request = new
        {
            name = "Neighbour",
            url = agency.Url,
            everySeconds = 86_400,
        };
        return (incident, await incident.PostAsync<FeedSummary>("/feeds", request));
    }

    private async Task AgeAsync(FeedSummary feed, Func<StoredFeed, StoredFeed> change)
    {
        await using var session = server.Services.GetRequiredService<IDocumentStore>().LightweightSession();
        session.Store(change((await FeedPoller.LockAsync(session, feed.Id, wait: true, default))!));
        await session.SaveChangesAsync();
    }
}
