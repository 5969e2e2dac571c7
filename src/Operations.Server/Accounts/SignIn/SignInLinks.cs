using Marten;
using Operations.Server.Accounts.Credentials;
using Operations.Server.Accounts.People;

namespace Operations.Server.Accounts.SignIn;

/// <summary>Links that sign one person in, once: for the first start, a newcomer, and a forgotten password.</summary>
internal sealed class SignInLinks(IDocumentStore store, TimeProvider clock)
{
    public const string FirstAdministrator = "admin";
    public const string Path = "/auth/link";

    private static readonly TimeSpan Lifetime = TimeSpan.FromHours(24);

    /// <summary>The path of a link for the account <c>admin</c>, which is made, enabled and given its role as need be.</summary>
    /// <param name="returnTo">The page to open once signed in.</param>
    public async Task<string> CreateAsync(string? returnTo = null, CancellationToken cancel = default)
    {
        await using var session = store.LightweightSession();
        await session.LockAsync(Account.WriteLock, cancel);
        var account = await session.LoadAsync<Account>(FirstAdministrator, cancel) ?? new Account { Id = FirstAdministrator };
        if (!account.RunsTheServer())
        {
            session.Store(account with { Disabled = false, Grants = [new Grant(Role.Administrator)] });
            session.Store(new AccessStamp(AccessStamp.Key, Guid.NewGuid()));
        }

        var path = await IssueAsync(session, account.Id, cancel);
        return returnTo is null ? path : $"{path}&to={Uri.EscapeDataString(returnTo)}";
    }

    /// <summary>Null when there is no such person, or they are disabled.</summary>
    public async Task<string?> CreateForAsync(string name, CancellationToken cancel)
    {
        await using var session = store.LightweightSession();
        var id = Account.IdOf(name);
        return AccountRules.FaultOfName(id) is null && await session.LoadAsync<Account>(id, cancel) is { Disabled: false } account
            ? await IssueAsync(session, account.Id, cancel)
            : null;
    }

    /// <summary>True until some administrator has another way in.</summary>
    public async Task<bool> AreTheOnlyWayInAsync(CancellationToken cancel)
    {
        await using var session = store.QuerySession();
        var people = await session.Query<Account>().ToListAsync(cancel);
        return !people.Any(account => account.RunsTheServer() && (account.PasswordHash ?? account.ExternalId) is not null);
    }

    private async Task<string> IssueAsync(IDocumentSession session, string account, CancellationToken cancel)
    {
        var (secret, now) = (Credential.NewSecret(), clock.GetUtcNow());
        session.Insert(
            new Credential
            {
                Id = Credential.IdOf(secret),
                Kind = CredentialKind.SignInLink,
                Subject = account,
                IssuedAt = now,
                ExpiresAt = now + Lifetime,
            }
        );
        await session.SaveChangesAsync(cancel);
        return $"{Path}?code={secret}";
    }
}
