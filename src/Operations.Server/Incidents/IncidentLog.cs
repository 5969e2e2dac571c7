using Marten;
using Npgsql;
using Operations.Incidents.Events;
using Operations.Incidents.Ledger;
using Operations.Server.Storage;

namespace Operations.Server.Incidents;

/// <summary>An incident's Marten stream, and the ledger in memory that follows it.</summary>
internal sealed class IncidentLog(
    string incident,
    IncidentLedger ledger,
    IDocumentStore store,
    NpgsqlDataSource database,
    IncidentNews news
)
{
    private readonly Lock _folding = new();

    public IncidentLedger Ledger => ledger;

    public async Task CatchUpAsync(CancellationToken cancellation = default)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        await CatchUpAsync(connection, cancellation);
    }

    /// <summary>Appends what <paramref name="decide"/> makes of the log up to a sequence. It fails if the log has grown past that.</summary>
    /// <param name="exclusively">Locks the log and catches up first. That takes three more round trips, which a lone writer can spare.</param>
    public async Task AppendAsync(Func<long, IncidentEvent[]> decide, bool exclusively)
    {
        await using var session = store.LightweightSession();
        if (exclusively)
        {
            await session.BeginTransactionAsync(CancellationToken.None);
            await session.QueryAsync<int>("select 1 from pg_advisory_xact_lock(hashtextextended(?, 0))", incident);
            await CatchUpAsync(session.Connection, CancellationToken.None);
        }

        var before = ledger.Sequence;
        var events = decide(before);
        if (events.Length == 0)
        {
            return;
        }

        session.Events.Append(incident, before + events.Length, events.Cast<object>());
        if (events.Any(entry => entry is IncidentChanged))
        {
            session.Store((await session.LoadAsync<IncidentSummary>(incident))!.After(events));
        }

        await session.SaveChangesAsync();
        Fold(before, events);
        news.TellOfEvents(incident, before + events.Length);
    }

    private async Task CatchUpAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        var before = ledger.Sequence;
        Fold(before, [.. await StoredEvents.ReadAsync(connection, incident, before, cancellation)]);
    }

    /// <summary>Skips what another thread has folded meanwhile.</summary>
    private void Fold(long before, IncidentEvent[] events)
    {
        lock (_folding)
        {
            var known = (int)(ledger.Sequence - before);
            if (known < events.Length)
            {
                ledger.Append(events[known..]);
            }
        }
    }
}
