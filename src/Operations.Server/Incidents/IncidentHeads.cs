using Npgsql;
using Operations.Server.Plans;
using Operations.Server.Storage;

namespace Operations.Server.Incidents;

/// <summary>How far an incident's log and plans have come.</summary>
/// <param name="PlanVersion">0 before the first plan.</param>
/// <param name="PlannedSequence">The last event that the newest plan covers.</param>
internal sealed record IncidentHead(string Incident, long Sequence, int PlanVersion, long PlannedSequence, bool Settled);

/// <summary>Reads every incident's head in one query, without loading any incident.</summary>
internal sealed class IncidentHeads(NpgsqlDataSource database)
{
    private const string Query = $"""
        select stream.id, stream.version::bigint, coalesce(plan.version, 0), coalesce(plan.based_on, 0), coalesce(plan.settled, false)
        from {StorageFeature.Schema}.mt_streams stream
        join {StorageFeature.Schema}.mt_doc_incident incident on incident.id = stream.id
        left join lateral (select * from {PlanRows.Table} where plans.incident = stream.id order by version desc limit 1) plan on true
        """;

    public Task<List<IncidentHead>> ListAsync(CancellationToken cancellation = default) =>
        database.CreateCommand(Query).ListAsync(Read, cancellation);

    public async Task<IncidentHead> GetAsync(string incident, CancellationToken cancellation = default) =>
        await database.CreateCommand($"{Query} where stream.id = $1").With(incident).ListAsync(Read, cancellation) is [var head]
            ? head
            : throw IncidentStore.Unknown(incident);

    private static IncidentHead Read(NpgsqlDataReader row) =>
        new(row.GetString(0), row.GetInt64(1), row.GetInt32(2), row.GetInt64(3), row.GetBoolean(4));
}
