using Operations.Solvers.Postmen.Bounds;
using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Postmen.Improvement;
using Operations.Solvers.Postmen.Tours;
using Operations.Solvers.Search;

namespace Operations.Solvers.Postmen;

/// <summary>One solve of a survey or a haul: the plan so far, the search that improves it, and the answer.</summary>
internal sealed class PostmanRun
{
    private readonly SolveOptions _options;
    private readonly TourSearch _search;

    public PostmanRun(District district, TourProblem problem, Tour[] start, SolveOptions options)
    {
        (District, Problem, _options) = (district, problem, options);
        Best = new Incumbent(problem, start, (objective, bound) =>
            options.Progress?.Invoke(new SolveProgress(options.Budget.Elapsed, objective, bound))
        );
        _search = new TourSearch(problem, Best, options.Seed);
    }

    public District District { get; }

    public TourProblem Problem { get; }

    public Incumbent Best { get; }

    /// <summary>What limits the tours of any plan that beats the best so far.</summary>
    public Fleet Fleet =>
        Problem.Goal == TourGoal.Total
            ? new Fleet(Problem.Vehicles[0].Capacity, null, 0)
            : Fleet.ForSurvey(District, Problem.Vehicles.Length, Best.Objective - 1);

    public static RoutedResult Infeasible(Budget budget) =>
        new([]) { Status = SolveStatus.Infeasible, Seconds = budget.Elapsed.TotalSeconds };

    /// <summary>Takes a bound on the sum of all tours. True once the plan is proved.</summary>
    public bool BoundTotal(long total) =>
        Best.RaiseBound(Problem.Goal == TourGoal.Total ? total : (total + Problem.Vehicles.Length - 1) / Problem.Vehicles.Length);

    public void BoundCheaply(Budget budget)
    {
        if (!Best.IsProved)
        {
            BoundTotal(MatchingBound.Total(District, Fleet, budget));
        }
    }

    /// <summary>Searches for a share of what is left, or for a few short rounds if those end sooner.</summary>
    public void SearchBriefly(double share, int rounds) => _search.Run(_options.Budget.Portion(share), _options.Threads, rounds);

    /// <summary>Gets a good plan first, since every proof feeds on it. The proof has one thread, and any others search on.</summary>
    public void Prove(Action<Budget> proof)
    {
        SearchBriefly(0.1, rounds: 2);
        var beside = _options.Threads == 1 ? Task.CompletedTask : Task.Run(() => _search.Run(_options.Budget, _options.Threads - 1));
        proof(_options.Budget.Portion(0.92));
        beside.GetAwaiter().GetResult();
    }

    /// <summary>Searches for the rest of the budget, unless the plan is proved.</summary>
    public RoutedResult Finish()
    {
        _search.Run(_options.Budget, _options.Threads);
        var paths = new PathSearch(District.Graph);
        var routes = Best.Tours.Where(tour => tour.Visits.Length > 0).Select(tour => District.RouteOf(tour, paths)).ToList();
        var costs = routes.Select(District.CostOf).DefaultIfEmpty();
        var objective = Problem.Goal == TourGoal.Total ? costs.Sum() : costs.Max();
        return new RoutedResult(routes)
        {
            Status = Best.LowerBound >= objective ? SolveStatus.Optimal : SolveStatus.Feasible,
            Objective = objective,
            LowerBound = Best.LowerBound,
            Seconds = _options.Budget.Elapsed.TotalSeconds,
        };
    }
}
