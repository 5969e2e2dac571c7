using Marten;

namespace Operations.Server.Accounts.Credentials;

internal static class OneTimeCodes
{
    /// <summary>
    /// Takes a code out of use when the session is saved, and until then keeps anybody else, on any node, from taking it.
    /// Null when it is unknown, used or expired.
    /// </summary>
    public static async Task<Credential?> RedeemAsync(
        this IDocumentSession session,
        CredentialKind kind,
        string secret,
        DateTimeOffset now,
        CancellationToken cancel
    )
    {
        var id = Credential.IdOf(secret);
        await session.LockAsync(id, cancel);
        var code = await session.LoadAsync<Credential>(id, cancel);
        if (code?.Kind != kind || code.HasExpired(now))
        {
            return null;
        }

        session.Delete(code);
        return code;
    }

    /// <summary>Opens the session's transaction, and holds <paramref name="key"/> until it ends.</summary>
    public static async Task LockAsync(this IDocumentSession session, string key, CancellationToken cancel)
    {
        await session.BeginTransactionAsync(cancel);
        await session.QueryAsync<int>("select 1 from pg_advisory_xact_lock(hashtextextended(?, 1))", cancel, key);
    }
}
