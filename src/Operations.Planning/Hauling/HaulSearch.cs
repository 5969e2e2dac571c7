using Operations.Roads;
using Operations.Roads.Graphs;
using Operations.Solvers.Postmen.Construction;
using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Postmen.Improvement;
using Operations.Solvers.Postmen.Tours;
using Operations.Solvers.Search;

namespace Operations.Planning.Hauling;

/// <summary>
/// Two uses of the tour engine. What is left of each pile after its full loads is gathered into rounds, as a capacitated
/// problem for each dump; then the trips are shared among the haulers, as a min-max problem.
/// </summary>
internal sealed class HaulSearch(HaulScene scene, long seed)
{
    private const int MostRounds = 2;
    private const int MostPilesInGroup = 120;
    private const int SharesOfLoad = 10_000;

    /// <summary>The best schedule found that begins as the present one does, or that one.</summary>
    public HaulSchedule Improve(HaulSchedule present, bool keepFirstTrips, Budget budget)
    {
        var heads = present.Trips.Select((trips, hauler) => trips[..(keepFirstTrips ? present.PinnedCounts[hauler] : 0)]).ToList();
        var bare = new HaulSchedule(scene, heads);
        var rebuilt = TripDispatch.Complete(bare, Rounds(bare.Left, budget.Portion(0.5)));
        var better = Best(present, rebuilt);
        return budget.IsSpent ? better : Best(better, Shared(better, keepFirstTrips, budget.Portion(0.9)));
    }

    private static HaulSchedule Best(HaulSchedule first, HaulSchedule second) =>
        (Math.Round(second.Left.Sum(), 3), second.Seconds).CompareTo((Math.Round(first.Left.Sum(), 3), first.Seconds)) < 0 ? second : first;

    private static int Drivable(int seconds) => seconds < TravelTimes.Never ? seconds : Link.NotDrivable;

    private List<List<Load>> Rounds(double[] left, Budget budget)
    {
        var typical = scene.Haulers.OrderBy(unit => unit.CapacityCubicMetres).ElementAt(scene.Haulers.Length / 2);
        var groups = scene
            .Piles.Where(pile =>
                !scene.Rules.Named.Contains(pile.Debris.Road) && Array.Exists(scene.Haulers, unit => scene.Reaches(unit, pile))
            )
            .Select(pile => new Load(pile, left[pile.Index] % typical.CapacityCubicMetres))
            .Where(load => load.CubicMetres > Trip.LeastLoad)
            .GroupBy(load => load.Pile.Dump!)
            .SelectMany(group => group.OrderBy(load => scene.Seconds(group.Key.Node, load.Pile.Node)).Chunk(MostPilesInGroup))
            .ToList();
        List<List<Load>> rounds = [];
        for (var index = 0; index < groups.Count && !budget.IsSpent; index++)
        {
            // Node 0 is the dump, where each arrival also tips, and each part load is a loop at a node of its own.
            var loads = groups[index];
            NodeId[] nodes = [loads[0].Pile.Dump!.Node, .. loads.Select(load => load.Pile.Node)];
            var edges =
                from to in Enumerable.Range(0, nodes.Length)
                from @from in Enumerable.Range(0, to)
                let tipping = @from == 0 ? (int)(typical.UnloadingSeconds * typical.Pace) : 0
                select new WindyEdge(@from, to, scene.Seconds(nodes[@from], nodes[to]), scene.Seconds(nodes[to], nodes[@from]) + tipping);
            var stop = Math.Max(1, (int)(typical.LoadingSeconds * typical.Pace));
            var services = loads.Select(
                (load, at) => new Service(at + 1, at + 1, stop, stop, (int)(load.CubicMetres / typical.CapacityCubicMetres * SharesOfLoad))
            );
            var (problem, start) = Trips.Construct(new ArcGraph(nodes.Length, [.. edges]), [.. services], 0, SharesOfLoad);
            var tours = Search(problem, start, budget.Portion(1.0 / (groups.Count - index)));
            rounds.AddRange(
                tours.Where(tour => tour.Visits.Length > 1).Select(tour => tour.Visits.Select(visit => loads[visit.Service]).ToList())
            );
        }

        return rounds;
    }

    private HaulSchedule Shared(HaulSchedule schedule, bool keepFirstTrips, Budget budget)
    {
        var heads = schedule.Trips.Select((trips, hauler) => trips[..HeadCount(hauler)]).ToList();
        var movable = schedule
            .Trips.SelectMany((trips, hauler) => trips.Skip(heads[hauler].Count).Select(trip => (Hauler: hauler, Trip: trip)))
            .ToList();
        var starts = scene
            .Haulers.Select(
                (unit, hauler) => heads[hauler].Aggregate(Moment.StartOf(unit), (moment, trip) => trip.After(moment, unit, scene)!.Value)
            )
            .ToList();
        var sources = starts.Select(start => start.Node).Concat(scene.Dumps.Select(dump => dump.Node)).Distinct().ToList();
        var targets = movable.Select(entry => entry.Trip.Loads[0].Pile.Node).Distinct().ToList();
        var nodes = sources.Union(targets).Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var edges =
            from source in sources
            from target in targets
            where source != target
            select new WindyEdge(
                nodes[source],
                nodes[target],
                Drivable(scene.Seconds(source, target)),
                Drivable(scene.Seconds(target, source))
            );
        var vehicles = scene.Haulers.Zip(starts, (unit, start) => new Vehicle(nodes[start.Node], Vehicle.Anywhere)
        {
            Ready = (int)start.Seconds,
            Pace = unit.Pace,
            Limit = unit.ShiftEndSeconds ?? Vehicle.Unlimited,
        });
        var barred =
            from entry in movable.Index()
            from unit in scene.Haulers.Index()
            where
                !schedule.IsEmpty(unit.Index)
                || entry.Item.Trip.CubicMetres > unit.Item.CapacityCubicMetres + Trip.LeastLoad
                || !entry.Item.Trip.Loads.TrueForAll(load => scene.MayServe(unit.Item, load.Pile))
            select (entry.Index, unit.Index);
        var graph = new ArcGraph(nodes.Count, [.. edges]);
        var problem = new TourProblem(graph, [.. movable.Select(ServiceOf)], [.. vehicles], TourGoal.Longest) { Barred = [.. barred] };
        var orders = movable.Index().ToLookup(entry => entry.Item.Hauler, entry => new Visit(entry.Index, false));
        var paths = new PathSearch(graph);
        var tours = Search(
            problem,
            [.. problem.Vehicles.Select((vehicle, hauler) => Tour.Measure(problem.Services, vehicle, orders[hauler], paths.Distance))],
            budget
        );
        List<List<Trip>> shared =
        [
            .. heads.Zip(tours, (head, tour) => head.Concat(tour.Visits.Select(visit => movable[visit.Service].Trip)).ToList()),
        ];
        return TripDispatch.Complete(new HaulSchedule(scene, shared), []);

        int HeadCount(int hauler) =>
            keepFirstTrips || scene.Haulers[hauler].DebrisCubicMetres > 0 || scene.Rules.PinsOf(scene.Haulers[hauler].Id).Any()
                ? Math.Max(schedule.PinnedCounts[hauler], Math.Min(1, schedule.Trips[hauler].Count))
                : 0;

        // The engine scales all of a service by the pace, stops too. The schedule that is made of its answer is timed exactly.
        Service ServiceOf((int Hauler, Trip Trip) entry)
        {
            var (unit, first) = (scene.Haulers[entry.Hauler], entry.Trip.Loads[0].Pile.Node);
            var end = entry.Trip.After(new Moment(first, 0), unit, scene)!.Value;
            return new Service(nodes[first], nodes[end.Node], (int)(end.Seconds * unit.Pace), Service.Never);
        }
    }

    private Tour[] Search(TourProblem problem, Tour[] start, Budget budget)
    {
        var best = new Incumbent(problem, start);
        new TourSearch(problem, best, seed).Run(budget, mostRounds: MostRounds);
        return best.Tours;
    }
}
