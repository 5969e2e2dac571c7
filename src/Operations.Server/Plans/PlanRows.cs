using System.Text.Json;
using Npgsql;
using Operations.Incidents;
using Operations.Planning.Plans;
using Operations.Server.Storage;
using Weasel.Postgresql.Tables;

namespace Operations.Server.Plans;

/// <summary>The table of plans: a row for each version, most of them holding only the changes from the row before.</summary>
internal static class PlanRows
{
    public const string Table = $"{StorageFeature.Schema}.plans";

    /// <summary>Bounds the rows that reading one version takes.</summary>
    public const int VersionsPerFullCopy = 100;

    public static Table Define()
    {
        var table = new Table(Table);
        table.AddColumn<string>("incident").AsPrimaryKey();
        table.AddColumn<int>("version").AsPrimaryKey();
        table.AddColumn<long>("based_on").NotNull();
        table.AddColumn<DateTimeOffset>("as_of").NotNull();
        table.AddColumn<DateTimeOffset>("stored_at").NotNull();
        table.AddColumn<bool>("settled").NotNull();
        table.AddColumn("score", "text").NotNull();
        table.AddColumn<bool>("is_full").NotNull();
        table.AddColumn("body", "bytea").NotNull();
        return table;
    }

    /// <summary>False when that version exists. The key is the fence: of two planners, only one can follow a version.</summary>
    public static async Task<bool> TryInsertAsync(
        NpgsqlConnection connection,
        string incident,
        StoredPlan? previous,
        StoredPlan next,
        CancellationToken cancellation = default
    )
    {
        const string Insert = $"""
            insert into {Table} (incident, version, based_on, as_of, stored_at, settled, score, is_full, body)
            values ($1, $2, $3, $4, $5, $6, $7, $8, $9) on conflict do nothing
            """;
        var plan = next.Plan;
        var before = previous?.Version / VersionsPerFullCopy == next.Version / VersionsPerFullCopy ? previous!.Pieces : [];
        var score = JsonSerializer.Serialize(plan.Score, OpsJson.Options);
        var body = PlanDelta.Encode(before, next.Pieces);
        return 1
            == await new NpgsqlCommand(Insert, connection)
                .With(
                    incident,
                    plan.Version,
                    plan.BasedOnSequence,
                    plan.AsOf.ToUniversalTime(),
                    next.StoredAt,
                    plan.Settled,
                    score,
                    before.Length == 0,
                    body
                )
                .RunAsync(cancellation);
    }

    public static async Task InsertAllAsync(
        NpgsqlConnection connection,
        string incident,
        IAsyncEnumerable<PublishedPlan> plans,
        CancellationToken cancellation
    )
    {
        StoredPlan? previous = null;
        await foreach (var (plan, storedAt) in plans.WithCancellation(cancellation))
        {
            ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(plan.Version, previous?.Version ?? 0, nameof(plans));
            var next = StoredPlan.Of(plan, storedAt);
            await TryInsertAsync(connection, incident, previous, next, cancellation);
            previous = next;
        }
    }

    /// <summary>The last plan up to <paramref name="version"/>, built on an earlier one that is <paramref name="known"/> where that saves rows.</summary>
    public static async Task<StoredPlan?> ReadUpToAsync(
        NpgsqlDataSource database,
        string incident,
        int version,
        StoredPlan? known,
        CancellationToken cancellation
    )
    {
        const string Select = $"""
            select version, stored_at, is_full, body from {Table}
            where incident = $1 and version <= $2 and version > $3
              and version >= (select max(version) from {Table} where incident = $1 and version <= $2 and is_full)
            order by version
            """;
        await database
            .CreateCommand(Select)
            .With(incident, version, known?.Version ?? 0)
            .ListAsync(row => (known = Follow(known, row)).Version, cancellation);
        return known;
    }

    /// <summary>The plans that come after <paramref name="known"/>, a page at a time.</summary>
    public static Task<List<StoredPlan>> ReadAfterAsync(
        NpgsqlDataSource database,
        string incident,
        StoredPlan? known,
        CancellationToken cancellation
    ) =>
        database
            .CreateCommand(
                $"select version, stored_at, is_full, body from {Table} where incident = $1 and version > $2 order by version limit 20"
            )
            .With(incident, known?.Version ?? 0)
            .ListAsync(row => known = Follow(known, row), cancellation);

    public static Task<List<PlanHeader>> ReadHeadersAsync(NpgsqlDataSource database, string incident, CancellationToken cancellation) =>
        database
            .CreateCommand($"select version, based_on, as_of, stored_at, settled, score from {Table} where incident = $1 order by version")
            .With(incident)
            .ListAsync(ReadHeader, cancellation);

    private static PlanHeader ReadHeader(NpgsqlDataReader row) =>
        new(
            row.GetInt32(0),
            row.GetInt64(1),
            row.GetFieldValue<DateTimeOffset>(2),
            row.GetFieldValue<DateTimeOffset>(3),
            row.GetBoolean(4),
            JsonSerializer.Deserialize<Score>(row.GetString(5), OpsJson.Options)!
        );

    private static StoredPlan Follow(StoredPlan? previous, NpgsqlDataReader row) =>
        new(
            row.GetInt32(0),
            row.GetFieldValue<DateTimeOffset>(1),
            PlanDelta.Decode(row.GetBoolean(2) ? [] : previous!.Pieces, row.GetFieldValue<byte[]>(3))
        );
}
