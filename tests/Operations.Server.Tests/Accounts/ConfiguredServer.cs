using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Operations.Cli.Serve;
using Operations.Server.Accounts;

namespace Operations.Server.Tests.Accounts;

/// <summary>A server with all the optional settings on: a provider, HTTPS, a background map and a low rate limit. Its log is kept.</summary>
public sealed class ConfiguredServer(ServerFixture shared) : IAsyncLifetime, ILoggerProvider, ILogger
{
    public const int RequestsPerSecond = 2;

    internal RunningServer Server { get; private set; } = null!;

    internal ServerOptions Options { get; private set; } = null!;

    internal TestProvider Provider { get; private set; } = null!;

    public ConcurrentQueue<string> Lines { get; } = [];

    public async ValueTask InitializeAsync()
    {
        Provider = await TestProvider.StartAsync();
        Options = await shared.NewOptionsAsync() with
        {
            Urls = "http://127.0.0.1:0;https://127.0.0.1:0",
            Settings = new Dictionary<string, string?>
            {
                [AccountsFeature.PrintLinkSetting] = "false",
                ["OIDC_AUTHORITY"] = Provider.Url,
                ["OIDC_CLIENT_ID"] = TestProvider.ClientId,
                ["OIDC_CLIENT_SECRET"] = TestProvider.ClientSecret,
                ["OIDC_NAME"] = "Civil Protection",
                ["MAP_STYLE"] = "https://maps.example.org/style.json?key=1",
                ["MAP_ORIGINS"] = "https://tiles.example.org",
                ["REQUESTS_PER_SECOND"] = $"{RequestsPerSecond}",
            },
        };
        Server = await RunningServer.StartAsync(Options);
        Server.Services.GetRequiredService<ILoggerFactory>().AddProvider(this);
    }

    public async ValueTask DisposeAsync()
    {
        await using (Provider)
        await using (Server) { }
    }

    ILogger ILoggerProvider.CreateLogger(string categoryName) => this;

    void ILogger.Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    ) => Lines.Enqueue($"{formatter(state, exception)} {exception}");

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    IDisposable? ILogger.BeginScope<TState>(TState state) => null;

    void IDisposable.Dispose() { }
}

[CollectionDefinition]
public sealed class OnConfiguredServer : ICollectionFixture<ConfiguredServer>;
