using System.Runtime.CompilerServices;
using Operations.Solvers.Postmen.Tours;

namespace Operations.Solvers.Postmen.Improvement;

/// <summary>A plan under search. Tours may be too long or too full, at a price, and changes can be undone.</summary>
internal sealed class Draft
{
    public const int Unplaced = -1;

    private readonly DraftTour[] _changed;
    private readonly bool[]? _barred;
    private int _changedCount;

    public Draft(TourProblem problem, LinkTable table)
    {
        Table = table;
        Tours = [.. Enumerable.Range(0, table.Vehicles.Length).Select(index => new DraftTour(table, index))];
        TourOf = new int[table.Services.Length];
        AlikeVehicles = problem.Barred.Count == 0 && problem.Vehicles.Distinct().Count() == 1 ? 1 : 0;
        _changed = new DraftTour[Tours.Length];
        _barred = problem.Barred.Count == 0 ? null : new bool[TourOf.Length * Tours.Length];
        foreach (var (service, vehicle) in problem.Barred)
        {
            _barred![(service * Tours.Length) + vehicle] = true;
        }
    }

    public LinkTable Table { get; }

    public DraftTour[] Tours { get; }

    /// <summary>1 when one empty tour stands for all of them, and otherwise 0.</summary>
    public int AlikeVehicles { get; }

    /// <summary>By service, the index of its tour.</summary>
    public int[] TourOf { get; }

    /// <summary>The price of a unit of cost above a tour's allowance.</summary>
    public double LengthPrice { get; set; }

    /// <summary>The price of a unit of demand above a vehicle's capacity.</summary>
    public double LoadPrice { get; set; }

    /// <summary>By how much the value has risen since the last <see cref="Keep"/> or <see cref="Undo"/>.</summary>
    public double Rise { get; private set; }

    public ReadOnlySpan<DraftTour> Changed => _changed.AsSpan(0, _changedCount);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBarred(int service, int tour) => _barred is not null && _barred[(service * Tours.Length) + tour];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ValueOf(DraftTour tour, int cost, int load) =>
        cost + (LengthPrice * Positive(cost - tour.Allowance)) + (LoadPrice * Positive(load - tour.Capacity));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ValueOf(DraftTour tour) => ValueOf(tour, tour.Cost, tour.Load);

    // Without a branch, which the processor could not predict.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Positive(int value) => value & ~(value >> 31);

    public void Load(Tour[] tours)
    {
        foreach (var tour in Tours)
        {
            Fill(tour, Array.ConvertAll(tours[tour.Index].Visits, visit => visit.Service));
        }

        Keep();
    }

    public Tour[] ToTours() => Array.ConvertAll(Tours, tour => tour.ToTour());

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(DraftTour tour, ReadOnlySpan<int> services)
    {
        Open(tour);
        tour.Fill(services);
        Rise += ValueOf(tour);
        foreach (var service in services)
        {
            TourOf[service] = tour.Index;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Insert(DraftTour tour, int service, int after)
    {
        Open(tour);
        tour.Insert(service, after);
        Rise += ValueOf(tour);
        TourOf[service] = tour.Index;
    }

    /// <summary>Takes a string of stops out of a tour, and writes their services to <paramref name="removed"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(DraftTour tour, int first, Span<int> removed)
    {
        Open(tour);
        for (var i = 0; i < removed.Length; i++)
        {
            removed[i] = tour.Stops[first + i].Service;
            TourOf[removed[i]] = Unplaced;
        }

        tour.Remove(first, removed.Length);
        Rise += ValueOf(tour);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Keep()
    {
        foreach (var tour in Changed)
        {
            tour.IsSaved = false;
        }

        (_changedCount, Rise) = (0, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        var tourOf = TourOf;
        foreach (var tour in Changed)
        {
            tour.Restore();
            var index = tour.Index;
            foreach (ref var stop in tour.Stops.AsSpan(1, tour.Count))
            {
                tourOf[stop.Service] = index;
            }
        }

        Keep();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Open(DraftTour tour)
    {
        Rise -= ValueOf(tour);
        if (!tour.IsSaved)
        {
            tour.Save();
            tour.IsSaved = true;
            _changed[_changedCount++] = tour;
        }
    }
}
