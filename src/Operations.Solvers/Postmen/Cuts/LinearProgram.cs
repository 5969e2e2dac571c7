using Google.OrTools.LinearSolver;
using Operations.Solvers.Search;

namespace Operations.Solvers.Postmen.Cuts;

/// <summary>A minimisation on GLOP that is solved again and again from its last basis. New cuts take the rows of idle ones.</summary>
internal sealed class LinearProgram : IDisposable
{
    private const int MostIdleSolves = 8;

    private readonly Solver _solver = Solver.CreateSolver("GLOP");
    private readonly MPSolverParameters _parameters = new();
    private readonly List<Variable> _columns = [];
    private readonly List<(double Least, double Most)> _bounds = [];
    private readonly List<Slot> _slots = [];
    private readonly HashSet<long> _keys = [];

    public LinearProgram()
    {
        _parameters.SetIntegerParam(MPSolverParameters.IntegerParam.PRESOLVE, (int)MPSolverParameters.PresolveValues.PRESOLVE_OFF);
        _parameters.SetIntegerParam(MPSolverParameters.IntegerParam.LP_ALGORITHM, (int)MPSolverParameters.LpAlgorithmValues.DUAL);
    }

    public double[] Values { get; private set; } = [];

    /// <summary>Infinite when there is no solution.</summary>
    public double Objective { get; private set; }

    public long Bound => double.IsInfinity(Objective) ? long.MaxValue / 2 : RoundedUp(Objective);

    /// <summary>The cuts that the last solution meets exactly, with their dual values. Only until the program is next changed.</summary>
    public IEnumerable<(Cut Cut, double Price)> TightCuts =>
        _slots.Where(slot => slot.IdleSolves == 0).Select(slot => (slot.Cut, slot.Row.DualValue()));

    /// <summary>The least whole number that an objective proves, allowing for the solver's tolerance.</summary>
    public static long RoundedUp(double objective) => (long)Math.Ceiling(objective - 1e-4 - (1e-7 * Math.Abs(objective)));

    public int AddColumn(double cost, double most = double.PositiveInfinity)
    {
        _columns.Add(_solver.MakeNumVar(0, most, ""));
        _bounds.Add((0, most));
        _solver.Objective().SetCoefficient(_columns[^1], cost);
        return _columns.Count - 1;
    }

    /// <summary>A row that stays. No column may be named twice.</summary>
    public Constraint AddRow(IEnumerable<(int Column, double Factor)> terms, double least, double most = double.PositiveInfinity)
    {
        var row = _solver.MakeConstraint(least, most);
        foreach (var (column, factor) in terms)
        {
            row.SetCoefficient(_columns[column], factor);
        }

        return row;
    }

    /// <summary>False when the cut has a row already.</summary>
    public bool TryAdd(Cut cut)
    {
        if (!_keys.Add(cut.Key))
        {
            return false;
        }

        if (_slots.Find(slot => slot.IdleSolves > MostIdleSolves) is not { } idle)
        {
            _slots.Add(new Slot(AddRow(cut.Terms, cut.Least)) { Cut = cut });
            return true;
        }

        _keys.Remove(idle.Cut.Key);
        idle.Row.Clear();
        idle.Row.SetLb(cut.Least);
        Array.ForEach(cut.Terms, term => idle.Row.SetCoefficient(_columns[term.Column], term.Factor));
        (idle.Cut, idle.IdleSolves) = (cut, 0);
        return true;
    }

    public void SetBounds(int column, double least, double most)
    {
        if (_bounds[column] != (least, most))
        {
            _bounds[column] = (least, most);
            _columns[column].SetBounds(least, most);
        }
    }

    /// <summary>Only until the program is next changed.</summary>
    public double[] ReducedCosts() => [.. _columns.Select(column => column.ReducedCost())];

    /// <summary>False when the budget ran out or the solver failed; nothing may be concluded then.</summary>
    public bool TrySolve(Budget budget)
    {
        if (!budget.TryIterate())
        {
            return false;
        }

        if (budget.TimeLeft is { } left)
        {
            _solver.SetTimeLimit((long)left.TotalMilliseconds + 1);
        }

        var status = _solver.Solve(_parameters);
        if (status != Solver.ResultStatus.OPTIMAL)
        {
            Objective = status == Solver.ResultStatus.INFEASIBLE ? double.PositiveInfinity : 0;
            return status == Solver.ResultStatus.INFEASIBLE;
        }

        (Objective, Values) = (_solver.Objective().Value(), new double[_columns.Count]);
        for (var column = 0; column < Values.Length; column++)
        {
            Values[column] = _columns[column].SolutionValue();
        }

        _slots.ForEach(slot => slot.IdleSolves = slot.Cut.ViolationAt(Values) < -1e-6 ? slot.IdleSolves + 1 : 0);
        return true;
    }

    public void Dispose()
    {
        _parameters.Dispose();
        _solver.Dispose();
    }

    private sealed class Slot(Constraint row)
    {
        public Constraint Row { get; } = row;

        public required Cut Cut { get; set; }

        public int IdleSolves { get; set; }
    }
}
