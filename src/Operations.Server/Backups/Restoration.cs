using Marten;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Operations.Roads;
using Operations.Server.Cluster;
using Operations.Server.Networks;
using Operations.Server.Storage;

namespace Operations.Server.Backups;

internal static class Restoration
{
    private const string Obstacles = $"""
        select exists (
                   select from pg_stat_activity
                   where datname = current_database() and starts_with(application_name, $1) and application_name <> current_setting('application_name')),
               exists (select from {NetworkStore.Table})
        """;

    /// <summary>Puts a backup into a database on which no server runs: a running one would go on from what it holds in memory.</summary>
    /// <param name="replace">Whether data that is there already may be lost.</param>
    public static async Task RunAsync(ServerOptions options, BackupReader backup, bool replace, CancellationToken cancellation)
    {
        await using var app = OpsServer.Build(options);
        var database = app.Services.GetRequiredService<NpgsqlDataSource>();
        await using var turn = await DataFormat.OpenAsync(database, cancellation);
        await app.Services.GetRequiredService<IDocumentStore>().Storage.ApplyAllConfiguredChangesToDatabaseAsync();

        await using var connection = await database.OpenConnectionAsync(cancellation);
        var (inUse, holdsData) = (
            await new NpgsqlCommand(Obstacles, connection)
                .With(ThisNode.ConnectionPrefix)
                .ListAsync(row => (row.GetBoolean(0), row.GetBoolean(1)), cancellation)
        )[0];
        if (inUse)
        {
            throw new BadInputException("A server is running on that database. Stop every node first.");
        }

        if (holdsData && !replace)
        {
            throw new BadInputException(
                "That database holds data already. Restore into an empty one, or add --replace to lose what is there."
            );
        }

        await backup.LoadAsync(connection, cancellation);
    }
}
