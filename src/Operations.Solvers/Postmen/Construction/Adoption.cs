using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Postmen.Tours;

namespace Operations.Solvers.Postmen.Construction;

/// <summary>Completes a plan without reordering it: each service that it lacks becomes a side trip from the nearest tour.</summary>
internal static class Adoption
{
    /// <summary>The orders with every service in them, and none with a vehicle that is barred from it. Approaches are not set.</summary>
    public static List<Visit>[] Complete(TourProblem problem, IEnumerable<IEnumerable<Visit>> orders, PathSearch search)
    {
        var services = problem.Services;
        var tours = orders
            .Select(
                (order, vehicle) =>
                    order.Where(visit => problem.Barred.Count == 0 || !problem.Barred.Contains((visit.Service, vehicle))).ToList()
            )
            .ToArray();
        if (tours.Sum(tour => tour.Count) == services.Length)
        {
            return tours;
        }

        var chains = tours.Select(tour => new LinkedList<Visit>(tour.Prepend(default))).ToArray();
        var passes = new Dictionary<int, List<(int Vehicle, LinkedListNode<Visit> After)>>();
        var placed = new bool[services.Length];
        foreach (var (vehicle, chain) in chains.Index())
        {
            Note(problem.Vehicles[vehicle].Start, vehicle, chain.First!);
            for (var link = chain.First!.Next; link is not null; link = link.Next)
            {
                placed[link.Value.Service] = true;
                Note(services[link.Value.Service].EndOf(link.Value.Reversed), vehicle, link);
            }
        }

        // Nearest first, so that a string of new roads grows outward from the tour and is driven in its order.
        search.Reset();
        passes.Keys.ToList().ForEach(search.AddSource);
        search.SettleAll();
        var orphans = Enumerable
            .Range(0, services.Length)
            .Where(service => !placed[service])
            .OrderBy(service => Math.Min(search.DistanceOf(services[service].From), search.DistanceOf(services[service].To)))
            .ToList();
        orphans.ForEach(Adopt);
        return [.. chains.Select(chain => chain.Skip(1).ToList())];

        void Note(int node, int vehicle, LinkedListNode<Visit> after)
        {
            passes.TryAdd(node, []);
            passes[node].Add((vehicle, after));
        }

        void Adopt(int index)
        {
            var service = services[index];
            search.Reset(backward: true);
            foreach (var reversed in (bool[])[false, true])
            {
                if (service.CostOf(reversed) < Service.Never)
                {
                    search.AddSource(service.StartOf(reversed));
                }
            }

            while (search.TrySettle(out var node))
            {
                if (
                    passes.GetValueOrDefault(node)?.FindLast(pass => !problem.Barred.Contains((index, pass.Vehicle))) is
                    (var vehicle, { } after)
                )
                {
                    var visit = new Visit(index, search.SourceOf(node) != service.From || service.Cost >= Service.Never);
                    Note(service.EndOf(visit.Reversed), vehicle, chains[vehicle].AddAfter(after, visit));
                    return;
                }
            }
        }
    }
}
