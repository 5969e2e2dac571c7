using System.Security.Claims;
using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Operations.Server.Accounts.Credentials;
using Operations.Server.Accounts.Guards;
using Operations.Server.Accounts.SignIn;

namespace Operations.Server.Accounts.People;

/// <summary>What a caller must give to set a password.</summary>
internal enum PasswordChange
{
    /// <summary>A token has none, and a person who comes from the provider keeps theirs there.</summary>
    NotOffered,

    /// <summary>The account has none yet, or the session began with a sign-in link.</summary>
    Free,
    NeedsCurrent,
}

/// <param name="MapStyle">The address of a MapLibre style to draw beneath the roads.</param>
internal sealed record Me(string Name, IReadOnlyList<Grant> Grants, bool HasPassword, PasswordChange PasswordChange, string? MapStyle);

internal sealed record NewPassword(string Password, string? Current = null);

internal static class MeRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        var me = routes.MapGroup("/api/me").WithTags("Accounts").WithMetadata(new NeedsAttribute(Right.SignedIn));
        me.MapGet("", ShowAsync);
        me.MapPut("password", SetPasswordAsync);
    }

    private static async Task<Me> ShowAsync(
        ClaimsPrincipal user,
        IQuerySession session,
        IConfiguration configuration,
        CancellationToken cancel
    )
    {
        var caller = Caller.Of(user);
        var (account, _, change) = await LoadAsync(caller, session, cancel);
        var mapStyle = configuration[BrowserPolicy.MapStyleSetting];
        return new Me(caller.Name, caller.Grants, account?.PasswordHash is not null, change, mapStyle is "" ? null : mapStyle);
    }

    private static async Task<Results<NoContent, ProblemHttpResult>> SetPasswordAsync(
        NewPassword request,
        HttpContext http,
        IDocumentSession session,
        Callers callers,
        SignInThrottle throttle,
        CancellationToken cancel
    )
    {
        if (AccountRules.FaultOfPassword(request.Password) is { } fault)
        {
            return Refusal.BadRequest(fault);
        }

        var caller = Caller.Of(http.User);
        if (throttle.RefusalOf(http, caller.Name) is { } refusal)
        {
            return refusal;
        }

        await session.LockAsync(Account.WriteLock, cancel);
        var (account, current, change) = await LoadAsync(caller, session, cancel);
        if (account is null || current is null || change is PasswordChange.NotOffered)
        {
            return Refusal.BadRequest($"{caller.Name} does not sign in with a password of this server.");
        }

        if (change is PasswordChange.NeedsCurrent && !account.HasPassword(request.Current ?? ""))
        {
            return Refusal.BadRequest("current: that is not the current password.");
        }

        throttle.Forgive(http, caller.Name);
        session.Update(account.WithPassword(request.Password));
        session.Update(current with { ByLink = false });
        Sessions.EndAll(session, account.Id, except: current.Id);
        await callers.CommitChangeAsync(session, cancel);
        return TypedResults.NoContent();
    }

    private static async Task<(Account?, Credential?, PasswordChange)> LoadAsync(
        Caller caller,
        IQuerySession session,
        CancellationToken cancel
    )
    {
        if (caller.Account is null)
        {
            return (null, null, PasswordChange.NotOffered);
        }

        var account = await session.LoadAsync<Account>(caller.Account, cancel);
        var current = await session.LoadAsync<Credential>(caller.Id, cancel);
        return (
            account,
            current,
            (account, current) switch
            {
                (_, { ByLink: true }) => PasswordChange.Free,
                ({ PasswordHash: not null }, _) => PasswordChange.NeedsCurrent,
                ({ ExternalId: null }, _) => PasswordChange.Free,
                _ => PasswordChange.NotOffered,
            }
        );
    }
}
