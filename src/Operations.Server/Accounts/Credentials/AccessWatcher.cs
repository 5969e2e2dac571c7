using Marten;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Operations.Server.Accounts.Guards;

namespace Operations.Server.Accounts.Credentials;

/// <summary>Carries revocations and expiry, from whichever node, to this node's cache and live connections.</summary>
internal sealed class AccessWatcher(IDocumentStore store, Callers callers, HubGuard hubs, TimeProvider clock, ILogger<AccessWatcher> log)
    : BackgroundService
{
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan PurgePeriod = TimeSpan.FromHours(1);

    private Guid? _stamp;
    private DateTimeOffset _purgedAt;

    public static Task PurgeAsync(IDocumentSession session, DateTimeOffset now, CancellationToken cancel)
    {
        session.DeleteWhere<Credential>(credential => credential.ExpiresAt < now);
        return session.SaveChangesAsync(cancel);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Period, clock);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                await CatchUpAsync(stoppingToken);
            }
            catch (Exception error) when (!stoppingToken.IsCancellationRequested)
            {
                // Nothing can be revoked while the database is away, so those who are known stay in.
                log.LogDebug(error, "Could not check for revocations.");
            }
        }
    }

    private async Task CatchUpAsync(CancellationToken cancel)
    {
        await using var session = store.LightweightSession();
        var stamp = (await session.LoadAsync<AccessStamp>(AccessStamp.Key, cancel))?.Value;
        if (stamp != _stamp)
        {
            _stamp = stamp;
            callers.Forget();
        }

        await hubs.EndRevokedAsync(cancel);
        var now = clock.GetUtcNow();
        if (now - _purgedAt > PurgePeriod)
        {
            _purgedAt = now;
            await PurgeAsync(session, now, cancel);
        }
    }
}
