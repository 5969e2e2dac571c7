using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Metadata;

namespace Operations.Server.Limits;

/// <summary>Refuses a body that is larger than its route allows: before reading it, when its length is declared.</summary>
internal sealed class BodyLimit(RequestDelegate next)
{
    /// <summary>For a route that states no <see cref="IRequestSizeLimitMetadata"/>.</summary>
    public const long DefaultBytes = 1 << 20;

    public async Task InvokeAsync(HttpContext http)
    {
        var most = http.GetEndpoint()?.Metadata.GetMetadata<IRequestSizeLimitMetadata>() is { } stated
            ? stated.MaxRequestBodySize
            : DefaultBytes;
        if (http.Request.ContentLength > most)
        {
            await RefuseAsync(http, most);
            return;
        }

        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } kestrel)
        {
            kestrel.MaxRequestBodySize = most;
        }

        try
        {
            await next(http);
        }
        catch (BadHttpRequestException error) when (error.StatusCode is StatusCodes.Status413PayloadTooLarge && !http.Response.HasStarted)
        {
            http.Response.StatusCode = error.StatusCode;
        }

        // A route that binds its body sets this status by itself, and gives no reason.
        if (http.Response is { StatusCode: StatusCodes.Status413PayloadTooLarge, HasStarted: false })
        {
            await RefuseAsync(http, most);
        }
    }

    private static Task RefuseAsync(HttpContext http, long? most) =>
        TypedResults
            .Problem($"The body is larger than the {most} bytes that this route takes.", statusCode: StatusCodes.Status413PayloadTooLarge)
            .ExecuteAsync(http);
}
