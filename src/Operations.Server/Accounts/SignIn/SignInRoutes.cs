using Marten;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Logging;
using Operations.Server.Accounts.Credentials;
using Operations.Server.Accounts.Guards;
using Operations.Server.Accounts.People;

namespace Operations.Server.Accounts.SignIn;

internal sealed record SignInRequest(string Name, string Password);

/// <param name="Path">To be put after the server's address.</param>
/// <param name="Url">The same, at the address that another machine is most likely to reach.</param>
internal sealed record SignInLink(string Path, string Url);

/// <summary>The ways in and out. They lie under /auth, because nothing under /api is open.</summary>
internal static class SignInRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/auth/sign-in", SignInAsync).WithTags("Accounts");
        routes.MapPost("/auth/sign-out", SignOutAsync).WithTags("Accounts");
        routes.MapGet(SignInLinks.Path, FollowLinkAsync).ExcludeFromDescription();
        routes.MapPost("/api/sign-in-links", CreateLinkAsync).WithTags("Accounts").WithMetadata(new NeedsAttribute(Right.Administer));
    }

    private static async Task<Results<NoContent, ProblemHttpResult>> SignInAsync(
        SignInRequest request,
        HttpContext http,
        IDocumentSession session,
        SignInThrottle throttle,
        TimeProvider clock,
        ILogger<SignInRequest> log
    )
    {
        var id = Account.IdOf(request.Name);
        var wellFormed = AccountRules.FaultOfName(id) is null && request.Password is { Length: <= AccountRules.LongestPassword };
        if ((ForgeryGuard.RefusalOf(http.Request) ?? throttle.RefusalOf(http, wellFormed ? id : null)) is { } refusal)
        {
            return refusal;
        }

        var account = wellFormed ? await session.LoadAsync<Account>(id, http.RequestAborted) : null;
        if (!wellFormed || !(account ?? new Account { Id = id }).HasPassword(request.Password) || account is not { Disabled: false })
        {
            // An unknown name may be a password typed in the wrong box.
            log.LogWarning("A sign-in as {Account} from {Address} failed.", account?.Id ?? "nobody known", http.Connection.RemoteIpAddress);
            return Refusal.Unauthorized("The name or the password is wrong.");
        }

        throttle.Forgive(http, id);
        await Sessions.BeginAsync(http, session, id, clock.GetUtcNow());
        return TypedResults.NoContent();
    }

    private static async Task<Results<NoContent, ProblemHttpResult>> SignOutAsync(
        HttpContext http,
        IDocumentSession session,
        Callers callers
    )
    {
        if (ForgeryGuard.RefusalOf(http.Request) is { } refusal)
        {
            return refusal;
        }

        if (await Sessions.SecretOfAsync(http) is { } secret)
        {
            session.Delete<Credential>(Credential.IdOf(secret));
            await callers.CommitChangeAsync(session, http.RequestAborted);
        }

        await http.SignOutAsync(Sessions.Scheme);
        return TypedResults.NoContent();
    }

    private static async Task<RedirectHttpResult> FollowLinkAsync(
        string? code,
        string? to,
        HttpContext http,
        IDocumentSession session,
        TimeProvider clock
    )
    {
        var now = clock.GetUtcNow();
        var page = RedirectHttpResult.IsLocalUrl(to) && to.All(char.IsAscii) ? to : "/";
        if (await session.RedeemAsync(CredentialKind.SignInLink, code ?? "", now, http.RequestAborted) is not { } link)
        {
            // Whoever clicks their link a second time is most likely signed in by the first.
            return TypedResults.LocalRedirect(await Sessions.SecretOfAsync(http) is null ? "/?signIn=linkUsed" : page);
        }

        await Sessions.BeginAsync(http, session, link.Subject, now, byLink: true);
        return TypedResults.LocalRedirect(page);
    }

    private static async Task<Results<Ok<SignInLink>, ProblemHttpResult>> CreateLinkAsync(
        string? name,
        HttpContext http,
        SignInLinks links,
        CancellationToken cancel
    )
    {
        var server = ServerAddresses.Of(http).MinBy(address => (address.IsLoopback, address is { IsLoopback: false, Scheme: "http" }))!;
        return (name is null ? await links.CreateAsync(cancel: cancel) : await links.CreateForAsync(name, cancel)) is { } path
            ? TypedResults.Ok(new SignInLink(path, new Uri(server, path).AbsoluteUri))
            : Refusal.NotFound($"Nobody called {name} may sign in.");
    }
}
