namespace Operations.Solvers.Search;

/// <summary>The best plan and the best bound of one solve. Reports each improvement as progress.</summary>
internal sealed class BestSoFar<TPlan>(SolveOptions options)
    where TPlan : class
{
    private readonly Lock _gate = new();
    private int _finder;

    public TPlan? Plan { get; private set; }

    /// <summary><see cref="long.MaxValue"/> while there is no plan.</summary>
    public long Cost { get; private set; } = long.MaxValue;

    public long LowerBound { get; private set; }

    public bool IsOptimal => LowerBound >= Cost;

    public SolveStatus Status =>
        Plan is null ? SolveStatus.Unknown
        : IsOptimal ? SolveStatus.Optimal
        : SolveStatus.Feasible;

    /// <summary>A tie goes to the lower <paramref name="thread"/>, so that the outcome does not depend on which came first.</summary>
    public void Offer(TPlan plan, long cost, int thread = 0)
    {
        lock (_gate)
        {
            if (cost < Cost || (cost == Cost && thread < _finder))
            {
                (Plan, Cost, _finder) = (plan, cost, thread);
                Report();
            }
        }
    }

    public void RaiseBound(long bound)
    {
        lock (_gate)
        {
            if (Math.Min(bound, Cost) > LowerBound)
            {
                LowerBound = Math.Min(bound, Cost);
                Report();
            }
        }
    }

    private void Report() => options.Progress?.Invoke(new SolveProgress(options.Budget.Elapsed, Plan is null ? null : Cost, LowerBound));
}
