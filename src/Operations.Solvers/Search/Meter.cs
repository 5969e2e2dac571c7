namespace Operations.Solvers.Search;

/// <summary>
/// Charges uneven work to a budget, so that a search of tiny steps seldom reads the clock and one of large steps still stops on time.
/// A unit of work is about one visit to a node or an edge.
/// </summary>
internal sealed class Meter(Budget budget)
{
    private const int WorkPerIteration = 2000;

    private long _unbilled;

    public bool IsSpent { get; private set; } = budget.IsSpent;

    public long Work { get; private set; }

    /// <summary>False once the budget is spent.</summary>
    public bool Spend(long work)
    {
        Work += work;
        for (_unbilled += work; _unbilled >= WorkPerIteration && !IsSpent; _unbilled -= WorkPerIteration)
        {
            IsSpent = !budget.TryIterate();
        }

        return !IsSpent;
    }
}
