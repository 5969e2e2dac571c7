using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerUI;

namespace Operations.Server.Api;

/// <summary>The OpenAPI document, and a page to browse it that loads nothing from outside.</summary>
internal sealed class OpenApiFeature : IServerFeature
{
    public const string DocumentName = "v1";

    public int Order => 900;

    public void AddServices(WebApplicationBuilder builder, ServerOptions options) => builder.Services.AddOpenApi(DocumentName, openApi =>
        {
            openApi.CreateSchemaReferenceId = type =>
                ApiSchemas.IsId(type.Type) ? null : OpenApiOptions.CreateDefaultSchemaReferenceId(type);
            openApi.AddSchemaTransformer(
                (schema, context, _) =>
                {
                    ApiSchemas.Describe(schema, context);
                    return Task.CompletedTask;
                }
            );
            openApi.AddOperationTransformer(FinishAsync);
            openApi.AddDocumentTransformer(
                (document, _, _) =>
                {
                    Finish(document);
                    return Task.CompletedTask;
                }
            );
        });

    public void Use(WebApplication app) =>
        app.UseSwaggerUI(
            new SwaggerUIOptions
            {
                RoutePrefix = "docs",
                DocumentTitle = "Operations API",
                ConfigObject =
                {
                    Urls = [new UrlDescriptor { Name = "Operations API", Url = $"/openapi/{DocumentName}.json" }],
                    ValidatorUrl = null,
                },
            }
        );

    public void Map(IEndpointRouteBuilder routes) => routes.MapOpenApi().AllowAnonymous();

    private static async Task FinishAsync(
        OpenApiOperation operation,
        OpenApiOperationTransformerContext context,
        CancellationToken cancellation
    )
    {
        foreach (
            var parameter in operation.Parameters?.OfType<OpenApiParameter>().Where(parameter => parameter.In == ParameterLocation.Query)
                ?? []
        )
        {
            parameter.Name = JsonNamingPolicy.CamelCase.ConvertName(parameter.Name!);
        }

        if (context.Description.ActionDescriptor.EndpointMetadata.OfType<JsonBodyAttribute>().FirstOrDefault() is { } body)
        {
            var schema = await context.GetOrCreateSchemaAsync(body.Type, cancellationToken: cancellation);
            ApiSchemas.LeaveOutNull(schema);
            operation.RequestBody = new OpenApiRequestBody
            {
                Required = true,
                Content = new Dictionary<string, OpenApiMediaType> { ["application/json"] = new() { Schema = schema } },
            };
        }
    }

    private static void Finish(OpenApiDocument document)
    {
        document.Info = new OpenApiInfo
        {
            Title = "Operations API",
            Version = typeof(OpsServer).Assembly.GetName().Version!.ToString(3),
            Description = "Road clearance and relief after a disaster. Times in situations and plans are seconds after asOf.",
        };
        document.Servers = [];
        document.AddComponent("token", new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
        document.Security = [new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference("token", document)] = [] }];
        foreach (var schema in document.Components!.Schemas?.Values ?? [])
        {
            ApiSchemas.LeaveOutNull(schema);
        }
    }
}
