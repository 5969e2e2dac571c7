using System.Runtime.CompilerServices;
using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Postmen.Tours;
using Operations.Solvers.Search;

namespace Operations.Solvers.Postmen.Improvement;

/// <summary>Improves a large plan one window after another, in memory that grows only as the graph does.</summary>
internal sealed class WindowSearch(TourProblem problem, Incumbent incumbent, Rng seeds)
{
    private const int CutCount = 110;
    private const int IterationsPerService = 10;
    private const double FirstOvertimePrice = 0.7;
    private const double OvertimePriceRise = 12;
    private static readonly Annealing Heat = new(0.5, 0.03);

    /// <summary>With several threads, each works on a plan of its own, and all go on from the best at set points.</summary>
    public void Run(Budget budget, int threads)
    {
        var stages = threads == 1 ? 1 : 8;
        for (var stage = 1; stage <= stages; stage++)
        {
            var until = (double)stage / stages;
            Workers.Run(threads, seeds, rng => Improve(budget, until, rng));
        }
    }

    private void Improve(Budget budget, double untilShare, Rng rng)
    {
        var search = new PathSearch(problem.Graph);
        var marks = new int[problem.Graph.NodeCount];
        var (tours, passes) = (incumbent.Tours, 0.0);
        while (!incumbent.IsProved && budget.ShareUsed < untilShare && budget.TryIterate())
        {
            // Balance is cheap to get at the end, and in the way before.
            var overtimePrice = FirstOvertimePrice * Math.Pow(OvertimePriceRise, budget.ShareUsed);
            var cuts = Cut(tours, search, marks, rng);
            var window = new Window(problem, tours, cuts, Level(tours, cuts.ConvertAll(cut => cut.Tour)), overtimePrice);
            if (window.Problem.Services.Length == 0)
            {
                continue;
            }

            var best = new Incumbent(window.Problem, window.Start);

            // The first pass over the map is quick, and each later one looks harder.
            var iterations = (long)(IterationsPerService * (1 + passes) * window.Problem.Services.Length);
            passes += (double)window.Problem.Services.Length / problem.Services.Length;
            new Annealer(window.Problem, new LinkTable(window.Problem, window.Start, search), best, rng).Cool(
                window.Start,
                Heat,
                iterations,
                budget
            );
            tours = window.Apply(best.Tours);
            incumbent.Offer(tours);
        }
    }

    /// <summary>The time at which some vehicles would be done if they shared their present driving evenly.</summary>
    private long Level(Tour[] tours, List<int> vehicles)
    {
        var (low, high, total) = (0L, (long)Vehicle.Unlimited, vehicles.Sum(index => tours[index].Cost));
        while (problem.Goal == TourGoal.Longest && low < high)
        {
            var middle = (low + high) / 2;
            (low, high) =
                vehicles.Sum(index => (long)problem.Vehicles[index].AllowanceBy(middle)) >= total ? (low, middle) : (middle + 1, high);
        }

        return high;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<(int Tour, List<int> Positions)> Cut(Tour[] tours, PathSearch search, int[] marks, Rng rng)
    {
        const int Inside = -1;
        Array.Clear(marks);
        foreach (var tour in tours)
        {
            for (var position = 0; position <= tour.Visits.Length; position++)
            {
                if (TryGap(tour, position, out var left, out var right))
                {
                    marks[left]++;
                    marks[right]++;
                }
            }
        }

        search.Start(Centre(tours, rng));
        for (var ends = 0; ends < 2 * CutCount && search.TrySettle(out var node); marks[node] = Inside)
        {
            ends += marks[node];
        }

        List<(int Tour, List<int> Positions)> cuts = [];

        // One node can hold any number of cuts, so the window takes only as many as it has room for.
        var (room, firstTour) = (3 * CutCount, rng.Next(tours.Length));
        for (var turn = 0; turn < tours.Length && room > 0; turn++)
        {
            var (index, positions) = ((firstTour + turn) % tours.Length, new List<int>());
            for (var position = 0; position <= tours[index].Visits.Length; position++)
            {
                if (TryGap(tours[index], position, out var left, out var right) && (marks[left] == Inside || marks[right] == Inside))
                {
                    positions.Add(position);
                }
            }

            if (positions.Count > 0)
            {
                var count = Math.Min(positions.Count, room);
                cuts.Add((index, positions.GetRange(rng.Between(0, positions.Count - count), count)));
                room -= count;
            }
        }

        var idle = Enumerable.Range(0, tours.Length).Where(index => tours[index].Visits.Length == 0).ToList();
        return idle.Count == 0 ? cuts : [.. cuts, (rng.Pick(idle), [0])];
    }

    /// <summary>The nodes on both sides of a place to cut. Within a road that has no turning, a cut would gain nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryGap(Tour tour, int position, out int left, out int right)
    {
        var (visits, services) = (tour.Visits, problem.Services);
        left = position > 0 ? services[visits[position - 1].Service].EndOf(visits[position - 1].Reversed) : -1;
        right = position < visits.Length ? services[visits[position].Service].StartOf(visits[position].Reversed) : -1;
        var worthwhile = left != right || (left >= 0 && (problem.Goal == TourGoal.Total || problem.Graph.LinksOf(left).Length != 2));
        (left, right) = (left < 0 ? right : left, right < 0 ? left : right);
        return worthwhile;
    }

    private int Centre(Tour[] tours, Rng rng)
    {
        var longest = Enumerable.Range(0, tours.Length).MaxBy(index => problem.Vehicles[index].FinishOf(tours[index].Cost));
        var onLongest = problem.Goal == TourGoal.Longest && tours[longest].Visits.Length > 0 && rng.Chance(0.25);
        return problem.Services[onLongest ? rng.Pick(tours[longest].Visits).Service : rng.Next(problem.Services.Length)].From;
    }
}
