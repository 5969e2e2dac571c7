using Operations.Planning.Crews;
using Operations.Planning.Scenes;
using Operations.Solvers.Search;

namespace Operations.Planning.Trucks;

/// <summary>Takes some drops out of the trucks' routes, or moves whole trips between them.</summary>
internal sealed class DeliveryRuin(Scene scene, TruckClock clock, Rng rng)
{
    public void Change(TruckRoute[] routes, Openings openings)
    {
        var route = rng.Pick(routes);
        if (route.Drops.Length == 0 && (route = Array.Find(routes, other => other.Drops.Length > 0)) is null)
        {
            return;
        }

        var trip = rng.Pick(route.Trips);
        var seed = rng.Chance(0.3) ? LateDemand(routes) ?? route.Drops[trip.First].Demand : rng.Pick(route.Drops).Demand;
        switch (rng.Next(8))
        {
            case 0:
                ExchangeTrips(routes, route, trip, openings);
                break;
            case 1 or 2:
                RemoveTrips(routes, route, trip, openings);
                break;
            case 3:
                Remove(routes, openings, [seed, .. Enumerable.Range(0, rng.Next(4)).Select(_ => rng.Next(scene.Demands.Length))]);
                break;
            default:
                RemoveAround(routes, openings, scene.Demands[seed].Spot);
                break;
        }
    }

    /// <summary>Drawn in proportion to lateness.</summary>
    public int? LateDemand(TruckRoute[] routes)
    {
        var draw = rng.NextDouble() * routes.Sum(route => route.Late);
        foreach (var route in routes.Where(route => route.Late > 0))
        {
            foreach (var (drop, time) in route.Drops.Zip(route.Times))
            {
                if ((draw -= scene.Demands[drop.Demand].LatenessOf(drop.Quantity, time.End)) < 0)
                {
                    return drop.Demand;
                }
            }
        }

        return null;
    }

    public void RemoveAround(TruckRoute[] routes, Openings openings, Spot spot) =>
        Remove(
            routes,
            openings,
            [
                .. Enumerable
                    .Range(0, scene.Demands.Length)
                    .OrderBy(demand => scene.Distances.Least(scene.Demands[demand].Spot, spot) * (1 + rng.NextDouble()))
                    .Take(rng.Between(1, 8)),
            ]
        );

    /// <summary>A demand of many loads loses only some of them, or every step would rebuild whole routes.</summary>
    public void Remove(TruckRoute[] routes, Openings openings, HashSet<int> demands)
    {
        var chance = 12.0 / Math.Max(1, routes.Sum(route => route.Drops.Count(drop => demands.Contains(drop.Demand))));
        foreach (var route in routes)
        {
            Keep(routes, route, openings, index => !demands.Contains(route.Drops[index].Demand) || !rng.Chance(chance));
        }
    }

    private void RemoveTrips(TruckRoute[] routes, TruckRoute route, Trip trip, Openings openings)
    {
        Keep(routes, route, openings, index => index < trip.First || index >= Math.Min(trip.End, trip.First + 10));
        if (rng.Pick(routes) is { Drops.Length: > 0 } other && rng.Chance(0.7))
        {
            var second = rng.Chance(0.5)
                ? rng.Pick(other.Trips)
                : other.Trips.MinBy(candidate => Math.Abs(candidate.FirstArrival - trip.FirstArrival));
            Keep(routes, other, openings, index => index >= second.End || index < Math.Max(second.First, second.End - 10));
        }
    }

    private void Keep(TruckRoute[] routes, TruckRoute route, Openings openings, Func<int, bool> keeps)
    {
        Drop[] kept = [.. route.Drops.Where((_, index) => (index == 0 && route.StartsWithPin) || keeps(index))];
        if (kept.Length < route.Drops.Length)
        {
            routes[route.Truck.Index] = clock.Time(route.Truck, kept, openings);
        }
    }

    private void ExchangeTrips(TruckRoute[] routes, TruckRoute giver, Trip trip, Openings openings)
    {
        var taker = rng.Pick(routes);
        var gives = TripsOf(giver);
        var takes = taker == giver ? gives : TripsOf(taker);
        var (start, tails) = (Array.IndexOf(giver.Trips, trip), taker != giver && rng.Chance(0.3));
        var moved = gives.GetRange(start, tails ? gives.Count - start : 1);
        gives.RemoveRange(start, moved.Count);
        var position = rng.Between(0, takes.Count);
        var returned = takes.GetRange(position, Math.Min(takes.Count - position, tails ? int.MaxValue : rng.Next(2)));
        takes.RemoveRange(position, returned.Count);
        takes.InsertRange(position, moved);
        gives.InsertRange(Math.Min(start, gives.Count), returned);
        routes[giver.Truck.Index] = Join(giver.Truck, gives, openings);
        routes[taker.Truck.Index] = Join(taker.Truck, takes, openings);
    }

    private static List<Drop[]> TripsOf(TruckRoute route) => [.. route.Trips.Select(trip => route.Drops[trip.First..trip.End])];

    private TruckRoute Join(Truck truck, List<Drop[]> trips, Openings openings) =>
        clock.Time(
            truck,
            [
                .. trips
                    .SelectMany((drops, trip) => drops.Select(drop => drop with { Trip = trip }))
                    .Where(drop =>
                        (scene.Demands[drop.Demand].Trucks?[truck.Index] ?? true)
                        && (!scene.Supplies[drop.Supply].IsCargo || scene.Supplies[drop.Supply].Truck == truck.Index)
                    ),
            ],
            openings
        );
}
