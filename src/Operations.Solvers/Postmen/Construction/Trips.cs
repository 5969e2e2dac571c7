using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Postmen.Tours;

namespace Operations.Solvers.Postmen.Construction;

internal static class Trips
{
    private const int SpareTrips = 3;

    /// <summary>The problem of serving all in trips from a depot, with a vehicle for each trip of a first plan and a few more.</summary>
    public static (TourProblem Problem, Tour[] Start) Construct(ArcGraph graph, Service[] services, int depot, int capacity)
    {
        var trip = new Vehicle(depot, depot) { Capacity = capacity };
        var roomy = new TourProblem(graph, services, [.. Enumerable.Repeat(trip, services.Length)], TourGoal.Total);
        var used = TourSplit.Build(roomy).Where(tour => tour.Visits.Length > 0).ToList();
        used.AddRange(Enumerable.Repeat(new Tour([], 0, 0), SpareTrips + (used.Count / 20)));
        return (roomy with { Vehicles = [.. Enumerable.Repeat(trip, used.Count)] }, [.. used]);
    }
}
