namespace Operations.Solvers.Postmen.Tours;

/// <summary>A service in a tour. <paramref name="Approach"/> is the cost of getting to it from what came before.</summary>
internal readonly record struct Visit(int Service, bool Reversed, int Approach = 0);

/// <summary>One vehicle's services in order. <paramref name="Return"/> is the cost from the last of them to the vehicle's end.</summary>
internal sealed record Tour(Visit[] Visits, int Return, long Cost)
{
    public static Tour Of(Service[] services, Visit[] visits, int returnCost)
    {
        long cost = returnCost;
        foreach (var visit in visits)
        {
            cost += visit.Approach + services[visit.Service].CostOf(visit.Reversed);
        }

        return new Tour(visits, returnCost, cost);
    }

    /// <summary>The tour that makes the visits in their order and direction, whatever approaches they name.</summary>
    public static Tour Measure(Service[] services, Vehicle vehicle, IEnumerable<Visit> order, Func<int, int, int> distance)
    {
        var visits = order.ToArray();
        var node = vehicle.Start;
        foreach (ref var visit in visits.AsSpan())
        {
            var start = services[visit.Service].StartOf(visit.Reversed);
            visit = visit with { Approach = node == start ? 0 : distance(node, start) };
            node = services[visit.Service].EndOf(visit.Reversed);
        }

        return Of(services, visits, vehicle.End == Vehicle.Anywhere ? 0 : distance(node, vehicle.End));
    }
}
