using Operations.Planning.Crews;
using Operations.Planning.Scenes;
using Operations.Planning.Trucks;

namespace Operations.Planning.Searching;

/// <summary>Timed routes for all crews and trucks, and their cost. Nothing changes its routes once it is made.</summary>
internal sealed record Draft(CrewRoutes Crews, TruckRoute[] Trucks, Cost Cost)
{
    public static IEnumerable<Leg> LegsOf(Scene scene, CrewRoutes routes, Crew crew) =>
        routes[crew]
            .Select(
                (job, position) =>
                    new Leg(crew, routes.Before(crew, position).Spot, scene.Crossings[job].Entry, routes.Before(crew, position).Seconds)
            );

    public static IEnumerable<Leg> LegsOf(Scene scene, TruckRoute route) =>
        route
            .Loadings.Select(stop => new Leg(
                route.Truck,
                stop.From,
                scene.Supplies[stop.Supply].Spot,
                stop.Departure,
                Depot: scene.Supplies[stop.Supply].Site
            ))
            .Concat(
                route.Drops.Zip(route.Times, (drop, time) =>
                    new Leg(route.Truck, time.From, scene.Demands[drop.Demand].Spot, time.Departure, drop.Demand)
                )
            );

    public IEnumerable<Leg> Legs(Scene scene) =>
        scene.Crews.SelectMany(crew => LegsOf(scene, Crews, crew)).Concat(Trucks.SelectMany(route => LegsOf(scene, route)));
}

/// <summary>A drive to a blockage, to a demand or to a depot.</summary>
internal readonly record struct Leg(Vehicle Vehicle, Spot From, Spot To, int Departure, int Demand = -1, string? Depot = null);
