using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;
using Operations.Roads;

namespace Operations.Server.Accounts.Guards;

/// <summary>The headers that confine every page to this server. A route that serves a page of its own may replace them.</summary>
internal sealed class BrowserPolicy(RequestDelegate next, string policy)
{
    public const string MapStyleSetting = "MAP_STYLE";
    private const string MapOriginsSetting = "MAP_ORIGINS";

    /// <summary>A background map is data only: its origins may be fetched from, and can run nothing.</summary>
    public static string PolicyFor(IConfiguration configuration)
    {
        var (mapStyle, mapOrigins) = (configuration[MapStyleSetting], configuration[MapOriginsSetting]);
        var others = (mapOrigins ?? "")
            .Split([' ', ','], StringSplitOptions.RemoveEmptyEntries)
            .Select(url => OriginOf(url, MapOriginsSetting));
        var origins = mapStyle is null or "" or ['/', ..] ? others : others.Prepend(OriginOf(mapStyle, MapStyleSetting));
        var map = string.Concat(origins.Distinct().Select(origin => $" {origin}"));
        return $"default-src 'self'; script-src 'self'; style-src 'self'; worker-src 'self' blob:; img-src 'self' data: blob:{map}; "
            + $"connect-src 'self'{map}; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";
    }

    public Task InvokeAsync(HttpContext http)
    {
        var headers = http.Response.Headers;
        // The page that browses the API styles itself inline.
        headers.ContentSecurityPolicy = http.Request.Path.StartsWithSegments("/docs")
            ? policy.Replace("style-src 'self'", "style-src 'self' 'unsafe-inline'", StringComparison.Ordinal)
            : policy;
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "strict-origin";
        return next(http);
    }

    private static string OriginOf(string url, string setting) =>
        Uri.TryCreate(url, UriKind.Absolute, out var parsed) && parsed.Scheme is "http" or "https"
            ? $"{parsed.Scheme}://{parsed.Authority}"
            : throw new BadInputException($"OPS_{setting} must hold http or https addresses.");
}
