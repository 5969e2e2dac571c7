using System.Net;
using Operations.Server.Accounts;
using Operations.Server.Limits;
using Operations.Server.Tests.Accounts;

namespace Operations.Server.Tests.Limits;

[Collection(typeof(OnConfiguredServer))]
public sealed class LimitTests(ServerFixture server, ConfiguredServer configured)
{
    [Fact]
    public async Task A_runaway_script_is_told_when_to_retry_and_slows_nobody_else()
    {
        using var admin = ServerFixture.ClientOf(configured.Server.Url);
        using var runaway = ServerFixture.ClientOf(configured.Server.Url, (await admin.IssueTokenAsync(new Grant(Role.Feed))).Secret);
        using var other = ServerFixture.ClientOf(configured.Server.Url, (await admin.IssueTokenAsync(new Grant(Role.Feed))).Secret);

        var answers = await Task.WhenAll(
            Enumerable.Range(0, 100 * ConfiguredServer.RequestsPerSecond).Select(_ => runaway.GetAsync("/api/me"))
        );

        var refused = answers.First(answer => answer.StatusCode is HttpStatusCode.TooManyRequests);
        Assert.Equal(TimeSpan.FromSeconds(1), refused.Headers.RetryAfter?.Delta);
        await Task.FromResult(refused).IsRefusedAsync(HttpStatusCode.TooManyRequests, "Try again");
        Assert.Equal(HttpStatusCode.OK, (await other.GetAsync("/api/me")).StatusCode);
    }

    [Fact]
    public async Task A_surge_on_one_token_is_never_refused()
    {
        var incident = await server.OpenIncidentAsync();
        using var feed = server.NewClient((await server.Http.IssueTokenAsync(new Grant(Role.Feed, incident.Id))).Secret);

        await Parallel.ForAsync(0, 1500, new ParallelOptions { MaxDegreeOfParallelism = 32 }, async (_, _) =>
            await (incident with { Http = feed }).ReportAsync(Ring.Blocked("r1"))
        );

        Assert.Equal(1500, (await server.LogOfAsync(incident)).Count(entry => entry.Sender == "token:script"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_body_past_the_limit_gets_413_whether_or_not_its_length_is_declared(bool declared)
    {
        var json = $$"""{"name":"{{new string('a', (int)BodyLimit.DefaultBytes)}}"}""";
        using var request = new HttpRequestMessage(HttpMethod.Post, "/api/tokens")
        {
            Content = new StringContent(json, null, "application/json"),
            Headers = { TransferEncodingChunked = !declared, ExpectContinue = true },
        };

        await server.Http.SendAsync(request).IsRefusedAsync(HttpStatusCode.RequestEntityTooLarge, $"{BodyLimit.DefaultBytes} bytes");
    }
}
