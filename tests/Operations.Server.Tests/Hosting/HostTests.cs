using System.Net;

namespace Operations.Server.Tests.Hosting;

public sealed class HostTests(ServerFixture server)
{
    [Theory]
    [InlineData("/health")]
    [InlineData("/openapi/v1.json")]
    [InlineData("/docs/index.html")]
    public async Task Health_and_the_api_docs_need_no_token(string path)
    {
        using var stranger = server.NewClient();
        Assert.Equal(HttpStatusCode.OK, (await stranger.GetAsync(path)).StatusCode);
    }

    [Fact]
    public Task An_unknown_route_gets_problem_details() =>
        server.Http.GetAsync("/api/nothing").IsRefusedAsync(HttpStatusCode.NotFound, "/api/nothing");
}
