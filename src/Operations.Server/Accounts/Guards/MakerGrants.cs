using System.Text.Json;
using Marten;
using Microsoft.AspNetCore.Http;
using Operations.Server.Accounts.Credentials;
using Operations.Server.Accounts.People;

namespace Operations.Server.Accounts.Guards;

/// <summary>Carries out <see cref="OpensIncidentAttribute"/>. The answer is held back until its reader may use the id in it.</summary>
internal sealed class MakerGrants(RequestDelegate next, IDocumentStore store, Callers callers)
{
    public Task InvokeAsync(HttpContext http) =>
        http.GetEndpoint()?.Metadata.GetMetadata<OpensIncidentAttribute>() is not null
        && Caller.Find(http.User) is { } maker
        && !maker.Grants.Any(grant => grant.Incident is null && grant.Gives(Right.Dispatch, null))
            ? OpenAndGrantAsync(http, maker)
            : next(http);

    private async Task OpenAndGrantAsync(HttpContext http, Caller maker)
    {
        var body = http.Response.Body;
        using var answer = new MemoryStream();
        http.Response.Body = answer;
        try
        {
            await next(http);
            await http.Response.BodyWriter.FlushAsync();
        }
        finally
        {
            http.Response.Body = body;
        }

        if (http.Response.StatusCode is >= 200 and < 300)
        {
            using var json = JsonDocument.Parse(answer.ToArray());
            await GrantAsync(maker, new Grant(Role.Dispatcher, json.RootElement.GetProperty("id").GetString() ?? ""));
        }

        await body.WriteAsync(answer.ToArray(), http.RequestAborted);
    }

    /// <summary>Not cancelled with the request: the incident exists by now.</summary>
    private async Task GrantAsync(Caller maker, Grant grant)
    {
        await using var session = store.LightweightSession();
        await session.LockAsync(Account.WriteLock, CancellationToken.None);
        if (maker.Account is not null && await session.LoadAsync<Account>(maker.Account) is { } account)
        {
            session.Update(account with { Grants = [.. account.Grants, grant] });
        }
        else if (await session.LoadAsync<Credential>(maker.Id) is { Kind: CredentialKind.ApiToken } token)
        {
            session.Update(token with { Grants = [.. token.Grants, grant] });
        }

        await callers.CommitChangeAsync(session, CancellationToken.None);
    }
}
