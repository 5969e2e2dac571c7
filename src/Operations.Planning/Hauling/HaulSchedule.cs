using Operations.Incidents.Situations;

namespace Operations.Planning.Hauling;

/// <summary>Every hauler's trips, and what they leave of each pile. It only ever holds trips that can be driven in time.</summary>
internal sealed class HaulSchedule
{
    /// <summary>Weeks of work. It keeps a huge pile from making a huge plan.</summary>
    public const int MostTrips = 100;

    /// <summary>Keeps as much of the wanted trips as the scene allows, after what is aboard and what is pinned.</summary>
    public HaulSchedule(HaulScene scene, IReadOnlyList<List<Trip>> wanted)
    {
        Scene = scene;
        Left = Array.ConvertAll(scene.Piles, pile => pile.Debris.CubicMetres);
        Trips = Array.ConvertAll(scene.Haulers, _ => new List<Trip>());
        Ends = Array.ConvertAll(scene.Haulers, Moment.StartOf);
        var queues = wanted.Select((trips, hauler) => new Queue<Trip>(PinsFirst(scene.Haulers[hauler], trips))).ToArray();
        PinnedCounts = new int[queues.Length];

        // In turns, so that a pile that has shrunk costs the last trips and not someone's next. Begun work goes first.
        var order = Enumerable.Range(0, queues.Length).OrderBy(hauler => !scene.Rules.PinsOf(scene.Haulers[hauler].Id).Any()).ToList();
        while (Array.Exists(queues, queue => queue.Count > 0))
        {
            foreach (var hauler in order.Where(hauler => queues[hauler].Count > 0))
            {
                Keep(hauler, queues[hauler].Dequeue().Loads);
            }
        }

        TopUp();
    }

    public HaulScene Scene { get; }

    /// <summary>By pile, the cubic metres that no trip takes.</summary>
    public double[] Left { get; }

    public List<Trip>[] Trips { get; }

    /// <summary>By hauler, where and when its last trip ends.</summary>
    public Moment[] Ends { get; }

    /// <summary>By hauler, how many of its first trips a search must leave.</summary>
    public int[] PinnedCounts { get; }

    /// <summary>The last finish plus the mean one, so that both uneven work and needless driving show.</summary>
    public double Seconds
    {
        get
        {
            var finishes = Ends.Select((end, hauler) => Trips[hauler].Count == 0 ? 0 : end.Seconds).DefaultIfEmpty().ToList();
            return finishes.Max() + finishes.Average();
        }
    }

    /// <summary>Null when the trip cannot be driven, or ends after the hauler's shift and is neither its begun job nor the load aboard.</summary>
    public Moment? EndWith(int hauler, Trip trip)
    {
        var unit = Scene.Haulers[hauler];
        var begun =
            Trips[hauler].TrueForAll(earlier => earlier.Loads.Count == 0)
            && trip.Loads.TrueForAll(load => Scene.Rules.IsBegun(unit, load.Pile.Debris.Road));
        return
            Trips[hauler].Count < MostTrips
            && trip.After(Ends[hauler], unit, Scene) is { } end
            && end.Seconds <= (begun ? int.MaxValue : unit.ShiftEndSeconds ?? int.MaxValue)
            ? end
            : null;
    }

    /// <summary>False while a hauler has a load that it cannot tip.</summary>
    public bool IsEmpty(int hauler) => Trips[hauler].Count > 0 || Scene.Haulers[hauler].DebrisCubicMetres <= Trip.LeastLoad;

    public bool TryAdd(int hauler, Trip trip)
    {
        if (EndWith(hauler, trip) is not { } end)
        {
            return false;
        }

        Trips[hauler].Add(trip);
        Ends[hauler] = end;
        trip.Loads.ForEach(load => Left[load.Pile.Index] -= load.CubicMetres);
        return true;
    }

    private IEnumerable<Trip> PinsFirst(Unit hauler, List<Trip> trips)
    {
        List<Trip> first = [];
        var rest = trips.FindAll(trip => trip.Loads.Count > 0);
        foreach (var pile in Scene.Rules.PinsOf(hauler.Id).Select(road => Scene.PileOn[road]))
        {
            var at = rest.FindIndex(trip => trip.Loads[0].Pile == pile);
            first.Add(at < 0 ? new Trip([new Load(pile, hauler.CapacityCubicMetres)]) : rest[at]);
            rest = at < 0 ? rest : [.. rest[..at], .. rest[(at + 1)..]];
        }

        // A load aboard is tipped first, unless the next trip was to add to it and still has room.
        var next = trips is [{ Loads: [] }, ..] ? null : first.Concat(rest).FirstOrDefault();
        var joins =
            next is not null
            && next.Loads.Sum(load => Math.Min(load.CubicMetres, Left[load.Pile.Index])) is > Trip.LeastLoad and var more
            && hauler.DebrisCubicMetres + more <= hauler.CapacityCubicMetres + Trip.LeastLoad;
        return hauler.DebrisCubicMetres > Trip.LeastLoad && !joins ? [new Trip([]), .. first, .. rest] : [.. first, .. rest];
    }

    private void Keep(int hauler, List<Load> wanted)
    {
        var unit = Scene.Haulers[hauler];
        var trip = new Trip([], IsEmpty(hauler) ? 0 : unit.DebrisCubicMetres);
        foreach (var load in wanted.DistinctBy(load => load.Pile.Index).Where(load => Scene.MayServe(unit, load.Pile)))
        {
            var amount = Math.Min(Math.Min(load.CubicMetres, Left[load.Pile.Index]), unit.CapacityCubicMetres - trip.CubicMetres);
            if (amount > Trip.LeastLoad)
            {
                trip.Loads.Add(load with { CubicMetres = amount });
            }
        }

        // Short of time, the trip drops its last stops one by one.
        while (trip.CubicMetres > Trip.LeastLoad && !TryAdd(hauler, trip) && trip.Loads.Count > 0)
        {
            trip.Loads.RemoveAt(trip.Loads.Count - 1);
        }

        var fixedCount = Math.Max(1, Scene.Rules.PinsOf(unit.Id).Count()) + (Trips[hauler] is [{ Loads: [] }, ..] ? 1 : 0);
        PinnedCounts[hauler] = Math.Min(Trips[hauler].Count, fixedCount);
    }

    /// <summary>What has come to light at a pile goes into the trips that stop there and have room.</summary>
    private void TopUp()
    {
        foreach (var (hauler, trips) in Trips.Index())
        {
            foreach (var trip in trips)
            {
                for (var stop = 0; stop < trip.Loads.Count; stop++)
                {
                    var load = trip.Loads[stop];
                    var more = Math.Min(Left[load.Pile.Index], Scene.Haulers[hauler].CapacityCubicMetres - trip.CubicMetres);
                    if (more > Trip.LeastLoad)
                    {
                        trip.Loads[stop] = load with { CubicMetres = load.CubicMetres + more };
                        Left[load.Pile.Index] -= more;
                    }
                }
            }
        }
    }
}
