using System.Net;
using Microsoft.AspNetCore.Http;
using Operations.Roads;
using Operations.Server.Feeds;

namespace Operations.Server.Tests.Feeds;

public class FeedFetcherTests
{
    private static readonly FeedFetcher Patient = new(Patience.Limit, 1 << 20);

    [Fact]
    public async Task An_answer_that_stalls_is_given_up()
    {
        await using var agency = await FeedServer.StartAsync();
        agency.Answer = async context =>
        {
            await context.Response.WriteAsync("{");
            await Task.Delay(Patience.Limit, context.RequestAborted);
        };

        await AssertFailsAsync(new FeedFetcher(TimeSpan.FromMilliseconds(200), 1 << 20), agency, "did not finish");
    }

    [Fact]
    public async Task An_answer_past_the_size_limit_is_given_up()
    {
        await using var agency = await FeedServer.StartAsync(new string(' ', 2 << 20));

        await AssertFailsAsync(Patient, agency, "larger than 1 MB");
    }

    [Fact]
    public async Task A_redirect_is_followed_but_not_for_ever()
    {
        await using var agency = await FeedServer.StartAsync();
        agency.Answer = context => context.Request.Path == "/moved" ? context.Response.WriteAsync("here") : Redirect(context, "/moved");
        Assert.Equal("here"u8.ToArray(), (await Patient.FetchAsync(agency.Url, default)).ToArray());

        agency.Answer = context => Redirect(context, "/again");
        await AssertFailsAsync(Patient, agency, "302");
    }

    // Only the rule is asked: nothing is sent to these addresses.
    [Theory]
    [InlineData("169.254.7.7", true)]
    [InlineData("::ffff:169.254.7.7", true)]
    [InlineData("fe80::7", true)]
    [InlineData("10.1.2.3", false)]
    [InlineData("127.0.0.1", false)]
    public void Link_local_addresses_are_barred_and_an_agency_s_own_network_is_not(string address, bool barred) =>
        Assert.Equal(barred, FeedFetcher.IsBarred(IPAddress.Parse(address)));

    private static Task Redirect(HttpContext context, string path)
    {
        context.Response.Redirect(path);
        return Task.CompletedTask;
    }

    private static async Task AssertFailsAsync(FeedFetcher fetcher, FeedServer agency, string cause) =>
        Assert.Contains(cause, (await Assert.ThrowsAsync<BadInputException>(() => fetcher.FetchAsync(agency.Url, default))).Message);
}
