using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Npgsql;

namespace Operations.Server.Plans;

/// <summary>Every plan that was ever published. Each incident's newest is kept in memory.</summary>
public sealed class PlanStore(NpgsqlDataSource database)
{
    private readonly ConcurrentDictionary<string, StoredPlan> _newest = new();

    public async Task<PublishedPlan?> NewestAsync(string incident, CancellationToken cancellation = default) =>
        (await UpToAsync(incident, int.MaxValue, cancellation))?.Published;

    public async Task<PublishedPlan?> FindAsync(string incident, int version, CancellationToken cancellation = default) =>
        await UpToAsync(incident, version, cancellation) is { } plan && plan.Version == version ? plan.Published : null;

    /// <summary>In order of version.</summary>
    public async Task<IReadOnlyList<PlanHeader>> HeadersAsync(string incident, CancellationToken cancellation = default) =>
        await PlanRows.ReadHeadersAsync(database, incident, cancellation);

    /// <summary>In order of version. No connection is held while the caller works.</summary>
    public async IAsyncEnumerable<PublishedPlan> ReadAllAsync(
        string incident,
        [EnumeratorCancellation] CancellationToken cancellation = default
    )
    {
        for (
            StoredPlan? last = null;
            await PlanRows.ReadAfterAsync(database, incident, last, cancellation) is [_, ..] page;
            last = page[^1]
        )
        {
            foreach (var plan in page)
            {
                yield return plan.Published;
            }
        }
    }

    internal async Task<StoredPlan> GetAsync(string incident, int version, CancellationToken cancellation = default) =>
        await UpToAsync(incident, version, cancellation) is { } plan && plan.Version == version
            ? plan
            : throw RefusedException.NotFound($"version: incident '{incident}' has no plan {version}.");

    /// <summary>The last plan whose version is at most <paramref name="version"/>.</summary>
    internal async Task<StoredPlan?> UpToAsync(string incident, int version, CancellationToken cancellation = default)
    {
        var known = _newest.GetValueOrDefault(incident);
        if (known?.Version == version)
        {
            return known;
        }

        var plan = await PlanRows.ReadUpToAsync(database, incident, version, known?.Version < version ? known : null, cancellation);
        if (plan is not null)
        {
            Remember(incident, plan);
        }

        return plan;
    }

    /// <summary>False when another planner has followed <paramref name="previous"/> first.</summary>
    internal async Task<bool> TryAddAsync(string incident, StoredPlan? previous, StoredPlan next)
    {
        await using var connection = await database.OpenConnectionAsync();
        var added = await PlanRows.TryInsertAsync(connection, incident, previous, next);
        if (added)
        {
            Remember(incident, next);
        }

        return added;
    }

    private void Remember(string incident, StoredPlan plan) =>
        _newest.AddOrUpdate(incident, plan, (_, known) => known.Version >= plan.Version ? known : plan);
}
