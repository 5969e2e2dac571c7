using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Postmen.Tours;

namespace Operations.Solvers.Postmen.Construction;

/// <summary>
/// Frederickson, Hecht and Kim's construction: one postman tour, cut into a piece for each vehicle. Their formula for the cuts
/// is replaced by a bisection on the finishing time, which also suits vehicles that differ. It ignores who is barred.
/// </summary>
internal sealed class TourSplit
{
    private const int RotationCount = 12;

    private readonly TourProblem _problem;
    private readonly PathSearch _search;
    private readonly Visit[] _round;
    private readonly int[][] _fromStart;
    private readonly int[]?[] _toEnd;

    private TourSplit(TourProblem problem)
    {
        (_problem, _search) = (problem, new PathSearch(problem.Graph));
        var vehicles = problem.Vehicles;
        var home = vehicles[0].End == Vehicle.Anywhere ? problem.Services[0].From : vehicles[0].End;
        var order = PostmanTour.Through(problem, home);
        var last = problem.Services[order[^1].Service].EndOf(order[^1].Reversed);
        _round = Tour.Measure(problem.Services, new Vehicle(last, Vehicle.Anywhere), order, _search.Distance).Visits;
        var starts = vehicles.Select(vehicle => vehicle.Start).Distinct().ToDictionary(node => node, node => _search.AllDistances(node));
        var ends = vehicles
            .Select(vehicle => vehicle.End)
            .Distinct()
            .ToDictionary(node => node, node => node == Vehicle.Anywhere ? null : _search.AllDistances(node, backward: true));
        (_fromStart, _toEnd) = (
            Array.ConvertAll(vehicles, vehicle => starts[vehicle.Start]),
            Array.ConvertAll(vehicles, vehicle => ends[vehicle.End])
        );
    }

    /// <summary>There must be vehicles enough to carry the demand in any order.</summary>
    public static Tour[] Build(TourProblem problem)
    {
        if (problem.Services.Length == 0)
        {
            return Array.ConvertAll(problem.Vehicles, _ => new Tour([], 0, 0));
        }

        var split = new TourSplit(problem);
        var rotations = problem.Vehicles[0].End == Vehicle.Anywhere ? RotationCount : 1;
        return Enumerable
            .Range(0, rotations)
            .Select(rotation => split.Balance((int)((long)rotation * split._round.Length / rotations)))
            .MinBy(tours => problem.Score(tours).Objective)!;
    }

    private Tour[] Balance(int offset)
    {
        // When the shifts are too short for the work, each is lengthened alike.
        var overtime = Least(extra => TryCut(offset, Vehicle.Unlimited, extra, null));
        var finish = _problem.Goal == TourGoal.Total ? Vehicle.Unlimited : Least(time => TryCut(offset, time, overtime, null));
        var tours = Array.ConvertAll(_problem.Vehicles, _ => new Tour([], 0, 0));
        return TryCut(offset, finish, overtime, tours)
            ? tours
            : throw new InvalidOperationException("The vehicles cannot do the services.");
    }

    private static long Least(Func<long, bool> suffices)
    {
        var (low, high) = (0L, suffices(0) ? 0L : Vehicle.Unlimited);
        while (high - low > high / 2000)
        {
            var middle = (low + high) / 2;
            (low, high) = suffices(middle) ? (low, middle) : (middle + 1, high);
        }

        return high;
    }

    /// <summary>Hands each next piece to the nearest vehicle that is left, and makes it as long as that vehicle can manage.</summary>
    private bool TryCut(int offset, long finish, long overtime, Tour[]? tours)
    {
        var unused = Enumerable.Range(0, _problem.Vehicles.Length).Reverse().ToList();
        var done = 0;
        while (done < _round.Length && unused.Count > 0)
        {
            var first = _round[(offset + done) % _round.Length];
            var start = _problem.Services[first.Service].StartOf(first.Reversed);
            var index = _problem.Goal == TourGoal.Total ? unused[^1] : unused.MinBy(vehicle => _fromStart[vehicle][start]);
            unused.RemoveAt(unused.LastIndexOf(index));
            var vehicle = _problem.Vehicles[index];
            var allowance = (Math.Min(finish, vehicle.Limit + overtime) - vehicle.Ready) * vehicle.Pace;
            var (count, returnCost) = LongestPiece(
                index,
                offset + done,
                _round.Length - done,
                allowance - _fromStart[index][start] + first.Approach
            );
            if (tours is not null && count > 0)
            {
                var visits = Enumerable.Range(offset + done, count).Select(position => _round[position % _round.Length]).ToArray();
                visits[0] = first with { Approach = _fromStart[index][start] };
                tours[index] = Tour.Of(_problem.Services, visits, returnCost);
            }

            done += count;
        }

        return done == _round.Length;
    }

    private (int Count, int Return) LongestPiece(int vehicle, int position, int mostCount, double allowance)
    {
        var (piece, room) = ((0, 0), _problem.Vehicles[vehicle].Capacity);
        for (var count = 1; count <= mostCount; count++)
        {
            var visit = _round[(position + count - 1) % _round.Length];
            var service = _problem.Services[visit.Service];
            var returnCost = _toEnd[vehicle]?[service.EndOf(visit.Reversed)] ?? 0;
            allowance -= visit.Approach + service.CostOf(visit.Reversed);
            room -= service.Demand;
            if (room < 0 || allowance < returnCost)
            {
                break;
            }

            piece = (count, returnCost);
        }

        return piece;
    }
}
