using System.Diagnostics;

namespace Operations.Solvers.Search;

/// <summary>How long a search may run: wall time from the budget's creation, or a count of iterations, which repeats exactly.</summary>
public sealed class Budget
{
    private readonly long _startedAt = Stopwatch.GetTimestamp();
    private long _iterationsDone;

    private Budget(TimeSpan? timeLimit, long? iterationLimit, CancellationToken cancellation) =>
        (TimeLimit, IterationLimit, Cancellation) = (timeLimit, iterationLimit, cancellation);

    public TimeSpan? TimeLimit { get; }

    public long? IterationLimit { get; }

    public CancellationToken Cancellation { get; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_startedAt);

    /// <summary>Null for a budget of iterations.</summary>
    public TimeSpan? TimeLeft => TimeLimit is { } limit ? TimeSpan.FromTicks(Math.Max(0, (limit - Elapsed).Ticks)) : null;

    /// <summary>From 0 at the start to 1 when spent.</summary>
    public double ShareUsed =>
        Math.Min(
            1,
            TimeLimit is { } limit
                ? (Elapsed.Ticks + 1.0) / (limit.Ticks + 1.0)
                : (Volatile.Read(ref _iterationsDone) + 1.0) / (IterationLimit.GetValueOrDefault() + 1.0)
        );

    public bool IsSpent => Cancellation.IsCancellationRequested || ShareUsed >= 1;

    public static Budget OfTime(TimeSpan limit, CancellationToken cancellation = default) => new(limit, null, cancellation);

    public static Budget OfIterations(long limit, CancellationToken cancellation = default) => new(null, limit, cancellation);

    /// <summary>Counts one iteration; false when the search must stop instead.</summary>
    public bool TryIterate()
    {
        if (IsSpent)
        {
            return false;
        }

        Interlocked.Increment(ref _iterationsDone);
        return true;
    }

    /// <summary>A budget for one phase: a share of the time that is left, or of the iterations.</summary>
    public Budget Portion(double share) => new(TimeLeft * share, (long?)(IterationLimit * share), Cancellation);

    /// <summary>A budget on top of this one: a share of its whole time, or of its iterations.</summary>
    public Budget Extra(double share) => new(TimeLimit * share, (long?)(IterationLimit * share), Cancellation);
}
