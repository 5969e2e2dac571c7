namespace Operations.Solvers.Search;

/// <summary>What every solver is told besides its instance.</summary>
public sealed record SolveOptions(Budget Budget)
{
    public long Seed { get; init; } = 1;

    public int Threads { get; init; } = 1;

    /// <summary>Spend the budget on the proof rather than on the plan.</summary>
    public bool Exact { get; init; }

    /// <summary>Called, from any thread, when the plan or the bound improves.</summary>
    public Action<SolveProgress>? Progress { get; init; }
}

public readonly record struct SolveProgress(TimeSpan Elapsed, long? Objective, long LowerBound);
