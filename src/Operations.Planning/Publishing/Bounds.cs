using Operations.Planning.Crews;
using Operations.Planning.Plans;
using Operations.Planning.Scenes;
using Operations.Roads;
using Operations.Roads.Graphs;
using static Operations.Roads.Graphs.TravelTimes;

namespace Operations.Planning.Publishing;

/// <summary>What no plan can beat, from two relaxations: a crew for every blockage, and the real crews with no driving.</summary>
internal sealed class Bounds
{
    private readonly Scene _scene;
    private readonly Openings _earliest;

    public Bounds(Scene scene)
    {
        _scene = scene;
        _earliest = new Openings(scene);
        var ends = EarliestEnds();
        foreach (var blockage in scene.Reach.Openable.Where(blockage => ends[blockage] < Never).OrderBy(blockage => ends[blockage]))
        {
            _earliest.Open(blockage, ends[blockage]);
        }
    }

    /// <summary>The soonest that any truck could have delivered anything to the demand.</summary>
    public int EarliestDelivery(Demand demand)
    {
        var earliest = (long)Never;
        foreach (var supply in demand.Supplies.Select(index => _scene.Supplies[index]))
        {
            foreach (var truck in supply.IsCargo ? [_scene.Trucks[supply.Truck]] : _scene.Trucks)
            {
                var loaded = supply.IsCargo
                    ? truck.Available
                    : Arrival(truck, truck.Start, supply.Spot, truck.Available) + truck.Unit.LoadingSeconds;
                earliest = Math.Min(earliest, Arrival(truck, supply.Spot, demand.Spot, loaded) + truck.Unit.UnloadingSeconds);
            }
        }

        return (int)earliest;
    }

    /// <param name="reconnected">The cut-off sites that the plan reconnects.</param>
    public PlanBound For(Score score, IEnumerable<string> reconnected, IEnumerable<NeedOutlook> needs, int joins)
    {
        var areas = reconnected
            .Select(id => _scene.Sites[id])
            .GroupBy(site => _scene.Areas.AreaOf(site.Node), site => (double)site.People)
            .Select(sites => (Area: sites.Key, People: sites.Sum()))
            .ToList();
        var cutOff = Math.Max(areas.Sum(area => area.People * _earliest.LinkedAt(area.Area)), QueueingBound(areas)) / 3600;
        var late =
            needs
                .Where(need => need.LateSeconds > 0)
                .Select(need => (need.Planned, Demand: _scene.Demands[_scene.DemandOf[need.Need]]))
                .Sum(need =>
                    need.Demand.LatenessOf(need.Planned, EarliestDelivery(need.Demand)) * need.Demand.Need.Priority / need.Demand.Priority
                ) / 3600;
        int? joined = score.JoinedSeconds is null ? null : JoiningBound(joins);
        var (bound, value) = joined is { } seconds ? (seconds, score.JoinedSeconds ?? 0) : (cutOff, score.CutOffPersonHours);
        var last = areas.Select(area => _earliest.LinkedAt(area.Area)).DefaultIfEmpty().Max();
        return new PlanBound(late, cutOff, last, joined, value > 0 ? Math.Max(0, Math.Round(1 - (bound / value), 6)) : 0);
    }

    private long Arrival(Truck truck, Spot from, Spot to, long departure) =>
        Math.Max(_earliest.JoinedAt(from.Area, to.Area), departure + (long)(_scene.Distances.Least(from, to) / truck.Pace));

    /// <summary>
    /// Each area needs one of its own borders cleared. On m equal crews, such jobs in their best order cannot beat this
    /// (Eastman, Even and Isaacs, "Bounds for the Optimal Scheduling of n Jobs on m Processors").
    /// </summary>
    private double QueueingBound(List<(int Area, double People)> areas)
    {
        var (crews, elapsed, bound) = ((double)_scene.Crews.Length, 0.0, 0.0);
        foreach (
            var (people, work) in areas
                .Select(area => (area.People, Work: (double)_scene.Reach.Borders[area.Area].Min(LeastWork)))
                .OrderByDescending(job => job.People / Math.Max(job.Work, 1e-9))
        )
        {
            elapsed += work;
            bound += people * ((elapsed / crews) + ((crews - 1) / (2 * crews) * work));
        }

        return bound;
    }

    /// <summary>So many joins take the earliest openings that make them, and the cheapest forest's work shared by all crews.</summary>
    private int JoiningBound(int joins)
    {
        IEnumerable<int> FirstJoins(IEnumerable<int> blockages)
        {
            var areas = new DisjointSets(_scene.Areas.Count);
            return blockages.Where(index => areas.Join(_scene.Blockages[index].From.Area, _scene.Blockages[index].To.Area)).Take(joins);
        }

        return joins == 0
            ? 0
            : Math.Max(
                FirstJoins(_earliest.Blockages).Max(blockage => _earliest[blockage]),
                (int)(FirstJoins(_earliest.Blockages.OrderBy(LeastWork)).Sum(blockage => (long)LeastWork(blockage)) / _scene.Crews.Length)
            );
    }

    private int LeastWork(int index)
    {
        var (blockage, least) = (_scene.Blockages[index], Never);
        var across = Math.Min(_scene.Crossings[2 * index].Seconds, _scene.Crossings[(2 * index) + 1].Seconds);
        foreach (var crew in _scene.Crews)
        {
            least = crew.CanClear(blockage) ? Math.Min(least, crew.WorkOn(blockage) + (int)(across / crew.Pace)) : least;
        }

        return least;
    }

    /// <summary>Dijkstra's method from all crews at once, at the best pace, clearing whatever is in the way.</summary>
    private int[] EarliestEnds()
    {
        var (network, ends) = (_scene.Network, Enumerable.Repeat(Never, _scene.Blockages.Length).ToArray());
        if (_scene.Reach.Openable.Length == 0)
        {
            return ends;
        }

        var (pace, queue, reached) = (_scene.Crews.Max(crew => crew.Pace), new MinHeap(), new bool[network.NodeCount]);
        Array.ForEach(_scene.Crews, crew => queue.Push(crew.Available, crew.Unit.Node.Index));
        while (queue.TryPop(out var now, out var node) && now <= Seconds.Horizon)
        {
            foreach (var link in reached[node] ? [] : network.LinksOf(node))
            {
                var road = new RoadId(link.Road);
                if (link.OutSeconds == Link.NotDrivable || _scene.Distances.ClearedRoads.IsShut(road))
                {
                    continue;
                }

                var end = now + (int)(link.OutSeconds / pace);
                if (
                    _scene.Distances.OpenRoads.IsShut(road)
                    && _scene.BlockageOn[road] is var index
                    && _scene.Blockages[index] is var blockage
                )
                {
                    end +=
                        Math.Max(0, blockage.EarliestStart - now)
                        + _scene.Crews.Where(crew => crew.CanClear(blockage)).Min(crew => crew.WorkOn(blockage));
                    ends[index] = Math.Min(ends[index], end);
                }

                if (!reached[link.FarNode])
                {
                    queue.Push(end, link.FarNode);
                }
            }

            reached[node] = true;
        }

        return ends;
    }
}
