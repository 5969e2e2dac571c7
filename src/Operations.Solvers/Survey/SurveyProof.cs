using Operations.Solvers.Postmen;
using Operations.Solvers.Postmen.Construction;
using Operations.Solvers.Postmen.Cuts;
using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Postmen.Improvement;
using Operations.Solvers.Postmen.Tours;
using Operations.Solvers.Search;

namespace Operations.Solvers.Survey;

/// <summary>Raises a survey's bound until it meets the plan. Every step only has to rule out plans that beat the incumbent.</summary>
internal sealed class SurveyProof(PostmanRun run, ProofTools tools, long seed)
{
    private const int MostVehicles = 16;
    private const int MostColumns = 12_000;
    private const int MostServices = 500;

    private readonly District _district = run.District;
    private readonly Incumbent _best = run.Best;
    private readonly int _vehicles = run.Problem.Vehicles.Length;

    public void Run(Budget budget)
    {
        if (_best.IsProved || budget.IsSpent || !TotalRelaxation.Suits(_district))
        {
            return;
        }

        using var total = new TotalRelaxation(_district, run.Fleet, tools, new Rng(seed));
        total.Tighten(run.BoundTotal, budget.Portion(0.4));
        if (_best.IsProved || _vehicles > MostVehicles || _district.Services.Length > MostServices)
        {
            return;
        }

        // Two tours are too long to list, and few enough for branch and cut.
        var portion = budget.Portion(0.7);
        for (var tried = long.MaxValue; tools.HasFlag(ProofTools.Columns) && _vehicles > 2 && !_best.IsProved && _best.Objective < tried;)
        {
            tried = _best.Objective;
            Cover(total.ArcsWithin(_vehicles * (tried - 1)), (int)tried - 1, portion);
        }

        if (tools.HasFlag(ProofTools.MaxLength) && !_best.IsProved)
        {
            total.Tighten(
                run.BoundTotal,
                budget.Portion(0.3),
                new MaxLengthCuts(_district, _vehicles, _best.Objective - 1, new Rng(seed)).Find
            );
        }

        var arcs = total.ArcsWithin(_vehicles * (_best.Objective - 1));
        if (!_best.IsProved && _vehicles * arcs.Count <= MostColumns)
        {
            using var relaxation = new FleetRelaxation(_district, _vehicles, arcs, total.TightCuts, total.AllCuts, tools);
            new BranchAndCut(_district, relaxation, _best, tools).Run(budget);
        }
    }

    /// <summary>With too many services for the method it takes the farthest: if those cannot be covered, nor can all.</summary>
    private void Cover(List<Arc> arcs, int longest, Budget budget)
    {
        var core = Enumerable
            .Range(0, _district.Services.Length)
            .OrderByDescending(service => _district.RoundTrip(_district.Services[service]))
            .Take(TourCover.MostServices)
            .ToArray();
        if (!TourCover.TryDecide(new CoverQuestion(_district, arcs, core, _vehicles, longest), budget, out var cover))
        {
            return;
        }

        if (cover.Length == 0)
        {
            _best.RaiseBound(longest + 1L);
            return;
        }

        var (problem, paths) = (run.Problem, new PathSearch(_district.Graph));
        var orders = Enumerable
            .Range(0, _vehicles)
            .Select(vehicle => OrderOf([.. core.Where((_, bit) => (cover.ElementAtOrDefault(vehicle) >> bit & 1) == 1)], budget));
        _best.Offer([
            .. Adoption
                .Complete(problem, orders, paths)
                .Select(order => Tour.Measure(problem.Services, problem.Vehicles[0], order, paths.Distance)),
        ]);
    }

    /// <summary>A cover names each tour's services but not their order, which the search finds at once for so few.</summary>
    private IEnumerable<Visit> OrderOf(int[] services, Budget budget)
    {
        var single = run.Problem with
        {
            Services = Array.ConvertAll(services, service => _district.Services[service]),
            Vehicles = run.Problem.Vehicles[..1],
        };
        var tour = new Incumbent(single, TourSplit.Build(single));
        new TourSearch(single, tour, seed).Run(budget, mostRounds: 2);
        return tour.Tours[0].Visits.Select(visit => visit with { Service = services[visit.Service] });
    }
}
