using Operations.Planning.Crews;
using Operations.Planning.Trucks;
using Operations.Solvers.Search;

namespace Operations.Planning.Searching;

internal enum WalkKind
{
    /// <summary>Crews alone, judged by the deliveries that their openings allow.</summary>
    Crews,

    /// <summary>Trucks alone, on fixed openings.</summary>
    Trucks,

    /// <summary>Both, on the true cost.</summary>
    Joint,
}

/// <summary>One run of simulated annealing from a draft.</summary>
internal sealed class Walk
{
    private readonly Workshop _shop;
    private readonly WalkKind _kind;
    private readonly Weights _weights;
    private readonly ClearanceMoves _moves;
    private readonly DeliveryRuin _ruin;
    private readonly Annealing _crewAnnealing;
    private readonly Annealing _truckAnnealing;
    private CrewRoutes _crews;
    private CrewRoutes _spare;
    private TruckRoute[] _trucks;
    private Cost _crewCost;

    /// <param name="heat">The first temperature, as a share of what an average job costs.</param>
    /// <param name="lateFactor">Above 1, lateness comes closer to outranking all else, as it does in the score.</param>
    public Walk(Workshop shop, Draft start, WalkKind kind, double heat, double lateFactor)
    {
        (_shop, _kind) = (shop, kind);
        (_crews, _spare, _trucks) = (shop.Copy(start.Crews), new CrewRoutes(shop.Scene), start.Trucks);
        (_moves, _ruin) = (new ClearanceMoves(shop), new DeliveryRuin(shop.Scene, shop.TruckClock, shop.Rng));
        _crewCost = shop.CostOf(_crews);
        Cost = kind == WalkKind.Crews ? shop.WithAllocation(_crewCost, _crews.Openings) : start.Cost;

        var weights = Weights.For(shop.Scene, start.Cost, shop.Options.ChangePrice);
        _weights = weights with { Late = weights.Late * lateFactor };
        var perJob = heat * (weights.OfCrews(Cost) + (weights.Late * Cost.Late) + 0.01) / (_crews.Openings.Blockages.Count + 3);
        var perDrop = heat * weights.OfDeliveries(Cost) / (_trucks.Sum(route => route.Drops.Length) + 3);
        (_crewAnnealing, _truckAnnealing) = (new Annealing(perJob, perJob / 50), new Annealing(perDrop, perDrop / 50));
        shop.Drives.Forget();
    }

    public Cost Cost { get; private set; }

    /// <summary>In a walk of crews alone, its truck routes are stale.</summary>
    public Draft Snapshot() => new(_shop.Copy(_crews), _trucks, Cost);

    /// <summary>Returns whether the step was taken.</summary>
    public bool Step(double progress) =>
        _kind == WalkKind.Trucks || (_kind == WalkKind.Joint && _shop.Rng.Chance(0.4))
            ? StepTrucks(_weights.Of(Cost) + _truckAnnealing.Tolerance(progress, _shop.Rng))
            : StepCrews(_weights.Of(Cost) + _crewAnnealing.Tolerance(progress, _shop.Rng));

    private bool StepTrucks(double limit)
    {
        var trucks = (TruckRoute[])_trucks.Clone();
        _ruin.Change(trucks, _crews.Openings);
        _shop.Deliveries.Complete(trucks, _crews.Openings, _weights, varied: true);
        var cost = _shop.WithTrucks(_crewCost, trucks);
        if (!IsAcceptable(cost, limit))
        {
            return false;
        }

        (_trucks, Cost) = (trucks, cost);
        return true;
    }

    private bool StepCrews(double limit)
    {
        if (!_moves.TryDraw(_spare, _crews, _trucks, _weights))
        {
            return false;
        }

        var crewCost = _shop.CostOf(_spare);
        var (cost, trucks) = (_shop.WithAllocation(crewCost, _spare.Openings), _trucks);
        if (_kind == WalkKind.Joint && IsAcceptable(cost with { Waiting = 0.95 * Cost.Waiting, TruckEnds = 0.95 * Cost.TruckEnds }, limit))
        {
            trucks = TrucksAfterMove();
            cost = _shop.WithTrucks(crewCost, trucks);
        }
        else if (_kind == WalkKind.Joint)
        {
            return false;
        }

        if (!IsAcceptable(cost, limit))
        {
            return false;
        }

        (_crews, _spare, _trucks, _crewCost, Cost) = (_spare, _crews, trucks, crewCost, cost);
        return true;
    }

    private TruckRoute[] TrucksAfterMove()
    {
        var (openings, rng) = (_spare.Openings, _shop.Rng);
        var trucks = _shop.Retimed(_trucks, openings);
        if (_moves.OpenedShortcut)
        {
            _shop.Drives.Forget();
        }

        // An earlier opening pays only once a truck is sent to use it.
        if (_moves.Focus is { } focus && rng.Chance(0.5))
        {
            _ruin.RemoveAround(trucks, openings, focus);
        }
        else if (rng.Chance(0.5) && _ruin.LateDemand(trucks) is { } late)
        {
            _ruin.RemoveAround(trucks, openings, _shop.Scene.Demands[late].Spot);
        }

        _shop.Deliveries.Complete(trucks, openings, _weights, varied: true);
        return trucks;
    }

    private bool IsAcceptable(in Cost cost, double limit) =>
        cost.CompareService(Cost) is not 0 and var service ? service < 0 : _weights.Of(cost) <= limit;
}
