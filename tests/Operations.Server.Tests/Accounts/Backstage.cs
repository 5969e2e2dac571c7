using Marten;
using Microsoft.Extensions.DependencyInjection;
using Operations.Incidents.Events;
using Operations.Server.Accounts.Credentials;
using Operations.Server.Incidents;

namespace Operations.Server.Tests.Accounts;

/// <summary>What no route offers.</summary>
internal static class Backstage
{
    public static Task<LiveIncident> LiveAsync(this ServerFixture server, TestIncident incident) =>
        server.Services.GetRequiredService<IncidentStore>().GetAsync(incident.Id);

    public static async Task<IReadOnlyList<IncidentEvent>> LogOfAsync(this ServerFixture server, TestIncident incident)
    {
        var ledger = (await server.LiveAsync(incident)).Ledger;
        return ledger.Through(ledger.Sequence);
    }

    /// <summary>Brings a credential's end forward to now.</summary>
    public static async Task ExpireAsync(this ServerFixture server, string secret)
    {
        await using var session = server.Services.GetRequiredService<IDocumentStore>().LightweightSession();
        session.Update((await session.LoadAsync<Credential>(Credential.IdOf(secret)))! with { ExpiresAt = DateTimeOffset.UtcNow });
        await server.Services.GetRequiredService<Callers>().CommitChangeAsync(session, default);
    }
}
