using Npgsql;
using Operations.Roads;

namespace Operations.Server.Storage;

/// <summary>The version of everything that is stored. A release opens its own and all earlier ones, and leaves a later one untouched.</summary>
internal static class DataFormat
{
    /// <summary>Raise it with any change that an earlier release could misread, and add a fixture of the new format.</summary>
    public const int Current = 1;

    public const string Table = "format";

    private const string Stamp = $"""
        create schema if not exists {StorageFeature.Schema};
        create table if not exists {StorageFeature.Schema}.{Table} (version integer primary key);
        select coalesce(max(version), 0) from {StorageFeature.Schema}.{Table}
        """;

    /// <summary>Checks and marks the database. Until the result is disposed no other node changes the schema.</summary>
    public static async Task<IAsyncDisposable> OpenAsync(NpgsqlDataSource database, CancellationToken cancellation)
    {
        var connection = await database.OpenConnectionAsync(cancellation);
        var turn = new Turn(connection);
        try
        {
            await new NpgsqlCommand("select pg_advisory_lock(hashtext('ops schema'), 0)", connection) { CommandTimeout = 120 }.RunAsync(
                cancellation
            );
            var stored = (await new NpgsqlCommand(Stamp, connection).ListAsync(row => row.GetInt32(0), cancellation))[0];
            RefuseLater(stored, "The database");
            await new NpgsqlCommand($"insert into {StorageFeature.Schema}.{Table} values ($1) on conflict do nothing", connection)
                .With(Current)
                .RunAsync(cancellation);
            return turn;
        }
        catch
        {
            await turn.DisposeAsync();
            throw;
        }
    }

    public static void RefuseLater(int format, string what)
    {
        if (format > Current)
        {
            throw new BadInputException($"{what} has data format {format}, from a later release. This one reads formats up to {Current}.");
        }
    }

    private sealed class Turn(NpgsqlConnection connection) : IAsyncDisposable
    {
        public async ValueTask DisposeAsync()
        {
            try
            {
                await new NpgsqlCommand("select pg_advisory_unlock_all()", connection).RunAsync();
            }
            catch (Exception error) when (error is NpgsqlException or InvalidOperationException)
            {
                // The connection is gone, and the lock with it: a node that starts slowly can be taken for hung and cut off.
            }

            await connection.DisposeAsync();
        }
    }
}
