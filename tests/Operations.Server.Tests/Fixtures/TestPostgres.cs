using DotNet.Testcontainers.Builders;
using Npgsql;
using Operations.Cli.Database;
using Testcontainers.PostgreSql;

namespace Operations.Server.Tests;

/// <summary>A real PostgreSQL: in a container where a Docker engine answers, and the embedded one elsewhere.</summary>
public sealed class TestPostgres : IAsyncDisposable
{
    private readonly IAsyncDisposable _server;
    private readonly string _connectionString;

    private TestPostgres(IAsyncDisposable server, string connectionString) => (_server, _connectionString) = (server, connectionString);

    public static async Task<TestPostgres> StartAsync(string folder)
    {
        try
        {
            var container = new PostgreSqlBuilder("postgres:18").Build();
            await container.StartAsync();
            return new TestPostgres(container, container.GetConnectionString());
        }
        catch (DockerUnavailableException)
        {
            var embedded = EmbeddedPostgres.TryStart(folder)!;
            await embedded.Ready;
            return new TestPostgres(embedded, embedded.ConnectionString);
        }
    }

    /// <summary>The connection string of a new, empty database.</summary>
    public async Task<string> CreateDatabaseAsync()
    {
        var name = $"test_{Guid.NewGuid():N}";
        await using var server = NpgsqlDataSource.Create(_connectionString);
        await using var create = server.CreateCommand($"create database {name}");
        await create.ExecuteNonQueryAsync();
        return new NpgsqlConnectionStringBuilder(_connectionString) { Database = name }.ConnectionString;
    }

    public ValueTask DisposeAsync() => _server.DisposeAsync();
}
