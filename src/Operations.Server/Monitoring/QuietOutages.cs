using Microsoft.Extensions.Logging;
using Operations.Server.Storage;

namespace Operations.Server.Monitoring;

/// <summary>While the database is away Wolverine logs ten stack traces a second. The server's own watch says it once instead.</summary>
internal sealed class QuietOutages(LoggerFactory loggers) : ILoggerFactory
{
    public ILogger CreateLogger(string categoryName) =>
        categoryName.StartsWith(nameof(Wolverine), StringComparison.Ordinal)
            ? new Logger(loggers.CreateLogger(categoryName))
            : loggers.CreateLogger(categoryName);

    public void AddProvider(ILoggerProvider provider) => loggers.AddProvider(provider);

    public void Dispose() => loggers.Dispose();

    private sealed class Logger(ILogger inner) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => inner.BeginScope(state);

        public bool IsEnabled(LogLevel logLevel) => inner.IsEnabled(logLevel);

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        ) =>
            inner.Log(
                exception is not null && DatabaseFaults.IsOutage(exception) ? LogLevel.Debug : logLevel,
                eventId,
                state,
                exception,
                formatter
            );
    }
}
