using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace Operations.Server.Api;

/// <summary>Reads a body so that its faults get the same wording on every route; Wolverine's own reader names .NET types.</summary>
internal static class JsonBody
{
    public static async Task<T> ReadAsync<T>(HttpRequest request)
    {
        if (!request.HasJsonContentType())
        {
            throw new RefusedException(StatusCodes.Status415UnsupportedMediaType, ProblemsFeature.SendJson);
        }

        try
        {
            return await request.ReadFromJsonAsync<T>(request.HttpContext.RequestAborted) ?? throw new JsonException("It is null.");
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // The second stands for an unknown character set.
            throw new BadHttpRequestException(error.Message, error);
        }
    }
}

/// <summary>Tells the OpenAPI document what an endpoint reads with <see cref="JsonBody"/>.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class JsonBodyAttribute(Type type) : Attribute
{
    public Type Type { get; } = type;
}
