using System.Runtime.CompilerServices;
using Operations.Solvers.Postmen;
using Operations.Solvers.Postmen.Graphs;

namespace Operations.Solvers.Survey;

/// <summary>The exact length of the best tour over a few services, by Held and Karp's recursion.</summary>
internal sealed class ShortTours
{
    public const int MostServices = 7;

    private readonly District _district;

    // A pass is twice a service, plus one if reversed. This holds the drive from the end of one to the start of another.
    private readonly int[][] _between;
    private readonly int[] _costs;
    private readonly int[] _fromDepot;
    private readonly int[] _toDepot;

    public ShortTours(District district)
    {
        _district = district;
        var passes = district
            .Services.SelectMany(service =>
                new[] { (service.From, service.To, service.Cost), (From: service.To, To: service.From, Cost: service.BackCost) }
            )
            .ToArray();
        var search = new PathSearch(district.Graph);
        _between = Array.ConvertAll(passes, pass =>
            search.AllDistances(pass.To) is var row ? Array.ConvertAll(passes, next => row[next.From]) : []
        );
        _costs = Array.ConvertAll(passes, pass => pass.Cost);
        (_fromDepot, _toDepot) = (
            Array.ConvertAll(passes, pass => district.FromDepot[pass.From]),
            Array.ConvertAll(passes, pass => district.ToDepot[pass.To])
        );
    }

    /// <summary>By service, the length of the best tour over it and the given ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] WithEach(int[] services)
    {
        var (heads, tails) = (Paths(services, outward: true), Paths(services, outward: false));
        var lengths = new int[_district.Services.Length];
        Array.Fill(lengths, int.MaxValue);
        for (var set = 0; set < heads.Length; set++)
        {
            var (head, tail) = (heads[set], tails[heads.Length - 1 - set]);
            for (var pass = 0; pass < _costs.Length; pass++)
            {
                lengths[pass >> 1] = Math.Min(lengths[pass >> 1], head[pass] + _costs[pass] + tail[pass]);
            }
        }

        return lengths;
    }

    /// <summary>By subset and pass, the shortest way from the depot over the subset to the pass, or from the pass to the depot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[][] Paths(int[] services, bool outward)
    {
        var paths = new int[1 << services.Length][];
        paths[0] = outward ? _fromDepot : _toDepot;
        for (var set = 1; set < paths.Length; set++)
        {
            var row = paths[set] = new int[_costs.Length];
            Array.Fill(row, PathSearch.Unreached);
            for (var slot = 0; slot < 2 * services.Length; slot++)
            {
                if ((set >> (slot >> 1) & 1) == 0)
                {
                    continue;
                }

                var last = (2 * services[slot >> 1]) + (slot & 1);
                var length = paths[set ^ (1 << (slot >> 1))][last] + _costs[last];
                for (var pass = 0; pass < row.Length; pass++)
                {
                    row[pass] = Math.Min(row[pass], length + (outward ? _between[last][pass] : _between[pass][last]));
                }
            }
        }

        return paths;
    }
}
