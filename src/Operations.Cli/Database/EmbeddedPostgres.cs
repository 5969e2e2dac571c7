using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Npgsql;

namespace Operations.Cli.Database;

/// <summary>A PostgreSQL of the server's own, on loopback. It is started again whenever it dies, and ends with this process.</summary>
internal sealed class EmbeddedPostgres : IAsyncDisposable
{
    /// <summary>Long enough for the database of a killed server to finish shutting down.</summary>
    private static readonly TimeSpan StartPatience = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan RestartPause = TimeSpan.FromMilliseconds(250);

    private readonly FileStream _folderLock;
    private readonly PostgresFiles _files;
    private readonly int _port;
    private readonly CancellationTokenSource _stopping = new();
    private readonly TaskCompletionSource _ready = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Task _running;

    private EmbeddedPostgres(string dataFolder, FileStream folderLock, int port)
    {
        (_folderLock, _files, _port) = (folderLock, new PostgresFiles(dataFolder), port);
        _files.Prepare();
        ConnectionString = _files.ConnectionString(_port);
        _running = Task.Run(RunAsync);
    }

    /// <summary>Known at once, so that the server can be built while the database starts.</summary>
    public string ConnectionString { get; }

    public Task Ready => _ready.Task;

    /// <summary>Null when another process uses the folder.</summary>
    public static EmbeddedPostgres? TryStart(string dataFolder, int? port = null) =>
        DataFolder.TryLock(dataFolder) is { } folderLock ? new EmbeddedPostgres(dataFolder, folderLock, port ?? FreePort()) : null;

    public static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    public async ValueTask DisposeAsync()
    {
        await _stopping.CancelAsync();
        await _running;
        _stopping.Dispose();
        await _folderLock.DisposeAsync();
    }

    private async Task RunAsync()
    {
        try
        {
            await _files.CreateIfMissingAsync();
            await StopUntetheredAsync();
            var starting = Stopwatch.StartNew();
            while (!_stopping.IsCancellationRequested)
            {
                var lastWords = await ServeAsync();
                if (!Ready.IsCompleted && starting.Elapsed > StartPatience)
                {
                    throw new CommandFailedException($"The database did not start:{Environment.NewLine}{lastWords}");
                }

                await Task.Delay(RestartPause, _stopping.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
        catch (Exception error)
        {
            _ready.TrySetException(error);
        }
    }

    /// <summary>Runs PostgreSQL until it dies or is no longer wanted.</summary>
    private async Task<string> ServeAsync()
    {
        using var postgres = PostgresProcess.Serve(_files.ServeCommand(_port));
        var ended = postgres.Exited.WaitAsync(_stopping.Token);
        while (!ended.IsCompleted && !await AnswersAsync())
        {
            await Task.Delay(25);
        }

        var answered = !ended.IsCompleted;
        if (answered)
        {
            _ready.TrySetResult();
        }

        await ended.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (answered && !_stopping.IsCancellationRequested)
        {
            await Console.Error.WriteLineAsync(
                $"ops: the database stopped and is being started again. It last said:{Environment.NewLine}{postgres.Output}"
            );
        }

        postgres.CutTether();
        await StopUntetheredAsync();
        await postgres.Exited;
        return postgres.Output;
    }

    /// <summary>On Windows nothing ties the database to its server, so it is stopped by hand, as is one left by a killed server.</summary>
    private async Task StopUntetheredAsync()
    {
        if (OperatingSystem.IsWindows() && _files.Postmaster is not null)
        {
            await PostgresProcess.RunAsync(_files.StopCommand());
        }
    }

    private async Task<bool> AnswersAsync()
    {
        try
        {
            await using var connection = new NpgsqlConnection($"{ConnectionString};Pooling=false");
            await connection.OpenAsync();
            return true;
        }
        catch (NpgsqlException)
        {
            return false;
        }
    }
}
