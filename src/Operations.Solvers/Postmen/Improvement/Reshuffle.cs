using System.Runtime.CompilerServices;
using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Postmen.Tours;
using Operations.Solvers.Search;

namespace Operations.Solvers.Postmen.Improvement;

/// <summary>
/// Drives a tour's own passes in another order. A tour that meets itself has many orders of one cost, and each offers the
/// other moves different strings to work on.
/// </summary>
internal sealed class Reshuffle(Draft draft, Rng rng)
{
    private readonly EulerWalk _walk = new(draft.Table.PlaceCount, (2 * draft.TourOf.Length) + 1);
    private readonly Visit[] _visits = new Visit[draft.TourOf.Length];
    private readonly (int Service, int From, int To)[] _passes = new (int, int, int)[(2 * draft.TourOf.Length) + 1];
    private readonly int[] _order = new int[draft.TourOf.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(DraftTour tour)
    {
        var passes = _passes.AsSpan(0, ListPasses(tour));
        rng.Shuffle(passes);
        for (var i = 0; i < passes.Length; i++)
        {
            _walk.Add(i, passes[i].From, passes[i].To, draft.Table.IsSymmetric);
        }

        var count = 0;
        foreach (var pass in _walk.From(tour.Stops[0].From))
        {
            if (passes[pass >> 1].Service is var service and >= 0)
            {
                _order[count++] = service;
            }
        }

        draft.Fill(tour, _order.AsSpan(0, count));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ListPasses(DraftTour tour)
    {
        tour.Orient(_visits);
        var (count, place) = (0, tour.Stops[0].From);
        foreach (var visit in _visits.AsSpan(0, tour.Count))
        {
            ref var service = ref draft.Table.Services[visit.Service];
            var start = service.StartOf(visit.Reversed);
            if (start != place)
            {
                _passes[count++] = (-1, place, start);
            }

            place = service.EndOf(visit.Reversed);
            _passes[count++] = (visit.Service, start, place);
        }

        _passes[count++] = (-1, place, tour.Stops[tour.Count + 1].From);
        return count;
    }
}
