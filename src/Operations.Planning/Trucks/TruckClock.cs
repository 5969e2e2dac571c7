using Operations.Planning.Crews;
using Operations.Planning.Scenes;
using Operations.Planning.Searching;
using static Operations.Roads.Graphs.TravelTimes;

namespace Operations.Planning.Trucks;

/// <summary>Times a truck's drops exactly. One that cannot be reached, overloads the truck or ends after the shift is left out.</summary>
internal sealed class TruckClock(Scene scene, WayFinder ways, Reference reference)
{
    private const double ToleranceKg = 1e-7;

    private readonly List<DropTime> _times = [];
    private readonly List<Trip> _trips = [];
    private readonly List<LoadingStop> _loadings = [];
    private Errand? _errand;
    private Spot _spot;
    private int _now;

    public TruckRoute Time(Truck truck, Drop[] drops, Openings openings, Errand? errand = null)
    {
        _errand = errand;
        while (FirstImpossible(truck, drops, openings) is >= 0 and var impossible)
        {
            drops = [.. drops.AsSpan(..impossible), .. drops.AsSpan((impossible + 1)..)];
        }

        var (late, waiting) = (0.0, 0.0);
        for (var index = 0; index < drops.Length; index++)
        {
            var demand = scene.Demands[drops[index].Demand];
            late += demand.LatenessOf(drops[index].Quantity, _times[index].End);
            waiting += demand.Weight * drops[index].Quantity * _times[index].End;
        }

        return new TruckRoute(truck, drops, [.. _times], [.. _trips], [.. _loadings])
        {
            Late = late,
            Waiting = waiting,
            Changes = reference.ChangesTo(truck, drops),
        };
    }

    private int FirstImpossible(Truck truck, Drop[] drops, Openings openings)
    {
        _times.Clear();
        _trips.Clear();
        _loadings.Clear();
        (_spot, _now) = (truck.Start, truck.Available);
        var cargoKg = truck.CargoKg;
        for (int first = 0, end; first < drops.Length; first = end)
        {
            RunErrandBefore(first);
            var (spareKg, firstLoading) = (truck.Unit.CapacityKg - cargoKg, _loadings.Count);
            for (end = first; end < drops.Length && drops[end].Trip == drops[first].Trip; end++)
            {
                var kg = drops[end].Quantity * scene.Demands[drops[end].Demand].KgPerUnit;
                if (scene.Supplies[drops[end].Supply].IsCargo)
                {
                    cargoKg -= kg;
                }
                else if ((spareKg -= kg) < -ToleranceKg || !TryLoad(truck, drops[end].Supply, first, firstLoading, openings))
                {
                    return end;
                }
            }

            for (var index = first; index < end; index++)
            {
                if (index > first)
                {
                    RunErrandBefore(index);
                }

                var sameStop =
                    index > 0
                    && index != _errand?.BeforeDrop
                    && (index > first || _loadings.Count == firstLoading)
                    && scene.Demands[drops[index].Demand].Spot == _spot;
                if (
                    !TryDeliver(
                        truck,
                        drops[index].Demand,
                        sameStop,
                        openings,
                        mayOverrun: index == 0 && drops[0].Demand == truck.Pin && truck.Unit.Job is not null
                    )
                )
                {
                    return index;
                }
            }

            _trips.Add(
                _loadings.Count > firstLoading
                    ? new Trip(first, end, spareKg, scene.Supplies[_loadings[firstLoading].Supply].Spot, _loadings[firstLoading].Arrival)
                    : new Trip(first, end, spareKg, scene.Demands[drops[first].Demand].Spot, _times[first].Arrival)
            );
        }

        return -1;
    }

    private void RunErrandBefore(int drop) =>
        (_spot, _now) = _errand is { } errand && errand.BeforeDrop == drop ? (errand.Spot, errand.End) : (_spot, _now);

    private bool TryLoad(Truck truck, int supply, int firstDrop, int firstLoading, Openings openings)
    {
        var depot = scene.Supplies[supply].Spot;
        for (var loading = firstLoading; loading < _loadings.Count; loading++)
        {
            if (scene.Supplies[_loadings[loading].Supply].Spot == depot)
            {
                return true;
            }
        }

        var arrival = ways.Arrival(openings, _spot, depot, _now, truck.Pace);
        _loadings.Add(new LoadingStop(supply, _spot, _now, arrival, firstDrop));
        (_spot, _now) = (depot, arrival + truck.Unit.LoadingSeconds);
        return arrival < Seconds.Horizon;
    }

    private bool TryDeliver(Truck truck, int demand, bool sameStop, Openings openings, bool mayOverrun)
    {
        var site = scene.Demands[demand].Spot;
        var arrival = ways.Arrival(openings, _spot, site, _now, truck.Pace);
        if (arrival == Never)
        {
            return false;
        }

        var wait = Math.Max(
            0,
            Math.Min(openings.JoinedAt(_spot.Area, site.Area), arrival - Seconds.At(truck.Pace, scene.Distances.Least(_spot, site))) - _now
        );
        _times.Add(new DropTime(_spot, _now, arrival, arrival + (sameStop ? 0 : truck.Unit.UnloadingSeconds), wait));
        (_spot, _now) = (site, _times[^1].End);
        return _now <= (mayOverrun ? Seconds.Horizon : truck.ShiftEnd);
    }
}
