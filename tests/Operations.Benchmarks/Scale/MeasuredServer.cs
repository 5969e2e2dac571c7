using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Operations.Cli.Demo;
using Operations.Cli.Serve;
using Operations.Server;
using Operations.Server.Accounts;

namespace Operations.Benchmarks.Scale;

/// <summary>The real server on its embedded PostgreSQL, inside this process so that its heap can be weighed.</summary>
internal sealed class MeasuredServer(RunningServer server, string folder, string token) : IAsyncDisposable
{
    private const double Megabyte = 1 << 20;

    public HttpClient Http { get; } = DemoIncident.Connect(server.Url, token);

    public IServiceProvider Services => server.Services;

    public string Folder => folder;

    public static double LiveMegabytes => GC.GetTotalMemory(forceFullCollection: true) / Megabyte;

    public static async Task<MeasuredServer> StartAsync()
    {
        var (folder, token) = (Directory.CreateTempSubdirectory("ops-scale-").FullName, Guid.NewGuid().ToString("N"));
        var options = new ServerOptions
        {
            Database = "",
            DataFolder = folder,
            Urls = "http://127.0.0.1:0",
            AdminToken = token,
            Settings = new Dictionary<string, string?>
            {
                [AccountsFeature.PrintLinkSetting] = "false",
                ["Logging:LogLevel:Default"] = "Warning",
            },
        };
        return new MeasuredServer(await RunningServer.StartAsync(options), folder, token);
    }

    public HubConnection NewHub() =>
        new HubConnectionBuilder()
            .WithUrl(new Uri(server.Url, "/hubs/operations"), hub => hub.AccessTokenProvider = () => Task.FromResult<string?>(token))
            .Build();

    public async Task<double> StoredMegabytesAsync()
    {
        await using var query = Services
            .GetRequiredService<NpgsqlDataSource>()
            .CreateCommand("select pg_database_size(current_database())");
        return (long)(await query.ExecuteScalarAsync())! / Megabyte;
    }

    public async ValueTask DisposeAsync()
    {
        Http.Dispose();
        await server.DisposeAsync();
        Directory.Delete(folder, recursive: true);
    }
}
