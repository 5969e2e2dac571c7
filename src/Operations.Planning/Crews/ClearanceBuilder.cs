using Operations.Planning.Scenes;
using Operations.Planning.Searching;
using Operations.Planning.Trucks;
using Operations.Solvers.Search;
using static Operations.Roads.Graphs.TravelTimes;

namespace Operations.Planning.Crews;

/// <summary>Adds the jobs that crew routes lack: those that crews are bound to, and ways to sites, to stock and to trucks.</summary>
internal sealed class ClearanceBuilder(Scene scene, JobInserter inserter, StockAllocator allocator, Rng rng)
{
    private const int AttemptsPerLink = 4;

    private readonly LinkFinder _links = new(scene, rng);
    private readonly Urgencies _urgencies = new(scene, inserter.Urgency);
    private int _failuresLeft;
    private double _patience;

    public bool LinksStock { get; init; }

    public bool HeedsDeadlines { get; init; }

    /// <summary>Readies the builder for timed routes, with or without randomness, and keeps it from using one blockage.</summary>
    public void Start(CrewRoutes routes, Weights weights, bool varied, int avoided = -1)
    {
        inserter.Weights = weights;
        inserter.Blink = varied ? 0.1 * rng.NextDouble() : 0;
        _links.Noise = varied && rng.Chance(0.8) ? 2 * rng.NextDouble() : 0;
        _links.Avoided.Clear();
        _links.Avoided.Add(avoided);
        _patience = varied ? rng.NextDouble() : 0.5;

        // When shifts are too short for everything, a search step must not try every hopeless site again.
        _failuresLeft = varied ? 2 : int.MaxValue;
        _urgencies.Weigh(
            routes,
            weights,
            needsShare: !HeedsDeadlines ? 0
                : varied ? rng.NextDouble() * rng.Next(2)
                : 0.3
        );
    }

    public void Complete(CrewRoutes routes)
    {
        var openings = routes.Openings;
        foreach (var owned in scene.Reach.Owned.Where(owned => openings[owned] == Never))
        {
            Open(routes, [owned]);
        }

        if (scene.JoinsEverything)
        {
            JoinEverything(routes);
        }
        else
        {
            LinkSites(routes);
        }

        if (LinksStock)
        {
            LinkStock(routes);
        }
    }

    /// <summary>Adds these blockages, and whatever a crew must open to get to them. They count as <paramref name="haste"/> typical jobs.</summary>
    public bool Open(CrewRoutes routes, List<int> blockages, double haste = 1) => Add(routes, blockages, haste * _urgencies.Typical);

    private bool Add(CrewRoutes routes, List<int> blockages, double urgency)
    {
        while (blockages.Count > 0)
        {
            if (
                blockages.RemoveAll(blockage => routes.Openings[blockage] < Never || inserter.Insert(routes, blockage, urgency)) == 0
                && !(GiveAccess(routes, blockages[0], urgency) && inserter.Insert(routes, blockages[0], urgency))
            )
            {
                _links.Avoided.Add(blockages[0]);
                return false;
            }
        }

        return true;
    }

    private bool GiveAccess(CrewRoutes routes, int index, double urgency)
    {
        var (blockage, openings) = (scene.Blockages[index], routes.Openings);
        var withCrew = scene.Crews.Where(crew => crew.CanClear(blockage)).Select(crew => openings.RootOf(crew.Start.Area)).ToHashSet();
        var way = _links.Find(
            openings,
            [blockage.From.Area, blockage.To.Area],
            area => withCrew.Contains(openings.RootOf(area)) ? 0 : Never,
            blockage.Rank
        );
        return way is { Count: > 0 } && Add(routes, way, urgency);
    }

    private bool Link(CrewRoutes routes, int area, Func<int, int> goalCost, double urgency)
    {
        for (var attempt = 0; attempt < AttemptsPerLink && _failuresLeft > 0; attempt++)
        {
            if (_links.Find(routes.Openings, [area], goalCost) is not { Count: > 0 } way)
            {
                return false;
            }

            if (Add(routes, way, urgency))
            {
                return true;
            }

            _failuresLeft--;
        }

        return false;
    }

    private void LinkSites(CrewRoutes routes)
    {
        var openings = routes.Openings;
        var cutOff = Array.FindAll(scene.Reach.CutOff, area => openings.LinkedAt(area) == Never);
        var order = Array.ConvertAll(cutOff, area => -_urgencies.OfArea[area] * Math.Pow(rng.NextDouble(), 2 * _links.Noise));
        Array.Sort(order, cutOff);
        int WaitThere(int area) => openings.LinkedAt(area) is < Never and var seconds ? (int)(_patience * seconds) : Never;
        foreach (var area in cutOff.Where(area => openings.LinkedAt(area) == Never))
        {
            Link(routes, area, WaitThere, _urgencies.OfArea[area]);
        }
    }

    private void JoinEverything(CrewRoutes routes)
    {
        var (openings, offset) = (routes.Openings, rng.Next(scene.Areas.Count));
        for (var joins = -1; joins < openings.Joins;)
        {
            joins = openings.Joins;
            for (var step = 0; step < scene.Areas.Count && openings.Joins < scene.Reach.PossibleJoins; step++)
            {
                var area = (offset + step) % scene.Areas.Count;
                if (openings.RootOf(area) == area)
                {
                    Link(routes, area, other => openings.RootOf(other) != area ? 0 : Never, 0);
                }
            }
        }
    }

    private void LinkStock(CrewRoutes routes)
    {
        var openings = routes.Openings;
        if (allocator.Allocate(openings).Unmet <= 0)
        {
            return;
        }

        foreach (var index in allocator.ShortDemands().ToList())
        {
            var demand = scene.Demands[index];
            while (allocator.IsShort(index))
            {
                var stocked = demand
                    .Supplies.Where(allocator.HasLeft)
                    .Select(supply => openings.RootOf(scene.Supplies[supply].Spot.Area))
                    .ToHashSet();
                var goals = stocked.Contains(openings.RootOf(demand.Spot.Area))
                    ? [.. scene.Trucks.Select(truck => openings.RootOf(truck.Start.Area))]
                    : stocked;
                var urgency = Math.Max(_urgencies.Typical, _urgencies.OfArea[demand.Spot.Area]);
                if (!Link(routes, demand.Spot.Area, area => goals.Contains(openings.RootOf(area)) ? 0 : Never, urgency))
                {
                    break;
                }

                allocator.Allocate(openings);
            }
        }
    }
}
