using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Operations.Solvers.Search;

namespace Operations.Solvers.Survey;

/// <summary>A walk between the depot and a node, by the services that it passes over: a bit for each.</summary>
internal readonly record struct HalfTour(ulong Services, int Length);

/// <summary>Lists the walks that can be half of a tour. Any tour is one that leaves the depot and one that returns, meeting at a node.</summary>
internal static class HalfTours
{
    // Outward walks overshoot the middle by an edge, so it lies a little early.
    private const double MiddleShare = 0.46;

    /// <summary>
    /// By node, the walks of which no other is as short and passes over more; null when there are too many. Outward walks
    /// run to their first node past the middle of the tour, and the others are what can then be left.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<HalfTour>[]? List(CoverQuestion question, bool outward, int most, Budget budget)
    {
        var (district, arcs, core, _, longest) = question;
        var bitOfEdge = Array.ConvertAll(district.ServiceOf, service => Array.IndexOf(core, service) is >= 0 and var bit ? 1UL << bit : 0);
        var nodeCount = district.Graph.NodeCount;
        var steps = arcs.Select(arc => outward ? arc : arc with { From = arc.To, To = arc.From })
            .DistinctBy(arc => (arc.Edge, arc.From))
            .ToLookup(arc => arc.From);
        var onward = Enumerable.Range(0, nodeCount).Select(node => steps[node].ToArray()).ToArray();
        var rest = outward ? district.ToDepot : district.FromDepot;
        var middle = (int)(longest * MiddleShare);
        var shortest = Array.ConvertAll(onward, _ => new Dictionary<ulong, int>());
        var halves = Array.ConvertAll(onward, _ => new List<HalfTour>());
        var open = new PriorityQueue<(int Node, ulong Services), int>([((district.Depot, 0), 0)]);
        var (count, farthest) = (0, outward ? longest : longest - middle - 1);
        shortest[district.Depot][0] = 0;
        while (open.TryDequeue(out var walk, out var length))
        {
            if (shortest[walk.Node][walk.Services] < length || IsOutdone(walk.Services, length, shortest[walk.Node]))
            {
                continue;
            }

            if (++count > most || (count % 1024 == 0 && budget.IsSpent))
            {
                return null;
            }

            if (!outward || length > middle || walk.Node == district.Depot)
            {
                halves[walk.Node].Add(new HalfTour(walk.Services, length));
            }

            foreach (var arc in outward && length > middle ? [] : onward[walk.Node])
            {
                var (services, longer) = (walk.Services | bitOfEdge[arc.Edge], length + arc.Cost);
                if (longer <= farthest && longer + rest[arc.To] <= longest)
                {
                    ref var known = ref CollectionsMarshal.GetValueRefOrAddDefault(shortest[arc.To], services, out var exists);
                    if (!exists || longer < known)
                    {
                        known = longer;
                        open.Enqueue((arc.To, services), longer);
                    }
                }
            }
        }

        return halves;

        bool IsOutdone(ulong services, int length, Dictionary<ulong, int> others)
        {
            foreach (var bit in bitOfEdge)
            {
                if ((bit & ~services) != 0 && others.TryGetValue(services | bit, out var other) && other <= length)
                {
                    return true;
                }
            }

            return false;
        }
    }
}
