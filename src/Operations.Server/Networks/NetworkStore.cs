using System.Security.Cryptography;
using Marten;
using Npgsql;
using Operations.Roads;
using Operations.Roads.Snapping;
using Operations.Server.Storage;

namespace Operations.Server.Networks;

/// <summary>The imported networks. They never change, so each is read from the database once.</summary>
public sealed class NetworkStore
{
    internal const string Table = $"{StorageFeature.Schema}.network_files";

    private readonly IDocumentStore _store;
    private readonly NpgsqlDataSource _database;
    private readonly TimeProvider _clock;
    private readonly LoadOnce<RoadNetwork> _networks;

    public NetworkStore(IDocumentStore store, NpgsqlDataSource database, TimeProvider clock)
    {
        (_store, _database, _clock) = (store, database, clock);
        _networks = new LoadOnce<RoadNetwork>(async id => RoadNetworkCodec.Decode(await BytesAsync(id)));
    }

    public Task<RoadNetwork> GetAsync(string id, CancellationToken cancellation = default) => _networks.GetAsync(id, cancellation);

    /// <summary>The network as <see cref="RoadNetworkCodec"/> wrote it.</summary>
    public async Task<byte[]> BytesAsync(string id, CancellationToken cancellation = default) =>
        await _database
            .CreateCommand($"select body from {Table} where id = $1")
            .With(id)
            .ListAsync(row => row.GetFieldValue<byte[]>(0), cancellation)
            is [var bytes]
            ? bytes
            : throw Unknown(id);

    public async Task<NetworkSummary> SummaryAsync(string id, CancellationToken cancellation = default) =>
        await FindAsync(id, cancellation) ?? throw Unknown(id);

    public async Task<NetworkSummary?> FindAsync(string id, CancellationToken cancellation = default)
    {
        await using var session = _store.QuerySession();
        return await session.LoadAsync<NetworkSummary>(id, cancellation);
    }

    /// <summary>The newest first.</summary>
    public async Task<IReadOnlyList<NetworkSummary>> ListAsync(CancellationToken cancellation = default)
    {
        await using var session = _store.QuerySession();
        return [.. (await session.Query<NetworkSummary>().ToListAsync(cancellation)).OrderByDescending(network => network.ImportedAt)];
    }

    /// <summary>A network that is there already takes the new name.</summary>
    public async Task<NetworkSummary> AddAsync(
        string name,
        RoadNetwork network,
        IReadOnlyList<string> warnings,
        CancellationToken cancellation = default
    )
    {
        var bytes = RoadNetworkCodec.Encode(network);
        var id = Convert.ToHexStringLower(SHA256.HashData(bytes).AsSpan(0, 12));
        var parts = NetworkParts.Of(network);
        var bounds = RoadLocator.Of(network).Bounds;
        var summary = new NetworkSummary(
            id,
            name,
            network.RoadCount,
            network.NodeCount,
            parts.Count,
            parts.LargestRoads,
            bounds,
            warnings,
            _clock.GetUtcNow()
        );

        await using var session = _store.LightweightSession();
        session.QueueSqlCommand($"insert into {Table} (id, body) values (?, ?) on conflict do nothing", id, bytes);
        session.Store(summary);
        await session.SaveChangesAsync(cancellation);
        return summary;
    }

    private static RefusedException Unknown(string id) => RefusedException.NotFound($"There is no network '{id}'.");
}
