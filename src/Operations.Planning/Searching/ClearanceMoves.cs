using Operations.Planning.Crews;
using Operations.Planning.Scenes;
using Operations.Planning.Trucks;
using Operations.Roads;
using static Operations.Roads.Graphs.TravelTimes;

namespace Operations.Planning.Searching;

/// <summary>Draws a neighbour of some crew routes: the same jobs in another order, other blockages for the same sites, or a shortcut.</summary>
internal sealed class ClearanceMoves(Workshop shop)
{
    private const int MostShortcutJobs = 6;

    private readonly Scene _scene = shop.Scene;
    private readonly Reordering _reordering = new(shop.Scene, shop.Rng);
    private readonly List<int> _removed = [];
    private readonly List<RoadId> _path = [];

    /// <summary>Where the last move changed most for the trucks, when it was more than an order of jobs.</summary>
    public Spot? Focus { get; private set; }

    public bool OpenedShortcut { get; private set; }

    /// <summary>Writes the timed neighbour into <paramref name="routes"/>; false when the move came to nothing.</summary>
    public bool TryDraw(CrewRoutes routes, CrewRoutes current, TruckRoute[] trucks, Weights weights)
    {
        var draw = shop.Rng.Next(100);
        (Focus, OpenedShortcut) = (null, draw < 8 || current.Openings.Blockages.Count == 0);
        routes.CopyJobsFrom(current);
        if (OpenedShortcut)
        {
            return TryShortcut(routes, current, trucks, weights);
        }

        if (draw < 11 && WayOut(current) is { Count: > 0 } wayOut)
        {
            return TryReinforcing(routes, current, wayOut, weights);
        }

        if (draw < 55)
        {
            return _reordering.TryChange(routes, current) && shop.CrewClock.Time(routes) == 0;
        }

        RuinAndRecreate(routes, current, weights);
        return true;
    }

    private void RuinAndRecreate(CrewRoutes routes, CrewRoutes current, Weights weights)
    {
        var rng = shop.Rng;
        ChooseJobs(current);
        Focus = _scene.Blockages[_removed[0]].To;
        _removed.RemoveAll(blockage =>
            _scene.Blockages[blockage].Owner is >= 0 and var owner && _scene.Crews[owner].Pins.Contains(blockage)
        );
        foreach (var crew in _scene.Crews)
        {
            routes[crew].RemoveAll(job => _removed.Contains(job >> 1));
        }

        var keepsBlockages = rng.Chance(0.25);
        if (!keepsBlockages && rng.Chance(0.6))
        {
            shop.DeadEnds.Prune(routes);
        }

        shop.CrewClock.Time(routes);
        shop.Clearance.Start(routes, weights, varied: true, avoided: _removed.Count > 0 && rng.Chance(0.3) ? _removed[0] : -1);
        if (keepsBlockages)
        {
            shop.Clearance.Open(routes, [.. current.Openings.Blockages.Where(blockage => routes.Openings[blockage] == Never)]);
        }

        Finish(routes);
    }

    /// <summary>What keeps some crew from some job. It is in no route's way, so no other move would think of opening it.</summary>
    private List<int> WayOut(CrewRoutes current)
    {
        var (crew, job) = (shop.Rng.Pick(_scene.Crews), _scene.Blockages[shop.Rng.Pick(current.Openings.Blockages)]);
        return UnplannedBetween(current.Before(crew, shop.Rng.Between(0, current[crew].Count)).Spot, job.From, current);
    }

    private bool TryReinforcing(CrewRoutes routes, CrewRoutes current, List<int> wayOut, Weights weights)
    {
        var (rng, planned) = (shop.Rng, current.Openings.Blockages);
        var from = current.Openings[planned[Math.Max(0, planned.Count - rng.Between(1, 12))]];
        routes.RemoveAll(blockage => current.Openings[blockage] >= from);
        shop.CrewClock.Time(routes);
        shop.Clearance.Start(routes, weights, varied: true);
        if (wayOut.Count > MostShortcutJobs || !shop.Clearance.Open(routes, wayOut, haste: rng.NextDouble()))
        {
            return false;
        }

        Finish(routes);
        return true;
    }

    private void ChooseJobs(CrewRoutes current)
    {
        var (rng, planned) = (shop.Rng, current.Openings.Blockages);
        var (seed, count) = (rng.Pick(planned), 1 + (int)(Math.Min(planned.Count, 8) * Math.Pow(rng.NextDouble(), 2)));
        _removed.Clear();
        _removed.Add(seed);
        _removed.AddRange(
            rng.Next(4) switch
            {
                0 => Enumerable.Range(1, count - 1).Select(_ => rng.Pick(planned)),
                1 => current[Array.Find(_scene.Crews, crew => current[crew].Exists(job => job >> 1 == seed))!]
                    .Select(job => job >> 1)
                    .SkipWhile(blockage => blockage != seed)
                    .Skip(1)
                    .Take(count)
                    .Append(rng.Pick(planned)),
                _ => planned
                    .Where(other => other != seed)
                    .OrderBy(other => _scene.Distances.Least(_scene.Blockages[other].From, _scene.Blockages[seed].From))
                    .Take(count - 1),
            }
        );
    }

    private bool TryShortcut(CrewRoutes routes, CrewRoutes current, TruckRoute[] trucks, Weights weights)
    {
        if (ShortcutBlockages(current, trucks) is not { Count: > 0 and <= MostShortcutJobs } blockages)
        {
            return false;
        }

        // A new way may make an old one needless, and often pays only without it.
        if (current.Openings.Blockages.Count > 0 && shop.Rng.Chance(0.4))
        {
            var near = _scene.Blockages[shop.Rng.Pick(blockages)].From;
            var replaced = current.Openings.Blockages.MinBy(other =>
                _scene.Distances.Least(_scene.Blockages[other].From, near) * shop.Rng.NextDouble()
            );
            routes.RemoveAll(blockage => blockage == replaced);
        }

        shop.CrewClock.Time(routes);
        shop.Clearance.Start(routes, weights, varied: true);
        if (!shop.Clearance.Open(routes, blockages, haste: Math.Pow(10, shop.Rng.Between(-1, 2))))
        {
            return false;
        }

        Finish(routes);
        return true;
    }

    private List<int>? ShortcutBlockages(CrewRoutes current, TruckRoute[] trucks)
    {
        var rng = shop.Rng;
        if (rng.Chance(0.25) || SomeDrive(current, trucks) is not var (from, to))
        {
            return _scene.Reach.Openable.Length == 0
                ? null
                :
                [
                    .. Enumerable
                        .Range(0, rng.Between(1, 2))
                        .Select(_ => rng.Pick(_scene.Reach.Openable))
                        .Distinct()
                        .Where(blockage => current.Openings[blockage] == Never),
                ];
        }

        Focus = to;
        return UnplannedBetween(from, to, current);
    }

    private List<int> UnplannedBetween(Spot from, Spot to, CrewRoutes current)
    {
        _path.Clear();
        _scene.Distances.ClearedRoads.AppendPath(_scene.Distances.NodeOf(from), _scene.Distances.NodeOf(to), _path);
        return
        [
            .. _path
                .Select(road => _scene.BlockageOn.GetValueOrDefault(road, -1))
                .Where(blockage => blockage >= 0 && current.Openings[blockage] == Never),
        ];
    }

    /// <summary>One that a unit makes, or one from other stock to a demand.</summary>
    private (Spot From, Spot To)? SomeDrive(CrewRoutes current, TruckRoute[] trucks)
    {
        var rng = shop.Rng;
        var kind = shop.IsJoint ? rng.Next(3) : 0;
        if (kind == 1 && rng.Pick(_scene.Demands) is { Supplies.Length: > 0 } demand)
        {
            var supply = _scene.Supplies[rng.Pick(demand.Supplies)].Spot;
            return _scene.Trucks.Length > 0 && rng.Chance(0.2) ? (rng.Pick(_scene.Trucks).Start, supply) : (supply, demand.Spot);
        }

        var legs = (
            kind == 2 && trucks.Length > 0 ? Draft.LegsOf(_scene, rng.Pick(trucks)) : Draft.LegsOf(_scene, current, rng.Pick(_scene.Crews))
        ).ToList();
        return legs.Count > 0 && rng.Pick(legs) is var leg ? (leg.From, leg.To) : null;
    }

    private void Finish(CrewRoutes routes)
    {
        shop.Clearance.Complete(routes);
        shop.DeadEnds.Prune(routes);
        shop.CrewClock.Time(routes);
    }
}
