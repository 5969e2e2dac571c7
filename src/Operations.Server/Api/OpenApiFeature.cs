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
        openApi.CreateSchemaReferenceId = type => ApiSchemas.IsId(type.Type) ? null : OpenApiOptions.CreateDefaultSchemaReferenceId(type);
        openApi.AddSchemaTransformer((schema, context, _) =>
        {
            ApiSchemas.Describe(schema, context);
            return Task.CompletedTask;
        });
        openApi.AddDocumentTransformer((document, _, _) =>
        {
            Finish(document);
            return Task.CompletedTask;
        });
    });

    public void Use(WebApplication app) => app.UseSwaggerUI(new SwaggerUIOptions
    {
        RoutePrefix = "docs",
        DocumentTitle = "Operations API",
        ConfigObject = { Urls = [new UrlDescriptor { Name = "Operations API", Url = $"/openapi/{DocumentName}.json" }], ValidatorUrl = null },
    });

    public void Map(IEndpointRouteBuilder routes) => routes.MapOpenApi().AllowAnonymous();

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
