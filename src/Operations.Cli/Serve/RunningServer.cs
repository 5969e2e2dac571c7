using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Npgsql;
using Operations.Cli.Database;
using Operations.Server;

namespace Operations.Cli.Serve;

/// <summary>A started server with its database. Disposing stops both.</summary>
internal sealed class RunningServer : IAsyncDisposable
{
    private readonly OpenDatabase _database;
    private readonly WebApplication _app;

    private RunningServer(OpenDatabase database, WebApplication app) => (_database, _app) = (database, app);

    /// <summary>An address by which this machine reaches the server.</summary>
    public Uri Url =>
        new UriBuilder(_app.Urls.Min(StringComparer.Ordinal)!.Replace("0.0.0.0", "127.0.0.1").Replace("[::]", "localhost")).Uri;

    public IServiceProvider Services => _app.Services;

    /// <summary>Cancelled on SIGTERM or Ctrl+C.</summary>
    public CancellationToken Stopping => _app.Lifetime.ApplicationStopping;

    /// <summary>Starts the embedded database in the data folder when <paramref name="options"/> name none.</summary>
    public static async Task<RunningServer> StartAsync(ServerOptions options, CancellationToken cancellation = default)
    {
        var database = OpenDatabase.Claim(options.DataFolder, options.Database is "" ? null : options.Database);
        WebApplication? app = null;
        try
        {
            app = OpsServer.Build(options with { Database = database.ConnectionString, EndpointCode = typeof(RunningServer).Assembly });
            await database.WaitAsync();
            await OpsServer.StartAsync(app, cancellation);
            return new RunningServer(database, app);
        }
        catch (Exception error)
        {
            await StopAsync(app, database);
            if (error is SocketException or IOException { InnerException: AddressInUseException or AggregateException })
            {
                var cause = error.InnerException is AddressInUseException ? "the port is already in use" : error.GetBaseException().Message;
                throw new CommandFailedException($"Cannot listen on {options.Urls}: {cause}. Choose another address with --urls.", error);
            }

            if (error.GetBaseException() is NpgsqlException refusal)
            {
                throw new CommandFailedException($"Cannot use the database: {refusal.Message}", error);
            }

            throw;
        }
    }

    public async Task WaitForShutdownAsync(CancellationToken cancellation = default)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(Stopping, cancellation);
        await Task.Delay(Timeout.Infinite, either.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public ValueTask DisposeAsync() => StopAsync(_app, _database);

    private static async ValueTask StopAsync(WebApplication? app, OpenDatabase database)
    {
        await using (database)
        await using (app)
        {
            await (app?.StopAsync() ?? Task.CompletedTask);
        }
    }
}
