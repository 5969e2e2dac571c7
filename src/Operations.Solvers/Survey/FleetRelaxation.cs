using Operations.Solvers.Postmen;
using Operations.Solvers.Postmen.Bounds;
using Operations.Solvers.Postmen.Cuts;
using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Postmen.Tours;

namespace Operations.Solvers.Survey;

/// <summary>Benavent, Corberán, Plana and Sanchis's model: a tour for each vehicle, none longer than the objective, and its cuts.</summary>
internal sealed class FleetRelaxation : IDisposable
{
    private const int MostCutsPerRound = 40;

    // Pairs of tours are dear to search, and only when single ones give fewer cuts than this.
    private const int FewCuts = 5;

    private readonly District _district;
    private readonly ProofTools _tools;
    private readonly List<Cut> _pool;

    public FleetRelaxation(
        District district,
        int vehicles,
        List<Arc> arcs,
        IEnumerable<BorderCut> tight,
        IEnumerable<BorderCut> borders,
        ProofTools tools
    )
    {
        (_district, _tools) = (district, tools);
        var longest = Program.AddColumn(1);
        Tours = [.. Enumerable.Range(0, vehicles).Select(_ => new TourColumns(Program, district, arcs, weight: 0))];
        Array.ForEach(district.EdgeOf, edge => Program.AddRow(Tours.SelectMany(tour => tour.Serving(edge)), 1, 1));
        foreach (var tour in Tours)
        {
            Program.AddRow(tour.Columns.Select(entry => (entry.Column, (double)-entry.Arc.Cost)).Append((longest, 1)), 0);
            if (Fleet.ForSurvey(district, vehicles, 0).LeastTours == vehicles)
            {
                Program.AddRow(tour.Columns.Where(entry => entry.Arc.From == district.Depot).Select(entry => (entry.Column, 1.0)), 1);
            }
        }

        _pool = [.. borders.Select(border => TourColumns.RowOf(border, Tours))];
        tight.ToList().ForEach(border => Program.TryAdd(TourColumns.RowOf(border, Tours)));
    }

    public LinearProgram Program { get; } = new();

    public TourColumns[] Tours { get; }

    /// <summary>Adds cuts that the last solution violates. If it finds none, every tour is connected to the depot.</summary>
    public bool TryCut()
    {
        var values = Program.Values;
        var uses = Array.ConvertAll(Tours, tour => TourColumns.UseOf([tour], values));
        var cuts = _pool.FindAll(cut => cut.ViolationAt(values) > Cut.LeastViolation);
        foreach (var (tour, use) in Tours.Zip(uses))
        {
            cuts.AddRange(Separation.Unconnected(_district, use).Select(found => Connectivity(tour, found.Inside, found.Edge)));
            cuts.AddRange(_tools.HasFlag(ProofTools.ParityCuts) ? Parity([tour], use) : []);
        }

        cuts.AddRange(_tools.HasFlag(ProofTools.OddCuts) ? Parity(Tours, TourColumns.UseOf(Tours, values)) : []);
        if (cuts.Count < FewCuts && Tours.Length > 2 && _tools.HasFlag(ProofTools.PairParityCuts))
        {
            var pairs = Tours.SelectMany((first, index) => Tours.Take(index).Select(second => new[] { first, second }));
            cuts.AddRange(pairs.SelectMany(pair => Parity(pair, TourColumns.UseOf(pair, values))));
        }

        // Short rows cut deeper for their violation, and keep the program quick.
        return cuts.OrderByDescending(cut => cut.ViolationAt(values) / Math.Sqrt(cut.Terms.Length + 1))
                .Where(Program.TryAdd)
                .Take(MostCutsPerRound)
                .ToList()
                .Count > 0;
    }

    /// <summary>The plan of a solution that is whole and connected.</summary>
    public Tour[] ToTours()
    {
        var (search, depot) = (new PathSearch(_district.Graph), _district.Depot);
        return Array.ConvertAll(Tours, tour =>
        {
            var passes = tour
                .Columns.SelectMany(entry => Enumerable.Repeat(entry.Arc, (int)Math.Round(Program.Values[entry.Column])))
                .ToList();
            var walk = new EulerWalk(_district.Graph.NodeCount, passes.Count);
            foreach (var (index, pass) in passes.Index())
            {
                walk.Add(index, pass.From, pass.To, reversible: false);
            }

            var visits = walk.From(depot)
                .ToArray()
                .Select(step => passes[step >> 1])
                .Where(pass => pass.Serves)
                .Select(pass => new Visit(_district.ServiceOf[pass.Edge], pass.From != _district.Graph.Edges[pass.Edge].From));
            return Tour.Measure(_district.Services, new Vehicle(depot, depot), visits, search.Distance);
        });
    }

    public void Dispose() => Program.Dispose();

    /// <summary>The border is crossed twice if the edge is served.</summary>
    private Cut Connectivity(TourColumns tour, bool[] inside, int served)
    {
        var (terms, border) = (new List<(int, double)>(), _district.BorderOf(inside));
        tour.AddBorder(terms, border, edge => edge == served ? -1 : 1);
        terms.AddRange(border.Contains(served) ? [] : tour.Serving(served).Select(term => (term.Column, -2.0)));
        return new Cut([.. terms], 0);
    }

    /// <summary>Tours that serve just an odd set of a border's edges also drive across it.</summary>
    private IEnumerable<Cut> Parity(TourColumns[] tours, EdgeUse use) =>
        Separation
            .Odd(_district, use)
            .Select(found =>
            {
                if (tours.Length == Tours.Length)
                {
                    return TourColumns.RowOf(new BorderCut(found.Inside, 1), tours);
                }

                var (terms, border) = (new List<(int, double)>(), _district.BorderOf(found.Inside));
                Array.ForEach(tours, tour => tour.AddBorder(terms, border, edge => found.OddSet.Contains(edge) ? -1 : 1));
                return new Cut([.. terms], 1 - found.OddSet.Count);
            });
}
