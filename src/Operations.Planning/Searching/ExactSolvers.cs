using Operations.Planning.Crews;
using Operations.Planning.Scenes;
using Operations.Roads;
using Operations.Roads.Graphs;
using Operations.Solvers.Connect;
using Operations.Solvers.Relief;
using Operations.Solvers.Search;

namespace Operations.Planning.Searching;

/// <summary>
/// Asks the solvers of the papers' problems about a scene. Their plans are only offered to the search and their proofs only
/// worded into problems, so a wrong answer cannot make a plan wrong.
/// </summary>
internal sealed class ExactSolvers
{
    private const int MostAreas = 400;
    private const int MostRoads = 30_000;
    private const int MostCommodities = 3;

    public Func<ReliefInstance, SolveOptions, ReliefResult> Relief { get; init; } = ReliefSolver.Solve;

    public Func<ConnectInstance, SolveOptions, RoutedResult> Connect { get; init; } = ConnectSolver.Solve;

    /// <summary>Returns the needs whose deadlines are proved not to be all met, whatever the plan.</summary>
    public HashSet<string> Consult(Workshop shop, Search search, Budget budget)
    {
        var (scene, conflicting) = (shop.Scene, new HashSet<string>());
        if (scene.Reach.PossibleJoins == 0 || scene.Areas.Count > MostAreas)
        {
            return conflicting;
        }

        if (scene.JoinsEverything && scene.Network.RoadCount <= MostRoads)
        {
            OfferConnection(shop, search, budget.Portion(0.25));
        }

        var commodities = scene
            .Demands.Where(demand => demand is { Ration: > 0, Deadline: >= 0 and < TravelTimes.Never })
            .GroupBy(demand => demand.Need.Commodity)
            .OrderByDescending(demands => demands.Sum(demand => demand.Weight * demand.Ration))
            .Take(MostCommodities)
            .Select(demands => demands.ToList());
        foreach (var demands in shop.IsJoint && search.Best.Cost.Late > 0 ? commodities : [])
        {
            var result = Relief(ReliefInstanceOf(scene, demands), new SolveOptions(budget.Portion(0.03)));
            conflicting.UnionWith((result.Conflict?.Demands ?? []).Select(demand => demands[demand].Need.Id));
            if (result.Sequence.Count > 0)
            {
                OfferSequence(shop, search, [.. result.Sequence.Select(edge => scene.Reach.Openable[edge])]);
            }
        }

        return conflicting;
    }

    /// <summary>
    /// BSRCDP as a relaxation: one team as fast as all crews together, with no driving, can copy any of their schedules by
    /// clearing in the order in which they finish. A period is a second of work.
    /// </summary>
    private static ReliefInstance ReliefInstanceOf(Scene scene, List<Demand> demands)
    {
        var rate = scene.Crews.Sum(crew => crew.Unit.WorkRate);
        return new ReliefInstance(
            scene.Areas.Count,
            [
                .. scene
                    .Reach.Openable.Select(index => scene.Blockages[index])
                    .Select(blockage => new ReliefEdge(blockage.From.Area, blockage.To.Area, blockage.ClearingSeconds)),
            ],
            [
                .. scene
                    .Supplies.Where(supply => supply.Commodity == demands[0].Need.Commodity)
                    .Select(supply => new ReliefSupply(supply.Spot.Area, supply.Quantity + Demand.Crumb)),
            ],
            demands.ConvertAll(demand => new ReliefDemand(
                demand.Spot.Area,
                demand.Ration,
                (int)Math.Min(TravelTimes.Never, demand.Deadline * rate)
            ))
        );
    }

    private static void OfferSequence(Workshop shop, Search search, List<int> blockages)
    {
        var crews = shop.Copy(search.Best.Crews);
        crews.RemoveAll(_ => true);
        shop.CrewClock.Time(crews);
        shop.Clearance.Start(crews, search.Judge, varied: false);
        foreach (var (position, blockage) in blockages.Index())
        {
            shop.Clearance.Open(crews, [blockage], haste: 100.0 / (position + 1));
        }

        Offer(shop, search, crews);
    }

    /// <summary>K-ARCP on the part of the map that the first crew can get to, as if all crews were alike and all roads two-way.</summary>
    private void OfferConnection(Workshop shop, Search search, Budget budget)
    {
        var scene = shop.Scene;
        var (nodes, roads) = (new List<int> { scene.Crews[0].Unit.Node.Index }, new List<RoadId>());
        var numberOf = new Dictionary<int, int> { [nodes[0]] = 0 };
        for (var next = 0; next < nodes.Count; next++)
        {
            foreach (
                var link in scene
                    .Network.LinksOf(nodes[next])
                    .ToArray()
                    .Where(link => !scene.Distances.ClearedRoads.IsShut(new RoadId(link.Road)))
            )
            {
                nodes.AddRange(numberOf.TryAdd(link.FarNode, nodes.Count) ? [link.FarNode] : []);
                roads.AddRange(numberOf[link.FarNode] > next ? [new RoadId(link.Road)] : []);
            }
        }

        ConnectEdge EdgeOf(RoadId id) =>
            new(
                numberOf[scene.Network[id].From.Index],
                numberOf[scene.Network[id].To.Index],
                scene.Network[id].ForwardSeconds ?? scene.Network[id].BackwardSeconds ?? 0,
                scene.BlockageOn.TryGetValue(id, out var at) ? Math.Min(100_000, scene.Blockages[at].ClearingSeconds) : null
            );
        var crews = Array.FindAll(scene.Crews, crew => numberOf.ContainsKey(crew.Unit.Node.Index));
        var result = Connect(
            new ConnectInstance(nodes.Count, roads.ConvertAll(EdgeOf), [.. crews.Select(crew => numberOf[crew.Unit.Node.Index])]),
            new SolveOptions(budget)
        );

        var routes = shop.Copy(search.Best.Crews);
        routes.RemoveAll(blockage => numberOf.ContainsKey(scene.Distances.NodeOf(scene.Blockages[blockage].From).Index));
        foreach (var (crew, route) in crews.Zip(result.Routes))
        {
            routes[crew]
                .AddRange(
                    route
                        .Steps.Where(step => step.Work)
                        .Select(step => new SketchedJob(roads[step.Edge], new NodeId(nodes[step.From])).CrossingIn(scene, crew))
                        .Where(job => job >= 0 && scene.Blockages[job >> 1].Owner < 0)
                );
        }

        Offer(shop, search, routes);
    }

    private static void Offer(Workshop shop, Search search, CrewRoutes crews)
    {
        shop.CrewClock.Time(crews);
        Repair.Complete(crews, shop, search.Judge);
        search.Offer(shop.Combine(crews, search.Best.Trucks, search.Judge));
    }
}
