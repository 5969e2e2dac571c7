using Google.OrTools.LinearSolver;

namespace Operations.Solvers.Search;

/// <summary>A minimisation with a whole-numbered objective, solved by SCIP within a budget. An iteration is a node of its tree.</summary>
internal sealed class MipRun : IDisposable
{
    private readonly Solver _solver = Solver.CreateSolver("SCIP");

    public long LowerBound { get; private set; }

    public Variable Binary() => _solver.MakeBoolVar("");

    public Variable Whole(double most) => _solver.MakeIntVar(0, most, "");

    public Variable Real(double most) => _solver.MakeNumVar(0, most, "");

    public void AtMost(double most, params IEnumerable<(Variable Variable, double Factor)> terms) => Row(double.NegativeInfinity, most, terms);

    public void AtLeast(double least, params IEnumerable<(Variable Variable, double Factor)> terms) => Row(least, double.PositiveInfinity, terms);

    public void Exactly(double value, params IEnumerable<(Variable Variable, double Factor)> terms) => Row(value, value, terms);

    public SolveStatus Minimise(IEnumerable<(Variable Variable, double Factor)> terms, Budget budget)
    {
        if (budget.IsSpent)
        {
            return SolveStatus.Unknown;
        }

        foreach (var (variable, factor) in terms)
        {
            _solver.Objective().SetCoefficient(variable, factor);
        }

        if (budget.TimeLeft is { } left)
        {
            _solver.SetTimeLimit(Math.Max(1, (long)left.TotalMilliseconds));
        }

        _solver.SetSolverSpecificParametersAsString($"limits/totalnodes = {budget.IterationLimit ?? -1}\nmisc/catchctrlc = FALSE");
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        using var onCancel = budget.Cancellation.Register(() => _solver.InterruptSolve());
        var status = _solver.Solve(parameters);
        if (status is not (Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE))
        {
            return status == Solver.ResultStatus.INFEASIBLE ? SolveStatus.Infeasible : SolveStatus.Unknown;
        }

        LowerBound = (long)Math.Max(0, Math.Ceiling(_solver.Objective().BestBound() - 0.01));
        return status == Solver.ResultStatus.OPTIMAL ? SolveStatus.Optimal : SolveStatus.Feasible;
    }

    public void Dispose() => _solver.Dispose();

    private void Row(double least, double most, IEnumerable<(Variable Variable, double Factor)> terms)
    {
        var row = _solver.MakeConstraint(least, most);
        foreach (var (variable, factor) in terms)
        {
            row.SetCoefficient(variable, row.GetCoefficient(variable) + factor);
        }
    }
}
