using Operations.Planning.Scenes;
using Operations.Planning.Searching;
using Operations.Planning.Trucks;

namespace Operations.Planning.Checks;

/// <summary>The checks of one unit, which follow each other. A truck makes them before its deliveries, or after one that it has accepted.</summary>
internal sealed class CheckRound
{
    /// <summary>A delivery is put off only while it stays this far ahead of its deadline, as estimates are often wrong.</summary>
    private const int MarginSeconds = 3 * 3600;

    /// <summary>Needs of this priority are never put off, and nor are those with no deadline to go by.</summary>
    private const int UrgentPriority = 4;

    /// <summary>A truck that waits this long for an opening can check meanwhile, even with a delivery accepted.</summary>
    private const int UsefulWaitSeconds = 600;

    private readonly Workshop _shop;
    private readonly Draft _draft;
    private readonly TruckRoute? _planned;
    private Spot _spot;

    public CheckRound(Workshop shop, Draft draft, Vehicle vehicle)
    {
        (_shop, _draft, Vehicle, _spot, End) = (shop, draft, vehicle, vehicle.Start, vehicle.Available);
        Route = _planned = vehicle is Truck ? draft.Trucks[vehicle.Index] : null;
        if (_planned is { StartsWithPin: true, Times: [{ Wait: < UsefulWaitSeconds }, ..] })
        {
            _spot = shop.Scene.Demands[_planned.Drops[0].Demand].Spot;
            BeforeDrop = _planned.Drops.TakeWhile(drop => shop.Scene.Demands[drop.Demand].Spot == _spot).Count();
            End = _planned.Times[BeforeDrop - 1].End;
        }
    }

    public Vehicle Vehicle { get; }

    /// <summary>A truck's deliveries, timed around the checks.</summary>
    public TruckRoute? Route { get; private set; }

    public int BeforeDrop { get; }

    public int End { get; private set; }

    public List<(string Site, Leg Leg)> Checks { get; } = [];

    /// <summary>Over the roads that are open now.</summary>
    public int SecondsTo(string site) => Seconds.At(Vehicle.Pace, _shop.Scene.Distances.Open(_spot, _shop.Scene.SpotOf(site)));

    public bool TryAdd(string site)
    {
        var (spot, openings) = (_shop.Scene.SpotOf(site), _draft.Crews.Openings);
        if (spot == _spot || End + SecondsTo(site) > Vehicle.ShiftEnd)
        {
            return false;
        }

        var end = _shop.Ways.Arrival(openings, _spot, spot, End, Vehicle.Pace);
        if (_planned is not null)
        {
            var route = _shop.TruckClock.Time(_planned.Truck, _planned.Drops, openings, new Errand(BeforeDrop, spot, end));
            if (!CanStandFor(route, _planned))
            {
                return false;
            }

            Route = route;
        }

        Checks.Add((site, new Leg(Vehicle, _spot, spot, End)));
        (_spot, End) = (spot, end);
        return true;
    }

    private bool CanStandFor(TruckRoute route, TruckRoute planned)
    {
        bool MayEndAt(int drop, int end) =>
            end <= planned.Times[drop].End
            || (
                !(drop == 0 && planned.StartsWithPin)
                && _shop.Scene.Demands[planned.Drops[drop].Demand] is { Priority: < UrgentPriority } demand
                && end + MarginSeconds <= demand.Need.DeadlineSeconds
            );
        return route.Drops.Length == planned.Drops.Length && route.Times.Index().All(time => MayEndAt(time.Index, time.Item.End));
    }
}
