using System.Security.Claims;
using Marten;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Http;
using Operations.Server.Accounts.Credentials;

namespace Operations.Server.Accounts.SignIn;

/// <summary>A session's cookie holds nothing but the secret of a stored credential, so that it can be revoked like a token.</summary>
internal static class Sessions
{
    public const string Scheme = CookieAuthenticationDefaults.AuthenticationScheme;
    private const string SecretClaim = "session";

    // Longer than any shift: nobody is signed out in the middle of one.
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(14);

    public static void Configure(CookieAuthenticationOptions options)
    {
        options.Cookie.Name = "ops-session";
        options.Cookie.SameSite = SameSiteMode.Lax;
        options.ExpireTimeSpan = Lifetime;
        options.SlidingExpiration = false;
    }

    public static async ValueTask<string?> SecretOfAsync(HttpContext http) =>
        (await http.AuthenticateAsync(Scheme)).Principal?.FindFirstValue(SecretClaim);

    /// <summary>Saves <paramref name="session"/> with the new credential in it, and sets the cookie.</summary>
    public static async Task BeginAsync(HttpContext http, IDocumentSession session, string account, DateTimeOffset now, bool byLink = false)
    {
        var secret = Credential.NewSecret();
        session.Insert(
            new Credential
            {
                Id = Credential.IdOf(secret),
                Kind = CredentialKind.Session,
                Subject = account,
                IssuedAt = now,
                ExpiresAt = now + Lifetime,
                ByLink = byLink,
            }
        );
        await session.SaveChangesAsync(http.RequestAborted);
        var holder = new ClaimsPrincipal(new ClaimsIdentity([new Claim(SecretClaim, secret)], Scheme));
        await http.SignInAsync(Scheme, holder, new AuthenticationProperties { IsPersistent = true });
    }

    /// <summary>Unused sign-in links end too.</summary>
    public static void EndAll(IDocumentSession session, string account, string except = "") =>
        session.DeleteWhere<Credential>(credential =>
            credential.Subject == account
            && credential.Id != except
            && (credential.Kind == CredentialKind.Session || credential.Kind == CredentialKind.SignInLink)
        );
}
