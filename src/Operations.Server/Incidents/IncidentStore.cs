using System.Security.Cryptography;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Operations.Incidents.Events;
using Operations.Incidents.Ledger;
using Operations.Server.Monitoring;
using Operations.Server.Networks;
using Operations.Server.Plans;
using Operations.Server.Reports;
using Operations.Server.Storage;

namespace Operations.Server.Incidents;

/// <summary>Creates, lists and loads incidents. A loaded one stays in memory and follows its log.</summary>
public sealed class IncidentStore
{
    private const string IdLetters = "0123456789abcdefghjkmnpqrstvwxyz";

    private readonly IServiceProvider _services;
    private readonly IDocumentStore _store;
    private readonly IncidentNews _news;
    private readonly LoadOnce<LiveIncident> _loaded;

    public IncidentStore(IServiceProvider services, IDocumentStore store)
    {
        (_services, _store, _news) = (services, store, services.GetRequiredService<IncidentNews>());
        _loaded = new LoadOnce<LiveIncident>(LoadAsync);
    }

    /// <summary>The incident with every event that any node has acknowledged.</summary>
    public async Task<LiveIncident> GetAsync(string id, CancellationToken cancellation = default)
    {
        var incident = await _loaded.GetAsync(id, cancellation);
        await incident.Log.CatchUpAsync(cancellation);
        return incident;
    }

    /// <summary>The newest first.</summary>
    public async Task<IReadOnlyList<IncidentSummary>> ListAsync(CancellationToken cancellation = default)
    {
        await using var session = _store.QuerySession();
        var stored = await session.Query<IncidentSummary>().ToListAsync(cancellation);
        var heads = (await _services.GetRequiredService<IncidentHeads>().ListAsync(cancellation)).ToDictionary(head => head.Incident);
        return
        [
            .. stored
                .Select(summary => summary with { Sequence = heads[summary.Id].Sequence })
                .OrderByDescending(summary => summary.OpenedAt),
        ];
    }

    public async Task<IncidentSummary> SummaryAsync(string id, CancellationToken cancellation = default)
    {
        var head = await _services.GetRequiredService<IncidentHeads>().GetAsync(id, cancellation);
        await using var session = _store.QuerySession();
        return (await session.LoadAsync<IncidentSummary>(id, cancellation))! with { Sequence = head.Sequence };
    }

    /// <summary>Stores a new incident in one transaction, and returns its id.</summary>
    /// <param name="events">The first is its <see cref="IncidentOpened"/>.</param>
    /// <param name="plans">Those that it starts with, in rising order of version.</param>
    public async Task<string> CreateAsync(
        IReadOnlyList<IncidentEvent> events,
        IAsyncEnumerable<PublishedPlan>? plans = null,
        CancellationToken cancellation = default
    )
    {
        var id = RandomNumberGenerator.GetString(IdLetters, 12);
        await using var session = _store.LightweightSession();
        await session.BeginTransactionAsync(cancellation);
        if (plans is not null)
        {
            await PlanRows.InsertAllAsync(session.Connection, id, plans, cancellation);
        }

        session.Events.StartStream(id, events.Cast<object>());
        session.Store(IncidentSummary.Of(id, (IncidentOpened)events[0]).After(events));
        await session.SaveChangesAsync(cancellation);
        _news.TellOfEvents(id, events.Count);
        return id;
    }

    /// <summary>For writers, whose commits notice by themselves when the ledger is behind.</summary>
    internal Task<LiveIncident> GetForWritingAsync(string id, CancellationToken cancellation) => _loaded.GetAsync(id, cancellation);

    internal static RefusedException Unknown(string id) => RefusedException.NotFound($"There is no incident '{id}'.");

    private async Task<LiveIncident> LoadAsync(string id)
    {
        await using var session = _store.QuerySession();
        var summary = await session.LoadAsync<IncidentSummary>(id) ?? throw Unknown(id);
        var network = await _services.GetRequiredService<NetworkStore>().GetAsync(summary.Network);
        var log = new IncidentLog(id, new IncidentLedger(network), _store, _services.GetRequiredService<NpgsqlDataSource>(), _news);
        await log.CatchUpAsync();
        var commits = new GroupCommit(
            log,
            _services.GetRequiredService<Telemetry>(),
            _services.GetRequiredService<ServerOptions>().Clustered
        );
        return new LiveIncident(id, network, log, commits, _services.GetRequiredService<TimeProvider>());
    }
}
