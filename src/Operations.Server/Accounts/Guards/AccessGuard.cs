using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.SignalR;
using Operations.Server.Accounts.Credentials;
using Operations.Server.Accounts.SignIn;

namespace Operations.Server.Accounts.Guards;

/// <summary>Lets a request under /api or /hubs through only when its caller is known and passes the route's rule.</summary>
internal sealed class AccessGuard(RequestDelegate next, Callers callers)
{
    private const string Bearer = "Bearer ";

    public async Task InvokeAsync(HttpContext http)
    {
        var guarded = http.Request.Path.StartsWithSegments("/api") || http.Request.Path.StartsWithSegments("/hubs");
        await (guarded && await RefusalOfAsync(http) is { } refusal ? refusal.ExecuteAsync(http) : next(http));
    }

    private async ValueTask<IResult?> RefusalOfAsync(HttpContext http)
    {
        var token = TokenOf(http.Request);
        var secret = token ?? await Sessions.SecretOfAsync(http);
        if (secret is null || await callers.FindAsync(Credential.IdOf(secret), http.RequestAborted) is not { } caller)
        {
            http.Response.Headers.WWWAuthenticate = "Bearer";
            return Refusal.Unauthorized(
                secret is null
                    ? "Sign in, or send the header Authorization: Bearer TOKEN."
                    : "The session or token is unknown, expired or revoked."
            );
        }

        http.User = caller.ToPrincipal();
        return (token is null ? ForgeryGuard.RefusalOf(http.Request) : null) ?? RefusalByRule(http, caller);
    }

    private static string? TokenOf(HttpRequest request)
    {
        if (request.Headers.Authorization is [{ } header] && header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase))
        {
            return header[Bearer.Length..].Trim();
        }

        // A browser can put no header on a WebSocket or an event stream.
        return request.Path.StartsWithSegments("/hubs") && request.Query["access_token"] is [{ } token] ? token : null;
    }

    private static ProblemHttpResult? RefusalByRule(HttpContext http, Caller caller)
    {
        // Anything else is routing's own answer: 404, 405 or 415.
        if (http.GetEndpoint() is not RouteEndpoint endpoint)
        {
            return null;
        }

        if (RightOf(endpoint) is not { } right)
        {
            return Refusal.Forbidden("This route has no rule, so nobody may use it.");
        }

        var incident = IncidentParameterOf(endpoint) is { } name ? http.GetRouteValue(name)?.ToString() ?? "" : null;
        return caller.May(right, incident) ? null : Refusal.Forbidden(caller.Lacks(right, incident));
    }

    /// <summary>A hub with no rule of its own admits whoever is signed in; each of its methods has one.</summary>
    public static Right? RightOf(Endpoint endpoint) =>
        endpoint.Metadata.GetMetadata<NeedsAttribute>()?.Right
        ?? (endpoint.Metadata.GetMetadata<HubMetadata>() is null ? null : Right.SignedIn);

    public static string? IncidentParameterOf(RouteEndpoint endpoint) =>
        endpoint.RoutePattern is { Parameters: [var first, ..], RawText: { } pattern }
        && pattern.AsSpan().TrimStart('/').StartsWith("api/incidents/{", StringComparison.OrdinalIgnoreCase)
            ? first.Name
            : null;
}
