using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Operations.Server.Accounts.Credentials;
using Operations.Server.Accounts.Guards;
using Operations.Server.Accounts.People;
using Operations.Server.Accounts.SignIn;

namespace Operations.Server.Accounts;

internal sealed class AccountsFeature : IServerFeature
{
    /// <summary>Set to <c>false</c> by a command that prints a link of its own.</summary>
    public const string PrintLinkSetting = "PRINT_SIGN_IN_LINK";

    public int Order => -500;

    public void AddServices(WebApplicationBuilder builder, ServerOptions options)
    {
        var services = builder.Services;
        services.AddSingleton<Callers>().AddSingleton<ApiTokens>().AddSingleton<SignInLinks>().AddSingleton<SignInThrottle>();
        services.AddSingleton<HubGuard>().AddHostedService<AccessWatcher>();
        services.AddSignalR(hubs => hubs.AddFilter<HubGuard>());

        services.AddDataProtection().SetApplicationName("ops");
        services.AddOptions<KeyManagementOptions>().Configure<IDocumentStore>((keys, store) => keys.XmlRepository = new KeyRing(store));
        // It warns that keys are stored as they are. A cookie is worthless without its secret, of which only a hash is stored.
        builder.Logging.AddFilter(typeof(XmlKeyManager).FullName, LogLevel.Error);
        OpenIdProvider.Add(
            services.AddAuthentication(Sessions.Scheme).AddCookie(Sessions.Scheme, Sessions.Configure),
            builder.Configuration
        );
    }

    public void ConfigureStore(StoreOptions store) =>
        store.RegisterDocumentTypes([typeof(Account), typeof(Credential), typeof(AccessStamp), typeof(ProtectionKey)]);

    public void Use(WebApplication app)
    {
        app.UseForwardedHeaders(TrustedProxies.From(app.Configuration));
        app.UseMiddleware<BrowserPolicy>(BrowserPolicy.PolicyFor(app.Configuration));
        app.UseAuthentication();
        app.UseMiddleware<AccessGuard>();
        app.UseMiddleware<MakerGrants>();
    }

    public void Map(IEndpointRouteBuilder routes)
    {
        SignInRoutes.Map(routes);
        OpenIdProvider.Map(routes, routes.ServiceProvider.GetRequiredService<IConfiguration>());
        MeRoutes.Map(routes);
        PeopleRoutes.Map(routes);
        TokenRoutes.Map(routes);
    }

    public async Task StartedAsync(WebApplication app)
    {
        var server = ServerAddresses.PublicUrl(app.Configuration) ?? new Uri(ServerAddresses.FromThisMachine(app.Urls));
        var links = app.Services.GetRequiredService<SignInLinks>();
        if (app.Configuration[PrintLinkSetting] is not "false" && await links.AreTheOnlyWayInAsync(CancellationToken.None))
        {
            // To the terminal and not the log, which may be shipped elsewhere.
            Console.WriteLine($"Sign in, once and within 24 hours, at {new Uri(server, await links.CreateAsync())}");
        }
    }
}
