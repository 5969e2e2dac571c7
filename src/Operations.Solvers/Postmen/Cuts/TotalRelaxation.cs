using Operations.Solvers.Postmen.Bounds;
using Operations.Solvers.Search;

namespace Operations.Solvers.Postmen.Cuts;

internal delegate IEnumerable<BorderCut> CutSearch(EdgeUse use, Budget budget);

/// <summary>
/// Cutting planes on the sum of all tours, which bound the total cost: Belenguer and Benavent's supersparse model, with a
/// column for each direction where costs are windy.
/// </summary>
internal sealed class TotalRelaxation : IDisposable
{
    private const int MostEdges = 4000;
    private const int MostCutsPerRound = 150;
    private const int MostFruitlessTries = 6;

    private readonly District _district;
    private readonly Fleet _fleet;
    private readonly ProofTools _tools;
    private readonly LinearProgram _program = new();
    private readonly TourColumns _sum;
    private readonly FleetSeparation _fleetSeparation;
    private readonly Dictionary<long, BorderCut> _borders = [];
    private readonly List<Arc> _arcs;
    private double[] _reducedCosts = [];
    private double _objective;

    public TotalRelaxation(District district, Fleet fleet, ProofTools tools, Rng rng)
    {
        (_district, _fleet, _tools, _fleetSeparation) = (district, fleet, tools, new FleetSeparation(district, fleet, rng));
        _arcs = Arc.AllOf(district);
        var directed = !district.Graph.IsSymmetric;
        _sum = new TourColumns(_program, district, directed ? _arcs : [.. _arcs.DistinctBy(arc => (arc.Edge, arc.Serves))], 1, directed);
        Array.ForEach(district.EdgeOf, edge => _program.AddRow(_sum.Serving(edge), 1, 1));
        var outside = Enumerable.Range(0, district.Graph.NodeCount).Select(node => node != district.Depot).ToArray();
        var whole = Region.Of(district, outside);
        TryAdd(
            new BorderCut(
                outside,
                Fleet.DrivesAcross(whole, Math.Min(whole.ServiceCount, Math.Max(fleet.LeastTours, fleet.VehiclesFor(whole))))
            )
        );
    }

    /// <summary>The cuts that hold the bound up.</summary>
    public List<BorderCut> TightCuts { get; private set; } = [];

    public IEnumerable<BorderCut> AllCuts => _borders.Values;

    public static bool Suits(District district) => district.Graph.Edges.Length <= MostEdges && district.Graph.NodeCount <= MostEdges;

    /// <summary>Adds cuts until none is found, or <paramref name="isEnough"/> is content with a bound.</summary>
    public void Tighten(Func<long, bool> isEnough, Budget budget, CutSearch? lastResort = null)
    {
        while (_program.TrySolve(budget) && !isEnough(_program.Bound))
        {
            (_objective, _reducedCosts) = (_program.Objective, _program.ReducedCosts());
            TightCuts = [.. _program.TightCuts.Select(tight => _borders[tight.Cut.Key] with { Price = tight.Price })];
            var use = TourColumns.UseOf([_sum], _program.Values);
            if (!Searches(use, lastResort, budget).Any(search => AddMostViolated(search(), use)))
            {
                return;
            }
        }
    }

    /// <summary>The arcs that a plan of at most this total cost can use, by their reduced costs.</summary>
    public List<Arc> ArcsWithin(long total)
    {
        var dear = _sum
            .Columns.Where(entry =>
                entry.Column < _reducedCosts.Length && _objective + _reducedCosts[entry.Column] > total + 0.01 + (1e-6 * total)
            )
            .Select(entry => entry.Arc)
            .ToHashSet();
        return _arcs.FindAll(arc =>
            !dear.Contains(arc) && !(_district.Graph.IsSymmetric && dear.Contains(arc with { From = arc.To, To = arc.From }))
        );
    }

    public void Dispose() => _program.Dispose();

    /// <summary>From the cheapest to the dearest; a round ends with the first that finds a cut.</summary>
    private IEnumerable<Func<IEnumerable<BorderCut>>> Searches(EdgeUse use, CutSearch? lastResort, Budget budget)
    {
        var (known, effort) = (
            TightCuts.ConvertAll(cut => cut.Inside),
            _tools.HasFlag(ProofTools.FleetCuts) ? _district.Graph.NodeCount : 0
        );
        yield return () =>
            [
                .. Separation.Unconnected(_district, use).Select(found => CutFor(found.Inside)),
                .. _tools.HasFlag(ProofTools.OddCuts) ? Separation.Odd(_district, use).Select(found => CutFor(found.Inside)) : [],
                .. _fleetSeparation.Find(use, known, Math.Min(effort, 100), budget),
            ];
        yield return () => _fleetSeparation.Find(use, known, 3 * effort, budget);
        for (var tries = _fleet.Capacity is null ? 0 : MostFruitlessTries; tries > 0; tries--)
        {
            yield return () => _fleetSeparation.Find(use, known, 10 * effort, budget);
        }

        yield return () => lastResort?.Invoke(use, budget) ?? [];
    }

    public BorderCut CutFor(bool[] inside)
    {
        var region = Region.Of(_district, inside);
        return new BorderCut(
            inside,
            Fleet.DrivesAcross(region, _tools.HasFlag(ProofTools.FleetCuts) ? _fleet.VehiclesFor(region) : Math.Min(1, region.ServiceCount))
        );
    }

    private bool AddMostViolated(IEnumerable<BorderCut> cuts, EdgeUse use) =>
        cuts.Select(cut => (Cut: cut, Violation: cut.Drives - _district.BorderOf(cut.Inside).Sum(edge => use.Driven[edge])))
            .Where(entry => entry.Violation > Cut.LeastViolation / 2)
            .OrderByDescending(entry => entry.Violation)
            .Where(entry => TryAdd(entry.Cut))
            .Take(MostCutsPerRound)
            .ToList()
            .Count > 0;

    private bool TryAdd(BorderCut cut)
    {
        var row = TourColumns.RowOf(cut, [_sum]);
        _borders[row.Key] = cut;
        return _program.TryAdd(row);
    }
}
