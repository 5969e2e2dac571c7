using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using Npgsql;
using Operations.Incidents;
using Operations.Roads;
using Operations.Server.Storage;

namespace Operations.Server.Backups;

/// <summary>A backup whose every table has been checked against its checksum.</summary>
internal sealed class BackupReader : IDisposable
{
    private static readonly JsonSerializerOptions Strict = new(OpsJson.Options)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private readonly ZipArchive _zip;

    private BackupReader(ZipArchive zip, string name)
    {
        _zip = zip;
        using (var manifest = Open(BackupManifest.EntryName))
        {
            Manifest = JsonSerializer.Deserialize<BackupManifest>(manifest, Strict)
                ?? throw new InvalidDataException("Its manifest is empty.");
        }

        DataFormat.RefuseLater(Manifest.Format, name);
        foreach (var table in Manifest.Tables)
        {
            using var rows = Open(table.EntryName);
            if (Convert.ToHexStringLower(SHA256.HashData(rows)) != table.Sha256)
            {
                throw new InvalidDataException($"The table {table.Name} does not match its checksum.");
            }
        }
    }

    public BackupManifest Manifest { get; }

    public static BackupReader Open(Stream file, string name)
    {
        try
        {
            return new BackupReader(new ZipArchive(file, ZipArchiveMode.Read), name);
        }
        catch (Exception error) when (error is InvalidDataException or JsonException)
        {
            throw new BadInputException($"{name} is not a whole backup. {error.Message}", error);
        }
    }

    /// <summary>Replaces the contents of every table, in one transaction. The schema must be in place.</summary>
    public async Task LoadAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        var present = await BackupTable.ListAsync(connection, cancellation);
        if (Manifest.Tables.FirstOrDefault(table => present.TrueForAll(other => other.Name != table.Name)) is { } unknown)
        {
            throw new BadInputException($"The backup has a table {unknown.Name}, for which this release has no place.");
        }

        await new NpgsqlCommand($"truncate {string.Join(", ", present.Select(table => table.SqlName))}", connection).RunAsync(cancellation);
        foreach (var table in Manifest.Tables)
        {
            using var rows = new StreamReader(Open(table.EntryName));
            await using var target = await connection.BeginTextImportAsync($"copy {table.SqlTarget} from stdin", cancellation);
            await BackupWriter.CopyAsync(rows, target, cancellation);
        }

        foreach (var (sequence, value) in Manifest.Sequences)
        {
            await new NpgsqlCommand($"select setval('{StorageFeature.Schema}.' || quote_ident($1), $2)", connection)
                .With(sequence, value)
                .RunAsync(cancellation);
        }

        await transaction.CommitAsync(cancellation);
    }

    public void Dispose() => _zip.Dispose();

    private Stream Open(string entry) => _zip.GetEntry(entry)?.Open() ?? throw new InvalidDataException($"It has no {entry}.");
}
