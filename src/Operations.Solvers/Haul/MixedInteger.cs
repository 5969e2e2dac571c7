using Google.OrTools.LinearSolver;
using Operations.Solvers.Search;

namespace Operations.Solvers.Haul;

internal static class MixedInteger
{
    // A budget of iterations has no time to pass on.
    private const int MostNodesUntimed = 500;

    public static Solver Create() => Solver.CreateSolver("SCIP");

    /// <summary>Solves within the budget; true when there is a solution to read, be it the best or not.</summary>
    public static bool TrySolve(Solver solver, Budget budget)
    {
        if (!budget.TryIterate())
        {
            return false;
        }

        if (budget.TimeLeft is { } left)
        {
            solver.SetTimeLimit((long)left.TotalMilliseconds + 1);
        }

        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        solver.SetSolverSpecificParametersAsString(
            $"misc/catchctrlc = FALSE\nlimits/nodes = {(budget.TimeLeft is null ? MostNodesUntimed : -1)}"
        );
        using var cancelling = budget.Cancellation.Register(() => solver.InterruptSolve());
        return solver.Solve(parameters) is Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE;
    }
}
