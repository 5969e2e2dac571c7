using Microsoft.Extensions.DependencyInjection;
using Operations.Cli.Serve;
using Operations.Roads;
using Operations.Server.Accounts;
using Operations.Server.Networks;
using Operations.Server.Tests;

[assembly: AssemblyFixture(typeof(ServerFixture))]

namespace Operations.Server.Tests;

/// <summary>The real server, started once for all tests. Each test opens incidents of its own.</summary>
public sealed class ServerFixture : IAsyncLifetime
{
    public const string AdminToken = "the-administrators-token-for-tests";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("ops-tests-");
    private RunningServer _server = null!;

    public TestPostgres Postgres { get; private set; } = null!;

    public Uri Url => _server.Url;

    public IServiceProvider Services => _server.Services;

    /// <summary>A client with every right.</summary>
    public HttpClient Http { get; private set; } = null!;

    public static HttpClient ClientOf(Uri url, string? token = AdminToken) =>
        new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false })
        {
            BaseAddress = url,
            DefaultRequestHeaders = { Authorization = token is null ? null : new("Bearer", token) },
        };

    public HttpClient NewClient(string? token = null) => ClientOf(Url, token);

    public string NewFolder() => _folder.CreateSubdirectory(Guid.NewGuid().ToString("N")).FullName;

    /// <summary>For a further server, on a database of its own.</summary>
    internal async Task<ServerOptions> NewOptionsAsync() =>
        new()
        {
            Database = await Postgres.CreateDatabaseAsync(),
            DataFolder = NewFolder(),
            Urls = "http://127.0.0.1:0",
            AdminToken = AdminToken,
            Settings = new Dictionary<string, string?> { [AccountsFeature.PrintLinkSetting] = "false" },
        };

    /// <summary>Opens an incident on <paramref name="network"/>, or on the <see cref="Ring"/>.</summary>
    public Task<TestIncident> OpenIncidentAsync(
        RoadNetwork? network = null,
        string clock = "reports",
        string release = "review",
        string goal = "relief"
    ) =>
        OpenIncidentAsync(
            Services,
            Http,
            network,
            new
            {
                clock,
                release,
                goal,
            }
        );

    internal static async Task<TestIncident> OpenIncidentAsync(
        IServiceProvider services,
        HttpClient http,
        RoadNetwork? network = null,
        object? settings = null
    )
    {
        var stored = await services.GetRequiredService<NetworkStore>().AddAsync("test", network ?? Ring.Network, []);
        return await TestIncident.OpenAsync(http, stored.Id, settings);
    }

    public async ValueTask InitializeAsync()
    {
        Postgres = await TestPostgres.StartAsync(NewFolder());
        _server = await RunningServer.StartAsync(await NewOptionsAsync());
        Http = NewClient(AdminToken);
    }

    public async ValueTask DisposeAsync()
    {
        Http?.Dispose();
        await using (Postgres)
        await using (_server) { }

        _folder.Delete(recursive: true);
    }
}
