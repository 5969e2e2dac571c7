using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Npgsql;
using Operations.Server.Storage;

namespace Operations.Server;

/// <summary>Puts the server together from its features.</summary>
internal static class OpsServer
{
    /// <summary>Builds the application, without touching the database.</summary>
    public static WebApplication Build(ServerOptions options)
    {
        // The empty builder reads no appsettings.json from wherever it happens to be started, and watches no folder.
        var builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions
            {
                ApplicationName = typeof(OpsServer).Assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
                EnvironmentName = Environments.Production,
            }
        );
        builder.Configuration.AddEnvironmentVariables("OPS_").AddInMemoryCollection(options.Settings);
        builder.WebHost.UseKestrel(kestrel => kestrel.AddServerHeader = false).UseUrls(options.Urls);
        builder.Services.AddRouting().AddSingleton(options).AddSingleton(options.Clock);

        var features = FindFeatures();
        features.ForEach(feature => builder.Services.AddSingleton(feature));
        features.ForEach(feature => feature.AddServices(builder, options));

        var app = builder.Build();
        app.UseRouting();
        features.ForEach(feature => feature.Use(app));
        features.ForEach(feature => feature.Map(app));
        // Publishes the routes now, so that they can be described without starting.
        app.UseEndpoints(_ => { });
        return app;
    }

    public static async Task StartAsync(WebApplication app, CancellationToken cancellation = default)
    {
        await using (await DataFormat.OpenAsync(app.Services.GetRequiredService<NpgsqlDataSource>(), cancellation))
        {
            await app.StartAsync(cancellation);
        }

        foreach (var feature in app.Services.GetServices<IServerFeature>())
        {
            await feature.StartedAsync(app);
        }
    }

    private static List<IServerFeature> FindFeatures() =>
        [
            .. typeof(OpsServer)
                .Assembly.GetTypes()
                .Where(type => type.IsClass && type.IsAssignableTo(typeof(IServerFeature)))
                .Select(type => (IServerFeature)Activator.CreateInstance(type)!)
                .OrderBy(feature => feature.Order)
                .ThenBy(feature => feature.GetType().Name, StringComparer.Ordinal),
        ];
}
