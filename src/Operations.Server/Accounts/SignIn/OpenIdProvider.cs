using System.Security.Claims;
using Marten;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Operations.Roads;
using Operations.Server.Accounts.Credentials;
using Operations.Server.Accounts.People;

namespace Operations.Server.Accounts.SignIn;

/// <param name="Provider">The name of the OpenID Connect provider, when there is one.</param>
internal sealed record SignInOptions(string? Provider);

/// <summary>Optional sign-in by OpenID Connect. The provider says who a person is; an administrator here says what they may do.</summary>
internal sealed record OpenIdProvider(Uri Authority, string ClientId, string Name)
{
    private const string Scheme = OpenIdConnectDefaults.AuthenticationScheme;
    private const string Failed = "/?signIn=providerFailed";

    public static void Add(AuthenticationBuilder authentication, IConfiguration configuration)
    {
        if (From(configuration) is not { } provider)
        {
            return;
        }

        authentication.AddOpenIdConnect(Scheme, options =>
        {
            options.Authority = provider.Authority.OriginalString;
            options.RequireHttpsMetadata = !provider.Authority.IsLoopback;
            options.ClientId = provider.ClientId;
            options.ClientSecret = configuration["OIDC_CLIENT_SECRET"];
            options.CallbackPath = "/auth/oidc/callback";
            options.SignInScheme = Sessions.Scheme;
            options.MapInboundClaims = false;
            options.BackchannelTimeout = TimeSpan.FromSeconds(10);
            options.Scope.Add("email");
            // The code comes back by a redirect and not a form, so the handshake's cookies need not be open to other sites.
            (options.ResponseType, options.ResponseMode) = ("code", "query");
            options.NonceCookie.SameSite = options.CorrelationCookie.SameSite = SameSiteMode.Lax;
            options.NonceCookie.SecurePolicy = options.CorrelationCookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
            options.Events.OnTicketReceived = AdmitAsync;
            options.Events.OnRemoteFailure = context =>
            {
                context.HandleResponse();
                return TypedResults.LocalRedirect(Failed).ExecuteAsync(context.HttpContext);
            };
        });
    }

    public static void Map(IEndpointRouteBuilder routes, IConfiguration configuration)
    {
        var provider = From(configuration);
        routes.MapGet("/auth/options", () => new SignInOptions(provider?.Name)).WithTags("Accounts");
        if (provider is not null)
        {
            routes.MapGet("/auth/oidc", ChallengeAsync).ExcludeFromDescription();
        }
    }

    private static OpenIdProvider? From(IConfiguration configuration)
    {
        if (configuration["OIDC_AUTHORITY"] is not { Length: > 0 } address)
        {
            return null;
        }

        if (
            !Uri.TryCreate(address, UriKind.Absolute, out var authority)
            || !(authority.Scheme is "https" || authority is { Scheme: "http", IsLoopback: true })
        )
        {
            throw new BadInputException("OPS_OIDC_AUTHORITY must be an https address.");
        }

        return configuration["OIDC_CLIENT_ID"] is { Length: > 0 } client
            ? new OpenIdProvider(authority, client, configuration["OIDC_NAME"] ?? authority.Host)
            : throw new BadInputException("OPS_OIDC_AUTHORITY is set, so OPS_OIDC_CLIENT_ID must be too.");
    }

    private static async Task ChallengeAsync(HttpContext http, ILogger<OpenIdProvider> log)
    {
        try
        {
            await http.ChallengeAsync(Scheme, new AuthenticationProperties { RedirectUri = "/" });
        }
        catch (InvalidOperationException error)
        {
            // The usual state after a disaster: local accounts are then the way in.
            log.LogWarning("The OpenID Connect provider cannot be reached: {Reason}", error.GetBaseException().Message);
            http.Response.Redirect(Failed);
        }
    }

    private static async Task AdmitAsync(TicketReceivedContext context)
    {
        context.HandleResponse();
        var (http, services) = (context.HttpContext, context.HttpContext.RequestServices);
        var subject = context.Principal!.FindFirst("sub")!;
        var externalId = $"{subject.Issuer} {subject.Value}";
        var session = services.GetRequiredService<IDocumentSession>();
        await session.LockAsync(Account.WriteLock, http.RequestAborted);
        var everybody = await session.Query<Account>().ToListAsync(http.RequestAborted);
        var account = everybody.FirstOrDefault(known => known.ExternalId == externalId)
            ?? new Account { Id = FreeName(context.Principal, everybody), ExternalId = externalId };
        if (!account.Disabled)
        {
            session.Store(account);
            await Sessions.BeginAsync(http, session, account.Id, services.GetRequiredService<TimeProvider>().GetUtcNow());
        }

        http.Response.Redirect(account.Disabled ? "/?signIn=disabled" : "/");
    }

    /// <summary>A name from the provider never leads to an existing account: it could be anybody's to choose.</summary>
    private static string FreeName(ClaimsPrincipal person, IReadOnlyList<Account> everybody)
    {
        var claimed = person.FindFirstValue("preferred_username") ?? person.FindFirstValue("email") ?? person.FindFirstValue("name") ?? "";
        var stem = string.Concat(Account.IdOf(claimed).Where(AccountRules.FitsName).Take(AccountRules.LongestName - 8)).Trim();
        stem = AccountRules.FaultOfName(stem) is null ? stem : "person";
        var taken = everybody.Select(account => account.Id).Append(SignInLinks.FirstAdministrator).ToHashSet();
        return Enumerable.Range(2, taken.Count).Select(number => $"{stem}-{number}").Prepend(stem).First(name => !taken.Contains(name));
    }
}
