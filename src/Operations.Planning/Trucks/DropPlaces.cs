using Operations.Planning.Crews;
using Operations.Planning.Scenes;
using Operations.Planning.Searching;
using Operations.Solvers.Search;
using static Operations.Roads.Graphs.TravelTimes;

namespace Operations.Planning.Trucks;

/// <summary>Shortlists where goods for one demand could go into the trucks' routes, by estimated cost for each unit brought.</summary>
internal sealed class DropPlaces(Scene scene, DriveEstimates drives, Rng rng)
{
    private const int Shortlist = 4;
    private const int DepotsTried = 4;

    private readonly List<DropPlace> _best = [];
    private readonly List<int> _supplies = [];
    private Request _request;

    public double Blink { get; set; }

    /// <summary>Cheapest first.</summary>
    public List<DropPlace> Find(ReadOnlySpan<TruckRoute> routes, Request request)
    {
        _request = request;
        _best.Clear();
        _supplies.Clear();
        var (demand, depots) = (scene.Demands[request.Demand], 0);
        foreach (var supply in demand.Supplies)
        {
            if (
                request.Left[supply] > Demand.Crumb
                && request.Openings.JoinedAt(scene.Supplies[supply].Spot.Area, demand.Spot.Area) < Never
                && (scene.Supplies[supply].IsCargo || (!rng.Chance(Blink) && depots++ < DepotsTried))
            )
            {
                _supplies.Add(supply);
            }
        }

        foreach (var route in routes)
        {
            foreach (var supply in _supplies)
            {
                if (
                    (demand.Trucks?[route.Truck.Index] ?? true)
                    && (!scene.Supplies[supply].IsCargo || scene.Supplies[supply].Truck == route.Truck.Index)
                )
                {
                    FindIn(route, supply);
                }
            }
        }

        return _best;
    }

    private void FindIn(TruckRoute route, int supply)
    {
        var (first, last) = _request.AsFirst ? (0, 0) : (route.StartsWithPin ? 1 : 0, route.Drops.Length);
        var cargoKg = route.Truck.CargoKg;
        for (var index = 0; index <= route.Trips.Length; index++)
        {
            var start = index < route.Trips.Length ? route.Trips[index].First : route.Drops.Length;
            if (start >= first && start <= last)
            {
                AsNewTrip(route, index, start, supply, route.Truck.Unit.CapacityKg - cargoKg);
            }

            if (index < route.Trips.Length)
            {
                InTrip(route, index, supply, Math.Max(first, start), Math.Min(last, route.Trips[index].End));
                for (var drop = start; cargoKg > 0 && drop < route.Trips[index].End; drop++)
                {
                    var (demand, from, quantity, _) = route.Drops[drop];
                    cargoKg -= scene.Supplies[from].IsCargo ? quantity * scene.Demands[demand].KgPerUnit : 0;
                }
            }
        }
    }

    private void AsNewTrip(TruckRoute route, int beforeTrip, int position, int supply, double spareKg)
    {
        var (truck, quantity) = (route.Truck, QuantityFrom(supply, spareKg));
        if (quantity <= 0)
        {
            return;
        }

        var (spot, now) = position == 0 ? (truck.Start, truck.Available) : (SiteOf(route, position - 1), route.Times[position - 1].End);
        if (!scene.Supplies[supply].IsCargo)
        {
            (spot, now) = (scene.Supplies[supply].Spot, Arrival(truck, spot, scene.Supplies[supply].Spot, now) + truck.Unit.LoadingSeconds);
        }

        var end = Arrival(truck, spot, scene.Demands[_request.Demand].Spot, now) + truck.Unit.UnloadingSeconds;
        Consider(
            new DropPlace(route, position, new Drop(_request.Demand, supply, quantity, -1)),
            end,
            NextTripsFirstStop(route, beforeTrip),
            0
        );
    }

    private void InTrip(TruckRoute route, int tripIndex, int supply, int first, int last)
    {
        var (truck, trip, site) = (route.Truck, route.Trips[tripIndex], scene.Demands[_request.Demand].Spot);
        var quantity = QuantityFrom(supply, trip.SpareKg);
        if (quantity <= 0 || ExtraLoading(route, trip, supply) is not (< Seconds.Horizon and var extra))
        {
            return;
        }

        for (var position = first; position <= last; position++)
        {
            var (spot, now) =
                position < trip.End
                    ? (route.Times[position].From, route.Times[position].Departure)
                    : (SiteOf(route, position - 1), route.Times[position - 1].End);
            var sameStop = (position > trip.First && spot == site) || (position < trip.End && SiteOf(route, position) == site);
            var end =
                Arrival(truck, spot, site, now + extra)
                + (sameStop && position > trip.First && spot == site ? 0 : truck.Unit.UnloadingSeconds);
            var next =
                position == trip.End
                    ? NextTripsFirstStop(route, tripIndex + 1)
                    : (
                        SiteOf(route, position),
                        sameStop && SiteOf(route, position) == site ? route.Times[position].End : route.Times[position].Arrival
                    );
            var place = new DropPlace(route, position, new Drop(_request.Demand, supply, quantity, route.Drops[trip.First].Trip));
            Consider(place, end, next, extra == 0 ? 0 : CostOfDelay(route, trip.First, position, extra));
        }
    }

    /// <summary>The seconds that a stop at the supply adds to a trip.</summary>
    private int ExtraLoading(TruckRoute route, Trip trip, int supply)
    {
        var (depot, time) = (scene.Supplies[supply].Spot, route.Times[trip.First]);
        foreach (var loading in route.Loadings)
        {
            if (loading.BeforeDrop == trip.First && scene.Supplies[loading.Supply].Spot == depot)
            {
                return 0;
            }
        }

        return scene.Supplies[supply].IsCargo
            ? 0
            : Math.Max(
                0,
                Arrival(
                    route.Truck,
                    depot,
                    SiteOf(route, trip.First),
                    Arrival(route.Truck, time.From, depot, time.Departure) + route.Truck.Unit.LoadingSeconds
                ) - time.Arrival
            );
    }

    private void Consider(DropPlace place, int end, (Spot Spot, int Arrival)? next, double cost)
    {
        var (route, demand, weights) = (place.Route, scene.Demands[_request.Demand], _request.Weights);
        var quantity = place.Drop.Quantity;
        var toBeat = _best.Count < Shortlist ? double.MaxValue : _best[^1].CostPerUnit * quantity;
        cost += (weights.Late * demand.LatenessOf(quantity, end)) + (weights.Waiting * demand.Weight * quantity * end);
        if (cost >= toBeat || end >= Seconds.Horizon || rng.Chance(Blink))
        {
            return;
        }

        var delay = next is { } stop ? Math.Max(0, Arrival(route.Truck, demand.Spot, stop.Spot, end) - stop.Arrival) : end - route.End;
        cost += (weights.TruckEnd * delay) + CostOfDelay(route, place.Position, route.Drops.Length, delay);
        cost += place.Position == 0 && route.Drops.Length > 0 && route.Drops[0].Demand != _request.Demand ? weights.Change : 0;
        cost += route is { Changes: 0, Drops.Length: > 0 } ? weights.Change * Reference.NewOrder : 0;

        // The shortlist must not fill up with places that the shift rules out.
        var overrun = !_request.AsFirst && (end > route.Truck.ShiftEnd || (long)route.End + delay > route.Truck.ShiftEnd);
        if (cost < toBeat && !overrun)
        {
            var costPerUnit = cost / quantity;
            var at = _best.FindIndex(other => other.CostPerUnit > costPerUnit);
            _best.Insert(at < 0 ? _best.Count : at, place with { CostPerUnit = costPerUnit });
            _best.RemoveRange(Math.Min(Shortlist, _best.Count), Math.Max(0, _best.Count - Shortlist));
        }
    }

    private double CostOfDelay(TruckRoute route, int first, int end, int delay)
    {
        var (late, waiting) = (0.0, 0.0);
        for (var index = first; index < end && (delay -= index > first ? route.Times[index].Wait : 0) > 0; index++)
        {
            var (demand, quantity, was) = (scene.Demands[route.Drops[index].Demand], route.Drops[index].Quantity, route.Times[index].End);
            late += demand.LatenessOf(quantity, was + delay) - demand.LatenessOf(quantity, was);
            waiting += demand.Weight * quantity * delay;
        }

        return (_request.Weights.Late * late) + (_request.Weights.Waiting * waiting);
    }

    /// <summary>All that is wanted and there, or as many whole units as fit.</summary>
    private double QuantityFrom(int supply, double spareKg)
    {
        var (wanted, kgPerUnit) = (Math.Min(_request.Quantity, _request.Left[supply]), scene.Demands[_request.Demand].KgPerUnit);
        return scene.Supplies[supply].IsCargo || wanted * kgPerUnit <= spareKg ? wanted : Math.Floor(spareKg / kgPerUnit);
    }

    private static (Spot, int)? NextTripsFirstStop(TruckRoute route, int trip) =>
        trip < route.Trips.Length ? (route.Trips[trip].FirstStop, route.Trips[trip].FirstArrival) : null;

    private Spot SiteOf(TruckRoute route, int drop) => scene.Demands[route.Drops[drop].Demand].Spot;

    private int Arrival(Truck truck, Spot from, Spot to, int departure) => drives.Arrival(_request.Openings, truck, from, to, departure);

    /// <param name="Left">By supply, what no drop has taken.</param>
    /// <param name="AsFirst">It must become the route's first drop.</param>
    internal readonly record struct Request(int Demand, double Quantity, double[] Left, Openings Openings, Weights Weights, bool AsFirst);
}

/// <summary>A drop whose trip is -1 starts a trip of its own.</summary>
internal readonly record struct DropPlace(TruckRoute Route, int Position, Drop Drop, double CostPerUnit = 0)
{
    public Drop[] Drops()
    {
        var (drops, drop) = (Route.Drops, Drop);
        var twin = Array.FindIndex(drops, other => other with { Quantity = drop.Quantity } == drop);
        if (twin >= 0 && Position > 0)
        {
            return [.. drops.AsSpan(..twin), drop with { Quantity = drop.Quantity + drops[twin].Quantity }, .. drops.AsSpan((twin + 1)..)];
        }

        var trip =
            drop.Trip >= 0 ? drop.Trip
            : drops.Length == 0 ? 0
            : drops.Max(other => other.Trip) + 1;
        return [.. drops.AsSpan(..Position), drop with { Trip = trip }, .. drops.AsSpan(Position..)];
    }
}
