using Operations.Planning.Crews;
using Operations.Planning.Scenes;
using Operations.Planning.Searching;
using Operations.Solvers.Search;

namespace Operations.Planning.Trucks;

/// <summary>Adds drops to the trucks' routes until every demand has its ration, or no place is left for it.</summary>
internal sealed class DeliveryBuilder(Scene scene, TruckClock clock, DriveEstimates drives, Rng rng)
{
    /// <summary>Keeps the work bounded when needs dwarf the fleet. Later drops are planned as earlier ones are made.</summary>
    private const int MostDropsPerTruck = 120;

    private readonly DropPlaces _places = new(scene, drives, rng);
    private readonly double[] _left = new double[scene.Supplies.Length];
    private readonly double[] _missing = new double[scene.Demands.Length];

    public void Complete(TruckRoute[] routes, Openings openings, Weights weights, bool varied)
    {
        TakeStock(routes);
        _places.Blink = 0;
        foreach (var truck in scene.Trucks)
        {
            if (truck.Pin >= 0 && !routes[truck.Index].StartsWithPin && _missing[truck.Pin] > Demand.Crumb)
            {
                TryAdd(routes, routes.AsSpan(truck.Index, 1), new(truck.Pin, _missing[truck.Pin], _left, openings, weights, AsFirst: true));
            }
        }

        var (blink, failuresLeft) = varied ? (0.15 * rng.NextDouble() * rng.NextDouble(), 3) : (0, int.MaxValue);
        foreach (var demand in ShortDemands(varied))
        {
            // A smaller first part lets a load be split where filling the truck would not find it.
            var part = varied && rng.Chance(0.1) ? Math.Ceiling(_missing[demand] * rng.NextDouble()) : double.MaxValue;
            for (_places.Blink = blink; _missing[demand] > Demand.Crumb && failuresLeft > 0; part = double.MaxValue)
            {
                if (
                    TryAdd(
                        routes,
                        routes,
                        new(demand, Math.Min(Math.Max(1, part), _missing[demand]), _left, openings, weights, AsFirst: false)
                    )
                )
                {
                    continue;
                }

                if (_places.Blink == 0)
                {
                    failuresLeft--;
                    break;
                }

                _places.Blink = 0;
            }
        }
    }

    /// <summary>Priority × kg of the rations that the routes do not bring.</summary>
    public double Unmet(TruckRoute[] routes)
    {
        TakeStock(routes);
        var unmet = 0.0;
        for (var demand = 0; demand < _missing.Length; demand++)
        {
            unmet += _missing[demand] > Demand.Crumb ? _missing[demand] * scene.Demands[demand].Weight : 0;
        }

        return unmet;
    }

    private void TakeStock(TruckRoute[] routes)
    {
        for (var supply = 0; supply < _left.Length; supply++)
        {
            _left[supply] = scene.Supplies[supply].Quantity;
        }

        for (var demand = 0; demand < _missing.Length; demand++)
        {
            _missing[demand] = scene.Demands[demand].Ration;
        }

        foreach (var route in routes)
        {
            Book(route.Drops, 1);
        }
    }

    private void Book(Drop[] drops, int sign)
    {
        foreach (var drop in drops)
        {
            _left[drop.Supply] -= sign * drop.Quantity;
            _missing[drop.Demand] -= sign * drop.Quantity;
        }
    }

    private List<int> ShortDemands(bool varied)
    {
        var demands = Enumerable.Range(0, _missing.Length).Where(demand => _missing[demand] > Demand.Crumb);
        return (varied ? rng.Next(5) : 0) switch
        {
            0 => demands
                .OrderByDescending(demand => scene.Demands[demand].Priority)
                .ThenBy(demand => scene.Demands[demand].Deadline)
                .ToList(),
            1 => demands.OrderBy(demand => scene.Demands[demand].Deadline).ToList(),
            2 => demands.OrderByDescending(demand => scene.Demands[demand].Weight * _missing[demand]).ToList(),
            _ => demands.OrderBy(_ => rng.NextBits()).ToList(),
        };
    }

    private bool TryAdd(TruckRoute[] routes, ReadOnlySpan<TruckRoute> among, DropPlaces.Request request)
    {
        if (routes.Any(IsFull))
        {
            among = among.ToArray().Where(route => !IsFull(route)).ToArray();
        }

        var (best, leastCost) = ((TruckRoute?)null, double.MaxValue);
        foreach (var place in _places.Find(among, request))
        {
            if (place.CostPerUnit >= leastCost)
            {
                break;
            }

            var drops = place.Drops();
            var route = clock.Time(place.Route.Truck, drops, request.Openings);
            var cost = (request.Weights.Of(route) - request.Weights.Of(place.Route)) / place.Drop.Quantity;
            if (cost < leastCost && (route.Drops.Length == drops.Length || (request.AsFirst && route.StartsWithPin)))
            {
                (best, leastCost) = (route, cost);
            }
        }

        if (best is not null)
        {
            Book(routes[best.Truck.Index].Drops, -1);
            Book((routes[best.Truck.Index] = best).Drops, 1);
        }

        return best is not null;
    }

    private static bool IsFull(TruckRoute route) => route.Drops.Length >= MostDropsPerTruck;
}
