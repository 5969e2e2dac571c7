using Microsoft.Extensions.Logging;
using Npgsql;

namespace Operations.Server.Storage;

/// <summary>Tells database errors apart, however Marten has wrapped them.</summary>
internal static class DatabaseFaults
{
    /// <summary>The database is away, full or overloaded: the same request may succeed later.</summary>
    public static bool IsOutage(Exception error) =>
        Causes(error)
            .Any(cause =>
                cause switch
                {
                    PostgresException refusal => refusal.IsTransient || refusal.SqlState[..2] is "08" or "25" or "53" or "57" or "58",
                    _ => cause is NpgsqlException,
                }
            );

    /// <summary>PostgreSQL cannot hold one of the values, such as a NUL in a text.</summary>
    public static bool IsBadValue(Exception error) => Causes(error).Any(cause => cause is PostgresException { SqlState: ['2', '2', ..] });

    /// <summary>An outage gets one line; anything else is a defect, and gets its stack.</summary>
    public static void LogFault(this ILogger log, Exception error, string work)
    {
        if (IsOutage(error))
        {
            log.LogWarning("{Work} waits for the database: {Cause}", work, error.GetBaseException().Message);
        }
        else
        {
            log.LogError(error, "{Work} failed", work);
        }
    }

    private static IEnumerable<Exception> Causes(Exception error) =>
        error switch
        {
            AggregateException several => several.InnerExceptions.SelectMany(Causes),
            { InnerException: { } inner } => Causes(inner).Prepend(error),
            _ => [error],
        };
}
