using System.Collections.Concurrent;
using Marten;
using Operations.Server.Accounts.People;

namespace Operations.Server.Accounts.Credentials;

/// <summary>Finds the caller behind a credential. One that is known costs no query, so a surge of reports pays a hash each.</summary>
internal sealed class Callers(IDocumentStore store, ServerOptions options, TimeProvider clock) : IDisposable
{
    private const int MostCached = 50_000;

    private readonly Caller? _adminToken = options.AdminToken?.Trim() is { Length: > 0 } token
        ? new Caller(Credential.IdOf(token), "token:admin", [new Grant(Role.Administrator)])
        : null;

    // A flood of wrong tokens must not take the connections that reports need.
    private readonly SemaphoreSlim _lookups = new(4);
    private volatile ConcurrentDictionary<string, Known> _known = new();

    public async ValueTask<Caller?> FindAsync(string credentialId, CancellationToken cancel)
    {
        if (credentialId == _adminToken?.Id)
        {
            return _adminToken;
        }

        // A lookup that races with a revocation writes into the cache which that revocation threw away.
        var cache = _known;
        if (!cache.TryGetValue(credentialId, out var known) && (known = await LoadAsync(credentialId, cancel)) is not null)
        {
            if (cache.Count >= MostCached)
            {
                cache.Clear();
            }

            cache[credentialId] = known;
        }

        return known is null || known.Credential.HasExpired(clock.GetUtcNow()) ? null : known.Caller;
    }

    /// <summary>Commits a change of rights. This node obeys it at once, and the others when they next read the stamp.</summary>
    public async Task CommitChangeAsync(IDocumentSession session, CancellationToken cancel)
    {
        session.Store(new AccessStamp(AccessStamp.Key, Guid.NewGuid()));
        await session.SaveChangesAsync(cancel);
        Forget();
    }

    public void Forget() => _known = new();

    public void Dispose() => _lookups.Dispose();

    private async Task<Known?> LoadAsync(string id, CancellationToken cancel)
    {
        await _lookups.WaitAsync(cancel);
        try
        {
            await using var session = store.QuerySession();
            var credential = await session.LoadAsync<Credential>(id, cancel);
            var caller = credential?.Kind switch
            {
                CredentialKind.ApiToken => new Caller(id, $"token:{credential.Subject}", credential.Grants),
                CredentialKind.Phone => new Caller(id, $"unit:{credential.Subject}", credential.Grants),
                CredentialKind.Session when await session.LoadAsync<Account>(credential.Subject, cancel) is { Disabled: false } account =>
                    new Caller(id, account.Id, account.Grants) { Account = account.Id },
                _ => null,
            };
            return caller is null ? null : new Known(credential!, caller);
        }
        finally
        {
            _lookups.Release();
        }
    }

    private sealed record Known(Credential Credential, Caller Caller);
}
