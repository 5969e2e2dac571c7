using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Operations.Solvers.Search;

namespace Operations.Solvers.Postmen.Improvement;

/// <summary>
/// Takes strings of services out of the tours that pass one spot, and puts each back where it costs least. After Christiaens
/// and Vanden Berghe's slack induction by string removals.
/// </summary>
internal sealed class RuinAndRecreate(Draft draft, Rng rng)
{
    private const double Epsilon = 1e-6;
    private const int LongestString = 10;
    private const int MostRemoved = 16;
    private const double SameTourChance = 0.3;
    private const double SplitChance = 0.3;
    private const int BlinkOneIn = 50;

    private readonly int[] _removed = new int[draft.TourOf.Length];
    private readonly long[] _keys = new long[draft.TourOf.Length];
    private readonly bool[] _ruined = new bool[draft.Tours.Length];
    private readonly int[] _candidates = new int[draft.Tours.Length];
    private int _removedCount;

    /// <summary>False, with the draft left incomplete, once its value cannot stay within the tolerance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryAround(int seed, double tolerance)
    {
        Ruin(seed);
        Order();
        foreach (var service in _removed.AsSpan(0, _removedCount))
        {
            if (!TryInsert(service, tolerance - draft.Rise))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Ruin(int seed)
    {
        _removedCount = 0;
        Array.Clear(_ruined);
        var wanted = rng.Between(2, MostRemoved);
        var longest = rng.Between(2, LongestString);
        foreach (var service in draft.Table.Neighbours[seed])
        {
            var index = draft.TourOf[service];
            if (index == Draft.Unplaced || (_ruined[index] && !rng.Chance(SameTourChance)))
            {
                continue;
            }

            _ruined[index] = true;
            RemoveString(draft.Tours[index], service, longest);
            if (_removedCount >= wanted)
            {
                return;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RemoveString(DraftTour tour, int service, int longest)
    {
        var length = rng.Between(1, Math.Min(longest, tour.Count));
        var spared =
            length > 1 && length < tour.Count && rng.Chance(SplitChance) ? rng.Between(1, Math.Min(longest, tour.Count - length)) : 0;
        var (position, span) = (tour.PositionOf(service), length + spared);
        var first = rng.Between(Math.Max(1, position - span + 1), Math.Min(position, tour.Count - span + 1));
        var before = spared == 0 ? length : rng.Between(1, length - 1);
        draft.Remove(tour, first, _removed.AsSpan(_removedCount, before));
        if (spared > 0)
        {
            draft.Remove(tour, first + spared, _removed.AsSpan(_removedCount + before, length - before));
        }

        _removedCount += length;
    }

    /// <summary>At random, or else the largest, the farthest or the nearest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Order()
    {
        var removed = _removed.AsSpan(0, _removedCount);
        var rule = rng.Next(11);
        if (rule < 4)
        {
            rng.Shuffle(removed);
            return;
        }

        var (table, keys) = (draft.Table, _keys);
        var home = table.Vehicles[0].Start;
        for (var i = 0; i < removed.Length; i++)
        {
            ref var service = ref table.Services[removed[i]];
            long away = table.Distance(home, service.From) + table.Distance(home, service.To);
            var rank =
                rule < 8 ? -(service.Demand > 0 ? service.Demand : service.Cost)
                : rule < 10 ? -away
                : away;
            var (key, slot) = ((rank << 32) | (uint)removed[i], i);
            for (; slot > 0 && keys[slot - 1] > key; slot--)
            {
                keys[slot] = keys[slot - 1];
            }

            keys[slot] = key;
        }

        for (var i = 0; i < removed.Length; i++)
        {
            removed[i] = (int)keys[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryInsert(int service, double mostRise)
    {
        var (tours, candidates) = (draft.Tours, _candidates);
        var demand = draft.Table.Services[service].Demand;
        var best = new Placement { Rise = mostRise };

        // A neighbour's tour sets a price that rules out most of the full tours unseen.
        var near = NearestTour(service);
        Consider(tours[near], service, demand, ref best);
        var mostOverload = double.ConvertToIntegerNative<int>(Math.Min(best.Rise / draft.LoadPrice, 1e9));
        var (count, emptyWanted) = (0, 1);
        for (var index = 0; index < tours.Length; index++)
        {
            var tour = tours[index];
            var (fits, empty) = (Overload(tour, demand) <= mostOverload ? 1 : 0, tour.Count == 0 ? draft.AlikeVehicles : 0);
            candidates[count] = index;
            count += fits & (index != near ? 1 : 0) & (emptyWanted | (empty ^ 1));
            emptyWanted &= empty ^ 1;
        }

        foreach (var index in candidates.AsSpan(0, count))
        {
            Consider(tours[index], service, demand, ref best);
        }

        if (best.Tour is not null)
        {
            draft.Insert(best.Tour, service, best.After);
        }

        return best.Tour is not null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Overload(DraftTour tour, int demand) =>
        Draft.Positive(tour.Load + demand - tour.Capacity) - Draft.Positive(tour.Load - tour.Capacity);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NearestTour(int service)
    {
        foreach (var other in draft.Table.Neighbours[service])
        {
            if (draft.TourOf[other] is var index and not Draft.Unplaced)
            {
                return index;
            }
        }

        return 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Consider(DraftTour tour, int service, int demand, ref Placement best)
    {
        var loadRise = draft.LoadPrice * Overload(tour, demand);
        var room = best.Rise - loadRise;
        if (room < 0 || draft.IsBarred(service, tour.Index))
        {
            return;
        }

        var free = Draft.Positive(tour.Allowance - tour.Cost);
        var mostAdded = double.MinNative(double.MinNative(room, free + ((room - free) / (1 + draft.LengthPrice))) + Epsilon, 1e8);
        var (position, cost) = CheapestPosition(tour, service, tour.Cost + double.ConvertToIntegerNative<int>(mostAdded));
        if (position < 0)
        {
            return;
        }

        var rise = loadRise + (cost - tour.Cost) + (draft.LengthPrice * Draft.Positive(cost - tour.Cost - free));
        best.Ties = rise < best.Rise - Epsilon ? 1 : best.Ties + 1;
        if (best.Ties == 1 || rng.Next(best.Ties) == 0)
        {
            (best.Tour, best.After, best.Rise) = (tour, position, rise);
        }
    }

    /// <summary>The stop after which the service leaves the tour cheapest, and that cost; -1 if it is above the given one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Position, int Cost) CheapestPosition(DraftTour tour, int service, int mostCost)
    {
        ref var row = ref MemoryMarshal.GetArrayDataReference(draft.Table.Rows[service]);
        ref var stop = ref MemoryMarshal.GetArrayDataReference(tour.Stops);
        ref var own = ref draft.Table.Services[service];
        var work = Vector128.Create(own.Cost, own.BackCost, own.Cost, own.BackCost);
        var most = Vector128.Create(mostCost) + work;
        var (best, ties, count) = (-1, 0, tour.Count);
        var before = stop.Beside(ref row, stop.Labels);
        for (var position = 0; position <= count; position++)
        {
            stop = ref Unsafe.Add(ref stop, 1);
            var after = stop.Beside(ref row, stop.Labels);

            // A head and a tail both hold the service's own cost, so the limit is raised by it once.
            var costs = Vector128.Shuffle(before, Vector128.Create(0, 1, 0, 1)) + Vector128.Shuffle(after, Vector128.Create(2, 3, 2, 3));
            before = after;
            if (Vector128.LessThanOrEqualAny(costs, most))
            {
                costs -= work;
                var cost = Vector128.Min(costs, Vector128.Shuffle(costs, Vector128.Create(1, 0, 1, 0))).ToScalar();
                ties = cost < mostCost ? 1 : ties + 1;
                if (rng.Next(BlinkOneIn * ties) < BlinkOneIn - 1)
                {
                    (best, mostCost, most) = (position, cost, Vector128.Create(cost) + work);
                }
            }
        }

        return (best, mostCost);
    }

    private struct Placement
    {
        public DraftTour? Tour;
        public int After;
        public double Rise;
        public int Ties;
    }
}
