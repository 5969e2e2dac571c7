using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Operations.Server.Accounts.Guards;

/// <summary>
/// Keeps another site from using a browser's cookie. No site can add a header to a request here, since the server grants no CORS;
/// a WebSocket can carry none, and is judged by its origin.
/// </summary>
internal static class ForgeryGuard
{
    public static ProblemHttpResult? RefusalOf(HttpRequest request)
    {
        if (request.Path.StartsWithSegments("/hubs") && request.Headers.Origin is [var origin, ..] && !IsOwn(origin, request))
        {
            return Refusal.Forbidden("A page of another origin may not use this session. A proxy must pass on the Host header.");
        }

        // A WebSocket opens with GET, or over HTTP/2 with CONNECT.
        var reads = HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method) || HttpMethods.IsConnect(request.Method);
        return reads || request.Headers.XRequestedWith.Count > 0
            ? null
            : Refusal.Forbidden("A request that changes something needs the header X-Requested-With, unless it has a bearer token.");
    }

    private static bool IsOwn(string? origin, HttpRequest request) =>
        Uri.TryCreate(origin, UriKind.Absolute, out var page)
        && page.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase);
}
