namespace Operations.Planning.Hauling;

/// <summary>Adds trips until the piles are gone or the shifts end. The next trip always goes to the hauler that would end it first.</summary>
internal sealed class TripDispatch
{
    private readonly HaulSchedule _schedule;
    private readonly HaulScene _scene;

    // By pile, the round of part loads that is to take its remainder.
    private readonly Dictionary<int, List<Load>> _roundOf = [];
    private readonly List<Pile>[] _choices;

    private TripDispatch(HaulSchedule schedule, IEnumerable<List<Load>> rounds)
    {
        (_schedule, _scene) = (schedule, schedule.Scene);
        foreach (var round in rounds)
        {
            round.ForEach(load => _roundOf[load.Pile.Index] = round);
        }

        var piles = Array.FindAll(_scene.Piles, HasDebris);
        _choices =
        [
            .. _scene.Haulers.Select(
                (unit, hauler) => piles.Where(pile => schedule.IsEmpty(hauler) && _scene.MayServe(unit, pile)).ToList()
            ),
        ];
    }

    public static HaulSchedule Complete(HaulSchedule schedule, IEnumerable<List<Load>> rounds)
    {
        new TripDispatch(schedule, rounds).Run();
        return schedule;
    }

    private bool HasDebris(Pile pile) => _schedule.Left[pile.Index] > Trip.LeastLoad;

    private void Run()
    {
        var offers = new PriorityQueue<(int Hauler, Trip Trip), (long, int)>();
        for (var hauler = 0; hauler < _choices.Length; hauler++)
        {
            Offer(hauler);
        }

        while (offers.TryDequeue(out var offer, out _))
        {
            // An offer is stale when another hauler has taken from its piles since.
            if (
                offer.Trip.Loads.TrueForAll(load => load.CubicMetres <= _schedule.Left[load.Pile.Index])
                && _schedule.TryAdd(offer.Hauler, offer.Trip)
            )
            {
                offer
                    .Trip.Loads.FindAll(load => offer.Trip.Loads.Count > 1 || !HasDebris(load.Pile))
                    .ForEach(load => _roundOf.Remove(load.Pile.Index));
            }

            Offer(offer.Hauler);
        }

        void Offer(int hauler)
        {
            if (NextTrip(hauler) is { } trip)
            {
                offers.Enqueue((hauler, trip), (_schedule.EndWith(hauler, trip)!.Value.Seconds, hauler));
            }
        }
    }

    private Trip? NextTrip(int hauler)
    {
        var (choices, node) = (_choices[hauler], _schedule.Ends[hauler].Node);
        choices.RemoveAll(pile => !HasDebris(pile));
        while (choices.Count > 0 && _schedule.Trips[hauler].Count < HaulSchedule.MostTrips)
        {
            // What a dispatcher gave it comes first, lest the shift end before; then it stays with its pile, or takes the nearest.
            var last = _schedule.Trips[hauler] is [.., { Loads: [.., var load] }] && HasDebris(load.Pile) ? load.Pile : null;
            var pile = choices.Find(pile => _scene.Rules.IsFixed(pile.Debris.Road))
                ?? (last is not null && choices.Contains(last) ? last : choices.MinBy(pile => _scene.Seconds(node, pile.Node))!);
            for (var trip = TripFrom(hauler, pile); trip.Loads.Count > 0; trip.Loads.RemoveAt(trip.Loads.Count - 1))
            {
                if (_schedule.EndWith(hauler, trip) is not null)
                {
                    return trip;
                }
            }

            choices.Remove(pile);
        }

        return null;
    }

    private Trip TripFrom(int hauler, Pile pile)
    {
        var unit = _scene.Haulers[hauler];
        var trip = new Trip([]);
        var round = _schedule.Left[pile.Index] < unit.CapacityCubicMetres ? _roundOf.GetValueOrDefault(pile.Index) : null;
        foreach (
            var load in round?.Where(load =>
                load.Pile == pile || (_roundOf.ContainsKey(load.Pile.Index) && _scene.MayServe(unit, load.Pile))
            )
                ?? []
        )
        {
            Take(load.Pile, load.Pile == pile ? double.MaxValue : load.CubicMetres);
        }

        if (round is null)
        {
            Take(pile, double.MaxValue);
            while (NextStop(hauler, trip) is { } next)
            {
                Take(next, double.MaxValue);
            }
        }

        return trip;

        void Take(Pile from, double most)
        {
            var amount = Math.Min(Math.Min(most, _schedule.Left[from.Index]), unit.CapacityCubicMetres - trip.CubicMetres);
            if (amount > Trip.LeastLoad)
            {
                trip.Loads.Add(new Load(from, amount));
            }
        }
    }

    /// <summary>The nearest pile of the same dump that fits whole, which spares it a trip of its own.</summary>
    private Pile? NextStop(int hauler, Trip trip)
    {
        var (room, last) = (_scene.Haulers[hauler].CapacityCubicMetres - trip.CubicMetres, trip.Loads[^1].Pile);
        return room <= Trip.LeastLoad
            ? null
            : _choices[hauler]
                .Where(pile => _schedule.Left[pile.Index] <= room && pile.Dump == last.Dump && !_roundOf.ContainsKey(pile.Index))
                .Where(pile => !trip.Loads.Exists(load => load.Pile.Index == pile.Index))
                .MinBy(pile => _scene.Seconds(last.Node, pile.Node));
    }
}
