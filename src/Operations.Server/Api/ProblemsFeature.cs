using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Operations.Roads;
using Operations.Server.Storage;

namespace Operations.Server.Api;

/// <summary>Answers every refusal and fault with RFC 9457 problem details.</summary>
internal sealed class ProblemsFeature : IServerFeature
{
    public const string SendJson = "Send the body as Content-Type: application/json.";

    public int Order => -1000;

    public void AddServices(WebApplicationBuilder builder, ServerOptions options) =>
        builder.Services.AddProblemDetails().Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);

    public void Use(WebApplication app)
    {
        app.UseStatusCodePages(page => AnswerAsync(page.HttpContext, page.HttpContext.Response.StatusCode, Explain(page.HttpContext)));
        app.Use(
            async (context, next) =>
            {
                try
                {
                    await next(context);
                }
                catch (Exception error) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
                {
                    var (status, detail) = Explain(error);
                    if (status == StatusCodes.Status500InternalServerError)
                    {
                        app.Logger.LogError(
                            error,
                            "{Method} {Route} failed",
                            context.Request.Method,
                            (context.GetEndpoint() as RouteEndpoint)?.RoutePattern.RawText
                        );
                    }

                    await AnswerAsync(context, status, detail);
                }
            }
        );
    }

    private static Task AnswerAsync(HttpContext context, int status, string? detail)
    {
        var headers = context.Response.Headers;
        (headers.ContentLength, headers.ContentDisposition) = (null, default);
        if (status is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable)
        {
            headers.TryAdd("Retry-After", "1");
        }

        return Results.Problem(detail, statusCode: status).ExecuteAsync(context);
    }

    private static string? Explain(HttpContext context) =>
        context.Response.StatusCode switch
        {
            StatusCodes.Status404NotFound => $"There is nothing at {context.Request.Path}.",
            StatusCodes.Status405MethodNotAllowed => $"{context.Request.Path} does not take {context.Request.Method}.",
            StatusCodes.Status415UnsupportedMediaType => SendJson,
            _ => null,
        };

    private static (int Status, string Detail) Explain(Exception error) =>
        error switch
        {
            RefusedException refusal => (refusal.Status, refusal.Message),
            BadInputException => (StatusCodes.Status400BadRequest, error.Message),
            BadHttpRequestException { InnerException: JsonException json } => (StatusCodes.Status400BadRequest, Explain(json)),
            BadHttpRequestException request => (request.StatusCode, request.Message),
            _ when DatabaseFaults.IsBadValue(error) => (
                StatusCodes.Status400BadRequest,
                $"The database cannot hold a value of this request: {error.GetBaseException().Message}"
            ),
            _ when DatabaseFaults.IsOutage(error) => (
                StatusCodes.Status503ServiceUnavailable,
                "The database cannot be reached or written to just now. Send the same request again."
            ),
            _ => (StatusCodes.Status500InternalServerError, "The server failed. Its log has the cause."),
        };

    /// <summary>The serializer's own wording names .NET types, which mean nothing to a sender.</summary>
    private static string Explain(JsonException error) =>
        error.Message.StartsWith("The JSON value could not be converted", StringComparison.Ordinal)
            ? $"The value at {error.Path} is not of the expected kind."
            : $"The body cannot be read: {error.Message}";
}
