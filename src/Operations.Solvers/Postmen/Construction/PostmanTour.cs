using Google.OrTools.Graph;
using Operations.Roads.Graphs;
using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Postmen.Improvement;
using Operations.Solvers.Postmen.Tours;

namespace Operations.Solvers.Postmen.Construction;

/// <summary>One closed walk over every service: join the parts, pair the odd nodes, choose directions and walk it.</summary>
internal static class PostmanTour
{
    private const int NoService = -1;

    // A tight limit makes the flow solver far quicker.
    private const int MostAddedPairs = 12;

    public static Visit[] Through(TourProblem problem, int home)
    {
        var flat = problem.Graph.Undirected(edge =>
            (Math.Max(edge.Cost, 0) + Math.Max(edge.BackCost, 0) + 1) / (edge.Cost < 0 || edge.BackCost < 0 ? 1 : 2)
        );
        var search = new PathSearch(flat);
        List<Pass> passes =
        [
            .. problem.Services.Select((service, index) => new Pass(index, service.From, service.To, service.Cost, service.BackCost)),
        ];
        passes.AddRange(JoiningEdges(problem.Services, home, flat, search).Select(edge => Drive(problem.Graph.Edges[edge])));
        var odd = new bool[flat.NodeCount];
        foreach (var pass in passes)
        {
            odd[pass.From] ^= true;
            odd[pass.To] ^= true;
        }

        passes.AddRange(OddNodes.PairingEdges(odd, flat, search).Select(edge => Drive(problem.Graph.Edges[edge])));

        // Within one table the search chooses directions itself, sooner than the flow solver loads.
        var directed = !problem.Graph.IsSymmetric && !TourSearch.FitsOneTable(problem) && TryDirect(ref passes, problem.Graph);
        var walk = new EulerWalk(flat.NodeCount, passes.Count);
        foreach (var (index, pass) in passes.Index())
        {
            walk.Add(index, pass.From, pass.To, !directed);
        }

        return
        [
            .. from step in walk.From(home).ToArray()
            let pass = passes[step >> 1]
            where pass.Service != NoService
            let service = problem.Services[pass.Service]
            let reversed = ((step & 1) == 0 ? pass.From : pass.To) != service.From
            select new Visit(pass.Service, service.CostOf(reversed) >= Service.Never ? !reversed : reversed),
        ];
    }

    private static Pass Drive(WindyEdge edge) =>
        new(NoService, edge.From, edge.To, edge.Cost < 0 ? Service.Never : edge.Cost, edge.BackCost < 0 ? Service.Never : edge.BackCost);

    /// <summary>A spanning tree of the parts that the services form, from one search that grows out of all of them at once.</summary>
    private static HashSet<int> JoiningEdges(Service[] services, int home, ArcGraph flat, PathSearch search)
    {
        var parts = new DisjointSets(flat.NodeCount);
        search.Start(home);
        foreach (var service in services)
        {
            parts.Join(service.From, service.To);
            search.AddSource(service.From);
            search.AddSource(service.To);
        }

        search.SettleAll();
        var borders = Enumerable
            .Range(0, flat.Edges.Length)
            .Where(index => !flat.Shut[index] && search.DistanceOf(flat.Edges[index].From) < PathSearch.Unreached)
            .Where(index => parts.Find(search.SourceOf(flat.Edges[index].From)) != parts.Find(search.SourceOf(flat.Edges[index].To)))
            .OrderBy(index => search.DistanceOf(flat.Edges[index].From) + flat.Edges[index].Cost + search.DistanceOf(flat.Edges[index].To));
        HashSet<int> joining = [];
        foreach (var index in borders)
        {
            var edge = flat.Edges[index];
            if (parts.Join(search.SourceOf(edge.From), search.SourceOf(edge.To)))
            {
                joining.UnionWith([index, .. search.PathOf(edge.From), .. search.PathOf(edge.To)]);
            }
        }

        return joining;
    }

    /// <summary>Win's method: every pass takes its cheap direction, and a cheapest flow turns or adds passes until the nodes balance.</summary>
    private static bool TryDirect(ref List<Pass> passes, ArcGraph graph)
    {
        var cheap = passes.ConvertAll(pass => pass.Cost <= pass.BackCost ? pass : pass.Turned);
        var extra = graph
            .Edges.Where((_, index) => !graph.Shut[index])
            .Select(Drive)
            .SelectMany(pass => new[] { pass, pass.Turned })
            .Where(pass => pass.Cost < Service.Never)
            .ToList();
        var surplus = new int[graph.NodeCount];
        using var flow = new MinCostFlow();

        // Every node is even, so a unit of flow is two passes: one pass turned round, or two added.
        foreach (var pass in cheap)
        {
            surplus[pass.To]++;
            surplus[pass.From]--;
            var turns = pass.BackCost < Service.Never ? 1 : 0;
            flow.AddArcWithCapacityAndUnitCost(pass.To, pass.From, turns, turns * (pass.BackCost - pass.Cost));
        }

        extra.ForEach(pass => flow.AddArcWithCapacityAndUnitCost(pass.From, pass.To, MostAddedPairs, 2L * pass.Cost));
        for (var node = 0; node < surplus.Length; node++)
        {
            flow.SetNodeSupply(node, surplus[node] / 2);
        }

        if (flow.Solve() != MinCostFlowBase.Status.OPTIMAL)
        {
            return false;
        }

        passes =
        [
            .. cheap.Select((pass, arc) => flow.Flow(arc) > 0 ? pass.Turned : pass),
            .. extra.SelectMany((pass, index) => Enumerable.Repeat(pass, 2 * (int)flow.Flow(cheap.Count + index))),
        ];
        return true;
    }

    private readonly record struct Pass(int Service, int From, int To, int Cost, int BackCost)
    {
        public Pass Turned => new(Service, To, From, BackCost, Cost);
    }
}
