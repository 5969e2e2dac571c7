using Npgsql;
using Operations.Server.Storage;

namespace Operations.Server.Backups;

/// <summary>The list of contents of a backup: a zip file with this, and each table in PostgreSQL's text format for COPY.</summary>
internal sealed record BackupManifest(
    int Format,
    DateTimeOffset TakenAt,
    IReadOnlyList<BackupTable> Tables,
    IReadOnlyDictionary<string, long> Sequences
)
{
    public const string EntryName = "manifest.json";
}

/// <param name="Sha256">Of its entry, unpacked.</param>
internal sealed record BackupTable(string Name, IReadOnlyList<string> Columns, string Sha256 = "")
{
    /// <summary>Tables that others refer to come first.</summary>
    private const string Catalogue = $"""
        select class.relname::text, array_agg(field.attname::text order by field.attnum)
        from pg_class class join pg_attribute field on field.attrelid = class.oid
        where class.relnamespace = '{StorageFeature.Schema}'::regnamespace and class.relkind = 'r' and class.relname <> '{DataFormat.Table}'
          and field.attnum > 0 and not field.attisdropped and field.attgenerated = ''
        group by class.oid, class.relname
        order by exists (select from pg_constraint where conrelid = class.oid and contype = 'f'), class.relname
        """;

    internal string EntryName => $"tables/{Name}.tsv";

    internal string SqlName => $"{StorageFeature.Schema}.{Quote(Name)}";

    internal string SqlTarget => $"{SqlName} ({string.Join(", ", Columns.Select(Quote))})";

    public static Task<List<BackupTable>> ListAsync(NpgsqlConnection connection, CancellationToken cancellation) =>
        new NpgsqlCommand(Catalogue, connection).ListAsync(
            row => new BackupTable(row.GetString(0), row.GetFieldValue<string[]>(1)),
            cancellation
        );

    private static string Quote(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
