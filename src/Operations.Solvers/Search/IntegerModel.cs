using Google.OrTools.Sat;

namespace Operations.Solvers.Search;

/// <summary>A linear minimisation over whole numbers, solved by CP-SAT within a budget.</summary>
internal sealed class IntegerModel : IDisposable
{
    private const double DeterministicSecondsPerIteration = 2e-5;

    private readonly CpModel _model = new();
    private readonly CpSolver _solver = new();

    public long LowerBound { get; private set; }

    public IntVar Binary() => _model.NewBoolVar("");

    public IntVar Whole(long most) => _model.NewIntVar(0, most, "");

    public void AtMost(long most, params IEnumerable<(IntVar Variable, long Factor)> terms) => _model.Add(Sum(terms) <= most);

    public void AtLeast(long least, params IEnumerable<(IntVar Variable, long Factor)> terms) => _model.Add(Sum(terms) >= least);

    public void Exactly(long value, params IEnumerable<(IntVar Variable, long Factor)> terms) => _model.Add(Sum(terms) == value);

    public bool IsChosen(IntVar binary) => _solver.Value(binary) == 1;

    public SolveStatus Minimise(IEnumerable<(IntVar Variable, long Factor)> terms, SolveOptions options)
    {
        var budget = options.Budget;
        if (budget.IsSpent)
        {
            return SolveStatus.Unknown;
        }

        _model.Minimize(Sum(terms));
        var limit = budget.TimeLeft is { } left
            ? FormattableString.Invariant($"max_time_in_seconds:{left.TotalSeconds} num_workers:{options.Threads}")
            : FormattableString.Invariant(
                $"max_deterministic_time:{budget.IterationLimit * DeterministicSecondsPerIteration} num_workers:1"
            );
        _solver.StringParameters = $"{limit} random_seed:{options.Seed & int.MaxValue} catch_sigint_signal:false absolute_gap_limit:0";
        using var onCancel = budget.Cancellation.Register(_solver.StopSearch);
        var status = _solver.Solve(_model);
        LowerBound = status is CpSolverStatus.Optimal or CpSolverStatus.Feasible
            ? (long)Math.Max(0, Math.Round(_solver.BestObjectiveBound))
            : 0;
        return status switch
        {
            CpSolverStatus.Optimal => SolveStatus.Optimal,
            CpSolverStatus.Feasible => SolveStatus.Feasible,
            CpSolverStatus.Infeasible => SolveStatus.Infeasible,
            CpSolverStatus.Unknown => SolveStatus.Unknown,
            _ => throw new InvalidOperationException($"CP-SAT refused the model: {_model.Validate()}"),
        };
    }

    public void Dispose() => _solver.Dispose();

    private static LinearExprBuilder Sum(IEnumerable<(IntVar Variable, long Factor)> terms) =>
        terms.Aggregate(LinearExpr.NewBuilder(), (sum, term) => sum.AddTerm(term.Variable, term.Factor));
}
