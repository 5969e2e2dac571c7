using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Postmen.Tours;

namespace Operations.Solvers.Postmen.Improvement;

/// <summary>The costs among the ends of a problem's services and vehicles, which it numbers anew as places.</summary>
internal sealed class LinkTable
{
    private const int NeighbourCount = 64;

    // Stands for the way back to a start that cannot be reached again, and keeps sums from overflowing.
    private const int Farthest = 1 << 27;

    // A search stops here once it has found a few places. Any farther place is priced by way of the first one.
    private const int MostSettled = 1200;
    private const int LeastFound = 16;

    private readonly Dictionary<int, int> _placeOf = new() { [Vehicle.Anywhere] = 0 };
    private readonly int[] _distances;

    /// <param name="problem">What to tabulate.</param>
    /// <param name="known">Tours whose approaches are ways that a short search might miss.</param>
    /// <param name="search">A search on the problem's graph.</param>
    public LinkTable(TourProblem problem, Tour[] known, PathSearch search)
    {
        Services = Array.ConvertAll(problem.Services, service => service with { From = Place(service.From), To = Place(service.To) });
        Vehicles = Array.ConvertAll(problem.Vehicles, vehicle => vehicle with { Start = Place(vehicle.Start), End = Place(vehicle.End) });
        PlaceCount = _placeOf.Count;
        IsSymmetric = problem.Graph.IsSymmetric && Services.All(service => service.Cost == service.BackCost);
        _distances = new int[PlaceCount * PlaceCount];
        Measure(problem, search);
        Learn(known);
        Rows = Array.ConvertAll(Services, RowOf);
        Neighbours = [.. Enumerable.Range(0, Services.Length).Select(NeighboursOf)];
    }

    public int PlaceCount { get; }

    public bool IsSymmetric { get; }

    public Service[] Services { get; }

    public Vehicle[] Vehicles { get; }

    /// <summary>
    /// By service and place, the service's cost with a drive: from the place and forward, from the place and reversed,
    /// forward and on to the place, reversed and on to the place.
    /// </summary>
    public Vector128<int>[][] Rows { get; }

    /// <summary>By service, itself and then the nearest others.</summary>
    public int[][] Neighbours { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Distance(int from, int to) => _distances[(from * PlaceCount) + to];

    private int Place(int node) => _placeOf.TryAdd(node, _placeOf.Count) ? _placeOf.Count - 1 : _placeOf[node];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Measure(TourProblem problem, PathSearch search)
    {
        var nodes = _placeOf.OrderBy(entry => entry.Value).Select(entry => entry.Key).ToArray();
        var isPlace = new bool[problem.Graph.NodeCount];
        for (var place = 1; place < PlaceCount; place++)
        {
            isPlace[nodes[place]] = true;
            _distances.AsSpan((place * PlaceCount) + 1, PlaceCount - 1).Fill(PathSearch.Unreached);
        }

        var hub = Services[Services.Length / 2].From;
        var starts = Vehicles.Select(vehicle => vehicle.Start).Append(hub).ToHashSet();
        for (var place = 1; place < PlaceCount; place++)
        {
            Explore(place, backward: false, starts.Contains(place) ? int.MaxValue : MostSettled);
        }

        foreach (var place in Vehicles.Select(vehicle => vehicle.End).Append(hub).Distinct().Where(place => place != 0))
        {
            Explore(place, backward: true, int.MaxValue);
        }

        for (var from = 1; from < PlaceCount; from++)
        {
            for (var to = 1; to < PlaceCount; to++)
            {
                Shorten(from, to, Distance(from, hub) + Distance(hub, to));
            }
        }

        void Explore(int place, bool backward, int mostSettled)
        {
            search.Start(nodes[place], backward);
            var (settled, found) = (0, 1);
            while (found < PlaceCount && (settled++ < mostSettled || found < LeastFound) && search.TrySettle(out var node))
            {
                if (isPlace[node])
                {
                    found++;
                    Shorten(backward ? _placeOf[node] : place, backward ? place : _placeOf[node], search.DistanceOf(node));
                }
            }
        }
    }

    private void Learn(Tour[] tours)
    {
        foreach (var (tour, vehicle) in tours.Zip(Vehicles))
        {
            var place = vehicle.Start;
            foreach (var visit in tour.Visits)
            {
                Shorten(place, Services[visit.Service].StartOf(visit.Reversed), visit.Approach);
                place = Services[visit.Service].EndOf(visit.Reversed);
            }
        }
    }

    private void Shorten(int from, int to, int distance) => _distances[(from * PlaceCount) + to] = Math.Min(Distance(from, to), distance);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector128<int>[] RowOf(Service service)
    {
        var work = Vector128.Create(service.Cost, service.BackCost, service.Cost, service.BackCost);
        var row = new Vector128<int>[PlaceCount];
        for (var place = 0; place < row.Length; place++)
        {
            var drive = Vector128.Create(
                Distance(place, service.From),
                Distance(place, service.To),
                Distance(service.To, place),
                Distance(service.From, place)
            );
            row[place] = work + Vector128.Min(drive, Vector128.Create(Farthest));
        }

        return row;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] NeighboursOf(int index)
    {
        var (from, to) = (Services[index].From, Services[index].To);
        var keys = new long[Services.Length];
        for (var other = 0; other < keys.Length; other++)
        {
            var (first, second) = (Services[other].From, Services[other].To);
            var gap = Math.Min(
                Math.Min(RoundTrip(from, first), RoundTrip(from, second)),
                Math.Min(RoundTrip(to, first), RoundTrip(to, second))
            );
            keys[other] = other == index ? other : ((gap + 1L) << 32) | (uint)other;
        }

        Array.Sort(keys);
        return Array.ConvertAll(keys[..Math.Min(NeighbourCount, keys.Length)], key => (int)key);
    }

    private int RoundTrip(int first, int second) => Distance(first, second) + Distance(second, first);
}
