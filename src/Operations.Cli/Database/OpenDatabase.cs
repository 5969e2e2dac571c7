using Npgsql;

namespace Operations.Cli.Database;

/// <summary>A database in use: the operator's own, or the embedded one, which is stopped on disposal if it was started here.</summary>
internal sealed class OpenDatabase(string connectionString, EmbeddedPostgres? embedded = null) : IAsyncDisposable
{
    public string ConnectionString { get; } = connectionString;

    /// <summary>For a server, which must be alone in its data folder.</summary>
    public static OpenDatabase Claim(string dataFolder, string? connection) =>
        TryClaim(dataFolder, connection)
        ?? throw new CommandFailedException(
            $"Another ops is already running on {dataFolder}. Stop it, or name another folder with --data."
        );

    /// <summary>Uses the running server's embedded database, or starts it when no server runs.</summary>
    public static async Task<OpenDatabase> JoinAsync(string dataFolder, string? connection)
    {
        var files = new PostgresFiles(dataFolder);
        if (connection is null && !files.Exist)
        {
            throw new CommandFailedException(
                $"There is no database in {dataFolder}. Name the server's folder with --data, or its database with --database."
            );
        }

        var database = TryClaim(dataFolder, connection)
            ?? new OpenDatabase(
                files.ConnectionString(
                    files.Postmaster?.Port
                        ?? throw new CommandFailedException($"The server on {dataFolder} is starting or stopping. Try again.")
                )
            );
        await database.WaitAsync();
        return database;
    }

    /// <summary>Returns once the database answers.</summary>
    public async Task WaitAsync()
    {
        if (embedded is not null)
        {
            await embedded.Ready;
            return;
        }

        await using var probe = new NpgsqlConnection($"{ConnectionString};Pooling=false");
        try
        {
            await probe.OpenAsync();
        }
        catch (Exception error) when (error is NpgsqlException or System.Net.Sockets.SocketException)
        {
            throw new CommandFailedException($"Cannot use the database: {error.Message}", error);
        }
    }

    public ValueTask DisposeAsync() => embedded?.DisposeAsync() ?? ValueTask.CompletedTask;

    private static OpenDatabase? TryClaim(string dataFolder, string? connection) =>
        connection is not null ? new OpenDatabase(connection)
        : EmbeddedPostgres.TryStart(dataFolder) is { } started ? new OpenDatabase(started.ConnectionString, started)
        : null;
}
