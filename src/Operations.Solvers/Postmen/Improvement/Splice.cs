using System.Runtime.CompilerServices;
using Operations.Solvers.Search;

namespace Operations.Solvers.Postmen.Improvement;

/// <summary>Cuts the plan beside two neighbouring services and joins the four ends the other way: 2-opt and 2-opt*.</summary>
internal sealed class Splice(Draft draft, Rng rng)
{
    private const int Tries = 12;
    private const int NearestCount = 10;
    private const int NearestCountInScan = 6;

    private readonly int[] _first = new int[draft.TourOf.Length];
    private readonly int[] _second = new int[draft.TourOf.Length];

    // Where the last splice cut its first tour; cutting there again would only undo it.
    private int _lastCut;

    /// <summary>Makes a random splice that adds little driving, however it loads the tours. Returns a service at the cut, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int TryAny(double tolerance)
    {
        var table = draft.Table;
        for (var tries = 0; tries < Tries; tries++)
        {
            var service = rng.Next(_first.Length);
            var neighbours = table.Neighbours[service];
            var other = neighbours[rng.Next(Math.Min(NearestCount, neighbours.Length))];
            var (one, two) = (draft.Tours[draft.TourOf[service]], draft.Tours[draft.TourOf[other]]);
            var cut = new Cut(
                one,
                one.PositionOf(service) - rng.Next(2),
                two,
                two.PositionOf(other) - rng.Next(2),
                one == two || rng.Next(2) == 0
            );
            if (one == two && Math.Abs(cut.AfterOne - cut.AfterTwo) < 2)
            {
                continue;
            }

            var (oneCost, twoCost) = Price(cut);
            if ((long)oneCost + twoCost - one.Cost - two.Cost <= tolerance && TryApply(cut))
            {
                return service;
            }
        }

        return -1;
    }

    /// <summary>Makes the splice of two tours that lowers the value most, if it gets the draft within the tolerance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryBest(DraftTour one, DraftTour two, double tolerance)
    {
        var (best, mostValue) = (default(Cut), tolerance - draft.Rise + draft.ValueOf(one) + draft.ValueOf(two));
        var positions = _second;
        for (var position = 1; position <= two.Count; position++)
        {
            positions[two.Stops[position].Service] = position;
        }

        for (var position = 1; position <= one.Count; position++)
        {
            var neighbours = draft.Table.Neighbours[one.Stops[position].Service];
            foreach (var other in neighbours.AsSpan(0, Math.Min(NearestCountInScan, neighbours.Length)))
            {
                if (draft.TourOf[other] != two.Index || position == _lastCut)
                {
                    continue;
                }

                for (var kind = 0; kind < 2; kind++)
                {
                    var cut = new Cut(one, position, two, positions[other] - 1 + kind, kind == 1);
                    var (oneCost, twoCost) = Price(cut);
                    var headLoad = two.Stops[cut.AfterTwo].Load;
                    var oneLoad = one.Stops[position].Load + (cut.Crossed ? headLoad : two.Load - headLoad);
                    var value = draft.ValueOf(one, oneCost, oneLoad) + draft.ValueOf(two, twoCost, one.Load + two.Load - oneLoad);
                    (best, mostValue) = value < mostValue ? (cut, value) : (best, mostValue);
                }
            }
        }

        return best.One is not null && TryApply(best);
    }

    // Exact for alike vehicles and symmetric costs. Otherwise it is a guess, and the draft's own value decides.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int One, int Two) Price(in Cut cut)
    {
        var (table, one, two, i, j) = (draft.Table, cut.One.Stops, cut.Two.Stops, cut.AfterOne, cut.AfterTwo);
        return cut.Crossed
            ? (DraftTour.Join(table, one[i], two[j].Mirrored()), DraftTour.Join(table, one[i + 1].Mirrored(), two[j + 1]))
            : (DraftTour.Join(table, one[i], two[j + 1]), DraftTour.Join(table, two[j], one[i + 1]));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryApply(in Cut cut)
    {
        var (one, i, two, j, crossed) = cut;
        _lastCut = i;
        if (one == two)
        {
            var services = _first.AsSpan(0, Copy(one, 1, one.Count, _first, 0));
            services[Math.Min(i, j)..Math.Max(i, j)].Reverse();
            draft.Fill(one, services);
            return true;
        }

        var firstCount = Copy(one, 1, i, _first, 0);
        firstCount = crossed ? CopyBackward(two, 1, j, _first, firstCount) : Copy(two, j + 1, two.Count, _first, firstCount);
        var secondCount = crossed
            ? Copy(two, j + 1, two.Count, _second, CopyBackward(one, i + 1, one.Count, _second, 0))
            : Copy(one, i + 1, one.Count, _second, Copy(two, 1, j, _second, 0));
        if (AnyBarred(_first.AsSpan(0, firstCount), one) || AnyBarred(_second.AsSpan(0, secondCount), two))
        {
            return false;
        }

        draft.Fill(one, _first.AsSpan(0, firstCount));
        draft.Fill(two, _second.AsSpan(0, secondCount));
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool AnyBarred(ReadOnlySpan<int> services, DraftTour tour)
    {
        foreach (var service in services)
        {
            if (draft.IsBarred(service, tour.Index))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Copy(DraftTour tour, int first, int last, int[] target, int count)
    {
        for (var position = first; position <= last; position++)
        {
            target[count++] = tour.Stops[position].Service;
        }

        return count;
    }

    private static int CopyBackward(DraftTour tour, int first, int last, int[] target, int count)
    {
        var end = Copy(tour, first, last, target, count);
        target.AsSpan(count..end).Reverse();
        return end;
    }

    /// <summary>Crossed joins head to head and tail to tail; otherwise the tours swap their tails.</summary>
    private readonly record struct Cut(DraftTour One, int AfterOne, DraftTour Two, int AfterTwo, bool Crossed);
}
