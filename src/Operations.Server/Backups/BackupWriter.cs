using System.Data;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using Npgsql;
using Operations.Incidents;
using Operations.Roads;
using Operations.Server.Storage;

namespace Operations.Server.Backups;

/// <summary>Copies the database as it is at one instant, while servers go on working. It needs none of PostgreSQL's own tools.</summary>
internal static class BackupWriter
{
    private const string Sequences =
        $"select sequencename::text, last_value from pg_sequences where schemaname = '{StorageFeature.Schema}' and last_value is not null";

    public static async Task WriteAsync(NpgsqlConnection connection, Stream file, CancellationToken cancellation)
    {
        await using var snapshot = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancellation);
        var format = await FormatAsync(connection, cancellation);
        await using var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true);
        var tables = new List<BackupTable>();
        foreach (var table in await BackupTable.ListAsync(connection, cancellation))
        {
            using var hash = SHA256.Create();
            await using (
                var entry = new StreamWriter(new CryptoStream(zip.CreateEntry(table.EntryName).Open(), hash, CryptoStreamMode.Write))
            )
            {
                using var rows = await connection.BeginTextExportAsync($"copy {table.SqlTarget} to stdout", cancellation);
                await CopyAsync(rows, entry, cancellation);
            }

            tables.Add(table with { Sha256 = Convert.ToHexStringLower(hash.Hash!) });
        }

        var sequences = await new NpgsqlCommand(Sequences, connection).ListAsync(row => (row.GetString(0), row.GetInt64(1)), cancellation);
        await using var manifest = zip.CreateEntry(BackupManifest.EntryName).Open();
        await JsonSerializer.SerializeAsync(
            manifest,
            new BackupManifest(format, DateTimeOffset.UtcNow, tables, sequences.ToDictionary()),
            OpsJson.Options,
            cancellation
        );
    }

    public static async Task CopyAsync(TextReader from, TextWriter to, CancellationToken cancellation)
    {
        var buffer = new char[1 << 16];
        while (await from.ReadAsync(buffer, cancellation) is > 0 and var count)
        {
            await to.WriteAsync(buffer.AsMemory(0, count), cancellation);
        }
    }

    private static async Task<int> FormatAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        try
        {
            return (
                await new NpgsqlCommand($"select max(version) from {StorageFeature.Schema}.{DataFormat.Table}", connection).ListAsync(
                    row => row.GetInt32(0),
                    cancellation
                )
            )[0];
        }
        catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.UndefinedTable)
        {
            throw new BadInputException("No server has ever run on that database, so there is nothing to back up.");
        }
    }
}
