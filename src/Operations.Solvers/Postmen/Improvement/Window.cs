using Operations.Solvers.Postmen.Tours;

namespace Operations.Solvers.Postmen.Improvement;

/// <summary>
/// The part of a large plan around one spot, as a small problem. The tours are cut wherever they pass the spot; what lies
/// between two cuts, however long, is one service, and what lies before the first or after the last stays as it is.
/// </summary>
internal sealed class Window
{
    private readonly TourProblem _whole;
    private readonly Tour[] _tours;
    private readonly List<(int Tour, int First, int End)> _strings = [];
    private readonly List<(int Tour, int First, int End)> _spans = [];

    /// <param name="whole">The large problem.</param>
    /// <param name="tours">Its plan.</param>
    /// <param name="cuts">By tour that takes part, the rising positions of the visits before which it is cut.</param>
    /// <param name="level">The time by which every tour should be done.</param>
    /// <param name="overtimePrice">What a unit of cost past that time counts.</param>
    public Window(TourProblem whole, Tour[] tours, IEnumerable<(int Tour, List<int> Positions)> cuts, long level, double overtimePrice)
    {
        (_whole, _tours) = (whole, tours);
        List<Service> services = [];
        List<Vehicle> vehicles = [];
        List<(Visit[] Visits, int Return)> drafts = [];
        foreach (var (index, positions) in cuts)
        {
            var (tour, vehicle) = (tours[index], whole.Vehicles[index]);
            var (first, end) = (positions[0], positions[^1]);
            var visits = new Visit[positions.Count - 1];
            for (var i = 0; i < visits.Length; i++)
            {
                visits[i] = new Visit(services.Count, false, tour.Visits[positions[i]].Approach);
                services.Add(Merge(tour.Visits.AsSpan(positions[i]..positions[i + 1])));
                _strings.Add((index, positions[i], positions[i + 1]));
            }

            var returnCost = end < tour.Visits.Length ? tour.Visits[end].Approach : tour.Return;
            var outsideCost = tour.Cost - returnCost - visits.Sum(visit => (long)visit.Approach + services[visit.Service].Cost);
            var outsideLoad = DemandOf(tour.Visits.AsSpan(..first)) + DemandOf(tour.Visits.AsSpan(end..));
            var from = first == 0 ? vehicle.Start : EndOf(tour.Visits[first - 1]);
            vehicles.Add(
                new Vehicle(from, end == tour.Visits.Length ? vehicle.End : StartOf(tour.Visits[end]))
                {
                    Capacity = vehicle.Capacity - outsideLoad,
                    Limit = (int)Math.Max(0, vehicle.AllowanceBy(level) - outsideCost),
                }
            );
            drafts.Add((visits, returnCost));
            _spans.Add((index, first, end));
        }

        Problem = new TourProblem(whole.Graph, [.. services], [.. vehicles], TourGoal.Total)
        {
            Barred = BarredStrings(),
            OvertimePrice = overtimePrice,
        };
        Start = [.. drafts.Select(draft => Tour.Of(Problem.Services, draft.Visits, draft.Return))];
    }

    public TourProblem Problem { get; }

    public Tour[] Start { get; }

    /// <summary>The large plan with the window's part replaced.</summary>
    public Tour[] Apply(Tour[] solved)
    {
        var result = (Tour[])_tours.Clone();
        foreach (var ((index, first, end), part) in _spans.Zip(solved))
        {
            var old = _tours[index].Visits;
            List<Visit> visits = [.. old.AsSpan(..first)];
            foreach (var visit in part.Visits)
            {
                var (from, start, stop) = _strings[visit.Service];
                var inner = _tours[from].Visits;
                for (var i = 0; i < stop - start; i++)
                {
                    var next = inner[visit.Reversed ? stop - 1 - i : start + i];
                    var approach =
                        i == 0 ? visit.Approach
                        : visit.Reversed ? inner[stop - i].Approach
                        : next.Approach;
                    visits.Add(new Visit(next.Service, next.Reversed != visit.Reversed, approach));
                }
            }

            if (end < old.Length)
            {
                visits.Add(old[end] with { Approach = part.Return });
                visits.AddRange(old.AsSpan((end + 1)..));
            }

            result[index] = Tour.Of(_whole.Services, [.. visits], end < old.Length ? _tours[index].Return : part.Return);
        }

        return result;
    }

    private int StartOf(Visit visit) => _whole.Services[visit.Service].StartOf(visit.Reversed);

    private int EndOf(Visit visit) => _whole.Services[visit.Service].EndOf(visit.Reversed);

    private int DemandOf(ReadOnlySpan<Visit> visits)
    {
        var demand = 0;
        foreach (var visit in visits)
        {
            demand += _whole.Services[visit.Service].Demand;
        }

        return demand;
    }

    private Service Merge(ReadOnlySpan<Visit> visits)
    {
        var (cost, backCost, reversible) = (0L, 0L, true);
        for (var i = 0; i < visits.Length; i++)
        {
            var (service, approach) = (_whole.Services[visits[i].Service], i == 0 ? 0 : visits[i].Approach);
            cost += approach + service.CostOf(visits[i].Reversed);
            backCost += approach + service.CostOf(!visits[i].Reversed);

            // The way back along a drive is known only where it is the same way.
            reversible &= _whole.Graph.IsSymmetric || i == 0 || EndOf(visits[i - 1]) == StartOf(visits[i]);
        }

        backCost = reversible ? Math.Min(backCost, Service.Never) : Service.Never;
        return new Service(StartOf(visits[0]), EndOf(visits[^1]), (int)cost, (int)backCost, DemandOf(visits));
    }

    private HashSet<(int, int)> BarredStrings() =>
        _whole.Barred.Count == 0
            ? []
            :
            [
                .. from piece in _strings.Index()
                from span in _spans.Index()
                where
                    _tours[piece.Item.Tour]
                        .Visits[piece.Item.First..piece.Item.End]
                        .Any(visit => _whole.Barred.Contains((visit.Service, span.Item.Tour)))
                select (piece.Index, span.Index),
            ];
}
