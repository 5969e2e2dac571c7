using System.Runtime.CompilerServices;
using Operations.Solvers.Search;

namespace Operations.Solvers.Survey;

/// <summary>Finds the tours whose services are worth the most, by joining halves.</summary>
internal sealed class TourPricing(List<HalfTour>[] outward, List<HalfTour>[] homeward, int longest)
{
    // For each byte of a set of services, the worth of each of its values.
    private readonly double[] _worthOfByte = new double[8 * 256];

    public void SetWorths(double[] worths)
    {
        for (var index = 0; index < _worthOfByte.Length; index++)
        {
            var (bits, service) = (index & 255, (8 * (index >> 8)) + int.TrailingZeroCount(index & 255));
            _worthOfByte[index] = bits == 0 || service >= worths.Length ? 0 : worths[service] + _worthOfByte[index & (index - 1)];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double WorthOf(ulong services)
    {
        var worth = 0.0;
        for (var offset = 0; services != 0; offset += 256, services >>= 8)
        {
            worth += _worthOfByte[offset + (int)(services & 255)];
        }

        return worth;
    }

    /// <summary>Some tours worth more than the given figure, the best through each node among them; null when the budget ran out.</summary>
    public List<ulong>? Best(double least, Budget budget)
    {
        List<ulong> found = [];
        return TryJoin(least, budget, (services, worth) =>
        {
            found.Add(services);
            return worth + 1e-9;
        }) ? found : null;
    }

    /// <summary>Every tour worth at least the given figure, or one with more services in its place; null when there are too many.</summary>
    public HashSet<ulong>? All(double least, int most, Budget budget)
    {
        HashSet<ulong> found = [];
        return
            TryJoin(least, budget, (services, _) => found.Add(services) && found.Count > most ? double.MaxValue : least)
            && found.Count <= most
            ? found
            : null;
    }

    /// <summary>Each tour that is worth enough goes to <paramref name="take"/>, which answers what is enough from then on at that node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryJoin(double floor, Budget budget, Func<ulong, double, double> take)
    {
        const int Bands = 8;
        for (var node = 0; node < outward.Length; node++)
        {
            if (outward[node].Count == 0)
            {
                continue;
            }

            // The homeward halves come by rising length. Bands of them are sorted by worth, so that a scan can stop early.
            var size = (homeward[node].Count / Bands) + 1;
            var bands = homeward[node].Chunk(size).Select(ByWorth).ToArray();
            var (tried, least) = (0, floor);
            foreach (var first in outward[node])
            {
                if (++tried % 256 == 0 && budget.IsSpent)
                {
                    return false;
                }

                var (worth, room) = (WorthOf(first.Services), longest - first.Length);
                foreach (var (leastLength, losses, halves) in bands)
                {
                    for (var i = 0; leastLength <= room && i < halves.Length && worth - losses[i] >= least; i++)
                    {
                        if (halves[i].Length <= room && WorthOf(first.Services | halves[i].Services) is var joined && joined >= least)
                        {
                            least = take(first.Services | halves[i].Services, joined);
                        }
                    }
                }
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int LeastLength, double[] Losses, HalfTour[] Halves) ByWorth(HalfTour[] halves)
    {
        var (leastLength, losses) = (halves[0].Length, new double[halves.Length]);
        for (var i = 0; i < halves.Length; i++)
        {
            losses[i] = -WorthOf(halves[i].Services);
        }

        Array.Sort(losses, halves);
        return (leastLength, losses, halves);
    }
}
