using Marten;

namespace Operations.Server.Accounts.Credentials;

/// <param name="Secret">Shown this once.</param>
internal sealed record IssuedToken(string Id, string Secret);

internal sealed class ApiTokens(IDocumentStore store, TimeProvider clock)
{
    public async Task<IssuedToken> IssueAsync(
        string name,
        IReadOnlyList<Grant> grants,
        string? issuedBy = null,
        TimeSpan? lifetime = null,
        CancellationToken cancel = default
    )
    {
        var (secret, now) = (Credential.NewSecret(), clock.GetUtcNow());
        var token = new Credential
        {
            Id = Credential.IdOf(secret),
            Kind = CredentialKind.ApiToken,
            Subject = name,
            Grants = grants,
            IssuedAt = now,
            IssuedBy = issuedBy,
            ExpiresAt = now + lifetime,
        };
        await using var session = store.LightweightSession();
        session.Insert(token);
        await session.SaveChangesAsync(cancel);
        return new IssuedToken(token.Id, secret);
    }
}
