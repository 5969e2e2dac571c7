using System.Runtime.CompilerServices;
using Operations.Solvers.Postmen.Tours;
using Operations.Solvers.Search;

namespace Operations.Solvers.Postmen.Improvement;

/// <summary>
/// Simulated annealing on the total cost, with a price on what exceeds a limit. The longest tour is shortened by setting the
/// limit of every tour just below the best plan's, so both goals are one search.
/// </summary>
internal sealed class Annealer
{
    private const int BatchSize = 100;
    private const double SpliceChance = 0.3;
    private const double ReshuffleChance = 0.08;
    private const double FeasibleShare = 0.3;
    private const double SecondSpliceChance = 0.5;
    private const double RuinAfterChance = 0.5;
    private const double PriceStep = 0.05;
    private const double LengthPriceRise = 2;

    private readonly TourProblem _problem;
    private readonly Incumbent _incumbent;
    private readonly Rng _rng;
    private readonly Draft _draft;
    private readonly RuinAndRecreate _ruin;
    private readonly Splice _splice;
    private readonly Reshuffle _reshuffle;
    private readonly long[] _costs;
    private readonly double _typicalCost;
    private readonly double _lengthPrice;
    private TourScore _best;
    private bool _fits;
    private long _batches;
    private int _rounds;

    public Annealer(TourProblem problem, LinkTable table, Incumbent incumbent, Rng rng)
    {
        (_problem, _incumbent, _rng) = (problem, incumbent, rng);
        _draft = new Draft(problem, table);
        (_ruin, _splice, _reshuffle) = (new RuinAndRecreate(_draft, rng), new Splice(_draft, rng), new Reshuffle(_draft, rng));
        _costs = new long[problem.Vehicles.Length];

        // The dearest tenth is left out, because a window's long strings say nothing about the size of a move.
        var costs = table.Services.Select(service => Math.Min(service.Cost, service.BackCost)).Order().ToArray();
        _typicalCost = Math.Max(1, costs[..^(costs.Length / 10)].Average());
        _draft.LoadPrice = 10 * _typicalCost / Math.Max(1, table.Services.Average(service => service.Demand));

        // The more vehicles there are, the more driving is saved by overloading one and leaving another at home.
        _lengthPrice = problem.Goal == TourGoal.Total ? problem.OvertimePrice : 1.5 * Math.Pow(Math.Min(problem.Vehicles.Length, 20), 1.5);
        _draft.LengthPrice = _lengthPrice;
    }

    /// <summary>Cools once from the given plan, sooner if the budget runs out. Temperatures are in typical services' costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Cool(Tour[] start, Annealing heat, long iterations, Budget budget)
    {
        _draft.Load(start);
        FollowIncumbent();
        Record();
        var startShare = budget.ShareUsed;

        // No one price suits every map: a low one finds short tours, a high one even ones.
        var lengthPrice = _lengthPrice * (_rounds++ % 2 == 0 ? 1 : 4);
        for (var done = 0L; done < iterations && !_incumbent.IsProved && !budget.IsSpent; done += BatchSize)
        {
            var share = Math.Max((double)done / iterations, (budget.ShareUsed - startShare) / (1 - startShare));
            var temperature = _typicalCost * heat.StartTemperature * Math.Pow(heat.EndTemperature / heat.StartTemperature, share);
            var fitting = 0;
            if (_problem.Goal == TourGoal.Longest)
            {
                _draft.LengthPrice = lengthPrice * Math.Pow(LengthPriceRise, share);
                temperature *= 1 + lengthPrice;
            }

            // The clock is read once a batch, since a move takes only microseconds.
            for (var i = 0; i < BatchSize && (budget.IterationLimit is null || budget.TryIterate()); i++)
            {
                if (TryMove(-temperature * Math.Log(1 - _rng.NextDouble())))
                {
                    Record();
                    _draft.Keep();
                }
                else
                {
                    _draft.Undo();
                }

                fitting += _fits ? 1 : 0;
            }

            // The price of overload seeks the level at which a set share of plans fit, in long steps at first.
            var step = PriceStep + (10.0 / (3 + _batches++));
            _draft.LoadPrice = Math.Clamp(_draft.LoadPrice * Math.Exp(step * (FeasibleShare - ((double)fitting / BatchSize))), 1e-9, 1e9);
            FollowIncumbent();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryMove(double tolerance)
    {
        var (choice, seed) = (_rng.NextDouble(), _rng.Next(_draft.TourOf.Length));
        if (choice < ReshuffleChance)
        {
            _reshuffle.Apply(_draft.Tours[_draft.TourOf[seed]]);
            return _draft.Rise <= tolerance;
        }

        if (choice < ReshuffleChance + SpliceChance && _splice.TryAny(tolerance) is var spliced and >= 0)
        {
            if (_draft.Rise <= tolerance)
            {
                return true;
            }

            if (_draft.Changed is not [var one, var two])
            {
                return false;
            }

            // A splice mostly leaves one tour too long or too full, which a second move may mend.
            if (_rng.Chance(SecondSpliceChance))
            {
                return _splice.TryBest(one, two, tolerance) && _draft.Rise <= tolerance;
            }

            if (!_rng.Chance(RuinAfterChance))
            {
                return false;
            }

            seed = spliced;
        }

        return _ruin.TryAround(seed, tolerance) && _draft.Rise <= tolerance;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Record()
    {
        var (overload, total, excess) = (0, 0L, 0);
        foreach (var tour in _draft.Tours)
        {
            overload |= Draft.Positive(tour.Load - tour.Capacity);
            excess |= Draft.Positive(tour.Cost - tour.Allowance - 1);
            total += _costs[tour.Index] = tour.Cost;
        }

        _fits = overload == 0;
        var hopeful = _problem.Goal == TourGoal.Total ? total < _best.Objective : excess == 0 || _best.Objective > _best.Longest;
        if (_fits && hopeful && _problem.Score(_costs).Beats(_best))
        {
            _incumbent.Offer(_draft.ToTours());
            FollowIncumbent();
        }
    }

    private void FollowIncumbent()
    {
        if (_best == _incumbent.Score)
        {
            return;
        }

        _best = _incumbent.Score;
        foreach (var tour in _draft.Tours)
        {
            tour.Allowance = _problem.Vehicles[tour.Index].AllowanceBy(_problem.Goal == TourGoal.Total ? long.MaxValue : _best.Longest - 1);
        }
    }
}
