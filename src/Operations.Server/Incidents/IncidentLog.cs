using Marten;
using Operations.Incidents.Events;
using Operations.Incidents.Ledger;

namespace Operations.Server.Incidents;

/// <summary>An incident's Marten stream, and the ledger in memory that follows it.</summary>
internal sealed class IncidentLog(string incident, IncidentLedger ledger, IDocumentStore store, IncidentNews news)
{
    private readonly Lock _folding = new();

    public IncidentLedger Ledger => ledger;

    /// <summary>One query sees whole transactions only, so no array of reports is ever read by half.</summary>
    public static async Task<IncidentEvent[]> ReadAsync(IQuerySession session, string incident, long after, CancellationToken cancellation = default) =>
        [.. (await session.Events.FetchStreamAsync(incident, fromVersion: after + 1, token: cancellation)).Select(stored => (IncidentEvent)stored.Data)];

    public async Task CatchUpAsync(CancellationToken cancellation = default)
    {
        await using var session = store.QuerySession();
        await CatchUpAsync(session, cancellation);
    }

    /// <summary>Appends what <paramref name="decide"/> makes of the whole log, while no other node can write to it.</summary>
    public async Task AppendAsync(Func<long, IncidentEvent[]> decide)
    {
        await using var session = store.LightweightSession();
        await session.BeginTransactionAsync(CancellationToken.None);
        await session.QueryAsync<int>("select 1 from pg_advisory_xact_lock(hashtextextended(?, 0))", incident);
        await CatchUpAsync(session, CancellationToken.None);

        var before = ledger.Sequence;
        var events = decide(before);
        if (events.Length == 0)
        {
            return;
        }

        // The expected version guards against a writer that did not take the lock.
        session.Events.Append(incident, before + events.Length, events.Cast<object>());
        if (events.Any(entry => entry is IncidentChanged))
        {
            session.Store((await session.LoadAsync<IncidentSummary>(incident))!.After(events));
        }

        await session.SaveChangesAsync();
        Fold(before, events);
        news.TellOfEvents(incident, before + events.Length);
    }

    private async Task CatchUpAsync(IQuerySession session, CancellationToken cancellation)
    {
        var before = ledger.Sequence;
        Fold(before, await ReadAsync(session, incident, before, cancellation));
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
