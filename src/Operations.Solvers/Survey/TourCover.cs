using System.Runtime.CompilerServices;
using Operations.Solvers.Postmen;
using Operations.Solvers.Postmen.Cuts;
using Operations.Solvers.Search;

namespace Operations.Solvers.Survey;

/// <summary>Can so many tours, none longer than given and on these arcs only, cover the services? Service i of these is bit i of a set.</summary>
internal sealed record CoverQuestion(District District, List<Arc> Arcs, int[] Services, int Vehicles, int Longest);

/// <summary>
/// Decides whether some tours, none over a given length, can cover every service. A linear program gives each service a worth
/// such that no tour is worth more than 1. If all together are worth more than the vehicles, they cannot. If not, only tours
/// that are worth nearly 1 can take part, and those are few enough to search. It is strong where branch and cut is weak:
/// with many vehicles and short tours.
/// </summary>
internal sealed class TourCover
{
    public const int MostServices = 64;

    private const int MostHalves = 400_000;
    private const int MostTours = 1_000_000;
    private const double Rounding = 1e-7;

    private readonly TourPricing _pricing;
    private readonly Budget _budget;
    private readonly int _serviceCount;
    private readonly Stack<ulong> _chosen = new();
    private bool _gaveUp;

    private TourCover(TourPricing pricing, int serviceCount, Budget budget) =>
        (_pricing, _serviceCount, _budget) = (pricing, serviceCount, budget);

    private ulong Everything => ulong.MaxValue >> (MostServices - _serviceCount);

    /// <summary>False when it could not tell. Otherwise the cover has each tour's services, or is empty if none exists.</summary>
    public static bool TryDecide(CoverQuestion question, Budget budget, out ulong[] cover)
    {
        cover = [];
        var vehicles = question.Vehicles;
        if (
            HalfTours.List(question, outward: true, MostHalves, budget) is not { } outward
            || HalfTours.List(question, outward: false, MostHalves, budget) is not { } homeward
        )
        {
            return false;
        }

        var search = new TourCover(new TourPricing(outward, homeward, question.Longest), question.Services.Length, budget);
        if (search.TotalWorth(question) is not { } total)
        {
            return false;
        }

        if (total > vehicles + Rounding)
        {
            return true;
        }

        if (search._pricing.All(total - (vehicles - 1) - Rounding, MostTours, budget) is not { } tours)
        {
            return false;
        }

        var maximal = tours
            .Where(tour =>
                !Enumerable.Range(0, question.Services.Length).Any(bit => (tour >> bit & 1) == 0 && tours.Contains(tour | (1UL << bit)))
            )
            .ToArray();
        cover = search.Covers(search.Everything, vehicles, maximal) ? [.. search._chosen] : [];
        return !search._gaveUp;
    }

    /// <summary>Sets the worths and returns their sum. It rests on the pricing alone, whatever the precision of the program.</summary>
    private double? TotalWorth(CoverQuestion question)
    {
        var (district, _, services, vehicles, _) = question;
        using var program = new LinearProgram();
        var columns = Enumerable.Range(0, _serviceCount).Select(_ => program.AddColumn(cost: -1, most: 1)).ToArray();

        // Worths that are valid already damp the program's swings: each trial lies between them and its solution.
        var valid = Array.ConvertAll(services, service =>
            Math.Min(district.Services[service].Cost, district.Services[service].BackCost) + 1.0
        );
        var (trial, total, pull) = (valid, 0.0, 0.3);
        for (var rounds = 0; ; rounds++)
        {
            _pricing.SetWorths(trial);
            if (_pricing.Best(rounds == 0 ? 0 : 1 + Rounding, _budget) is not { } tours)
            {
                return null;
            }

            var most = tours.Select(_pricing.WorthOf).Append(1).Max();
            (valid, total) =
                trial.Sum() / most > total ? (Array.ConvertAll(trial, worth => worth / most), trial.Sum() / most) : (valid, total);
            pull = tours.Count == 0 ? Math.Min(1, 2 * pull) : pull;
            tours.ForEach(tour =>
                program.TryAdd(new Cut([.. columns.Where(column => (tour >> column & 1) == 1).Select(column => (column, -1.0))], -1))
            );
            if (!program.TrySolve(_budget))
            {
                return null;
            }

            if (total > vehicles + Rounding || -program.Objective - total < Math.Max(1e-4, 0.05 * (vehicles - total)))
            {
                _pricing.SetWorths(valid);
                return total;
            }

            trial = [.. valid.Zip(program.Values, (inner, outer) => Math.Max(0, inner + (pull * (outer - inner))))];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Covers(ulong open, int vehicles, ReadOnlySpan<ulong> tours)
    {
        _gaveUp |= vehicles > 2 && _budget.IsSpent;
        if (open == 0 || vehicles == 0 || _gaveUp)
        {
            return open == 0;
        }

        var useful = Useful(open, vehicles, tours);
        var rarest = Rarest(open, useful);
        for (var i = useful.Length - 1; i >= 0 && rarest != 0; i--)
        {
            if ((useful[i] & rarest) == 0)
            {
                continue;
            }

            // Once tried, a tour is left out of the later branches.
            var tour = useful[i];
            useful[i] = useful[^1];
            useful = useful[..^1];
            _chosen.Push(tour);
            if (Covers(open & ~tour, vehicles - 1, useful))
            {
                return true;
            }

            _chosen.Pop();
        }

        return false;
    }

    /// <summary>The open services of each tour that leaves the other vehicles no more than they could do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<ulong> Useful(ulong open, int vehicles, ReadOnlySpan<ulong> tours)
    {
        var least = _pricing.WorthOf(open) - (vehicles - 1) - Rounding;
        HashSet<ulong> useful = [];
        foreach (var tour in tours)
        {
            if (vehicles == 1 ? (open & ~tour) == 0 : _pricing.WorthOf(tour & open) >= least)
            {
                useful.Add(tour & open);
            }
        }

        return useful.ToArray();
    }

    /// <summary>The bit of the open service that the fewest tours have; 0 when some service is in none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ulong Rarest(ulong open, ReadOnlySpan<ulong> tours)
    {
        var (rarest, fewest) = (0UL, int.MaxValue);
        for (; open != 0 && fewest > 0; open &= open - 1)
        {
            var (service, count) = (int.CreateTruncating(ulong.TrailingZeroCount(open)), 0);
            foreach (var tour in tours)
            {
                count += (int)(tour >> service) & 1;
            }

            (rarest, fewest) = count < fewest ? (1UL << service, count) : (rarest, fewest);
        }

        return fewest == 0 ? 0 : rarest;
    }
}
