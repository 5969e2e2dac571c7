using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.FileProviders;

namespace Operations.Server.Hosting;

/// <summary>Serves the built dashboard at / and the crew app at /field/.</summary>
internal sealed class DashboardFeature : IServerFeature
{
    private static readonly string[] NotPages = ["/api", "/hubs", "/health"];

    public int Order => 1000;

    public void Use(WebApplication app)
    {
        var folder = Path.GetFullPath(app.Configuration["Dashboard"] ?? Path.Combine(AppContext.BaseDirectory, "dashboard"));
        if (!Directory.Exists(folder))
        {
            return;
        }

        app.Use(OpenPageAsync);
        app.UseStaticFiles(
            new StaticFileOptions
            {
                FileProvider = new PhysicalFileProvider(folder),
                // Only the bundler's assets carry a hash in their names.
                OnPrepareResponse = file =>
                    file.Context.Response.Headers.CacheControl = file.Context.Request.Path.StartsWithSegments("/assets")
                        ? "public, max-age=31536000, immutable"
                        : "no-cache",
            }
        );
    }

    /// <summary>Any address that names no route and no file is a page of one of the two apps.</summary>
    private static Task OpenPageAsync(HttpContext context, RequestDelegate next)
    {
        var path = context.Request.Path;
        if (context.GetEndpoint() is not null || Path.HasExtension(path.Value) || NotPages.Any(prefix => path.StartsWithSegments(prefix)))
        {
            return next(context);
        }

        if (path == "/field")
        {
            context.Response.Redirect($"/field/{context.Request.QueryString}");
            return Task.CompletedTask;
        }

        context.Request.Path = path.StartsWithSegments("/field") ? "/field/index.html" : "/index.html";
        return next(context);
    }
}
