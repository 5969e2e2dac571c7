using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.ResponseCompression;

namespace Operations.Server.Hosting;

internal sealed class CompressionFeature : IServerFeature
{
    public int Order => 800;

    public void AddServices(WebApplicationBuilder builder, ServerOptions options) =>
        builder.Services.AddResponseCompression(compression =>
        {
            compression.EnableForHttps = true;
            compression.MimeTypes = [.. ResponseCompressionDefaults.MimeTypes, "application/geo+json", "image/svg+xml"];
        });

    /// <summary>Only reads are compressed: secrets come in answers to POST, and their compressed length would give them away.</summary>
    public void Use(WebApplication app) =>
        app.UseWhen(context => HttpMethods.IsGet(context.Request.Method), reads => reads.UseResponseCompression());
}
