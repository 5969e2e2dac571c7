using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;

namespace Operations.Server.Api;

internal static class ApiDocument
{
    public static async Task<string> WriteAsync(IServiceProvider services, CancellationToken cancellation = default)
    {
        var document = await services
            .GetRequiredKeyedService<IOpenApiDocumentProvider>(OpenApiFeature.DocumentName)
            .GetOpenApiDocumentAsync(cancellation);
        return await document.SerializeAsJsonAsync(OpenApiSpecVersion.OpenApi3_1, cancellation) + "\n";
    }
}
