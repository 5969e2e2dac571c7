using Operations.Cli.Serve;

namespace Operations.Server.Tests;

/// <summary>A further server, for a test that would disturb the shared one or needs other options.</summary>
internal sealed class OwnServer(RunningServer server) : IAsyncDisposable
{
    public HttpClient Http { get; } = ServerFixture.ClientOf(server.Url);

    public IServiceProvider Services => server.Services;

    public static async Task<OwnServer> StartAsync(ServerOptions options) => new(await RunningServer.StartAsync(options));

    public Task<TestIncident> OpenIncidentAsync(string clock = "reports") =>
        ServerFixture.OpenIncidentAsync(Services, Http, settings: new { clock });

    public ValueTask DisposeAsync()
    {
        Http.Dispose();
        return server.DisposeAsync();
    }
}
