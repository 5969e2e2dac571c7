using Google.OrTools.LinearSolver;
using Operations.Solvers.Search;

namespace Operations.Solvers.Connect.Paper;

/// <summary>The paper's R-MIP: a walk for each crew, blind to whether an edge is cleared before another crew drives it. Numbers are the paper's.</summary>
internal sealed class RelaxedModel
{
    private const int MostCrewsTimesEdges = 50_000;

    private readonly ClearanceGraph _graph;
    private readonly MipRun _mip;
    private readonly Variable _longest;
    private readonly Variable[][] _drives;
    private readonly Dictionary<int, Variable>[] _clears;

    private RelaxedModel(ClearanceGraph graph, MipRun mip)
    {
        (_graph, _mip, _longest) = (graph, mip, mip.Whole(double.PositiveInfinity));
        _drives = [.. graph.Depots.Select(_ => graph.Tail.Select(_ => mip.Binary()).ToArray())];
        _clears = [.. graph.Depots.Select(_ => graph.Blocked.SelectMany(ArcsOf).ToDictionary(arc => arc, _ => mip.Binary()))];
    }

    /// <summary>Null when the budget ends before any solution is found.</summary>
    public static RelaxedWalks? Solve(ClearanceGraph graph, Budget budget)
    {
        InstanceCheck.InRange((double)graph.Crews * graph.Edges, 0, MostCrewsTimesEdges, "For the paper's model, crews times edges");
        using var mip = new MipRun();
        var model = new RelaxedModel(graph, mip);
        for (var crew = 0; crew < graph.Crews && !budget.IsSpent; crew++)
        {
            model.AddWalk(crew);
            model.AddClearing(crew);
        }

        model.AddConnectivity();
        if (mip.Minimise([(model._longest, 1)], budget) is not (SolveStatus.Optimal or SolveStatus.Feasible))
        {
            return null;
        }

        var driven = model._drives.Select(drives => Enumerable.Range(0, drives.Length).Where(arc => drives[arc].SolutionValue() > 0.5).ToArray());
        return new RelaxedWalks([.. driven], mip.LowerBound);
    }

    private static int[] ArcsOf(int edge) => [2 * edge, (2 * edge) + 1];

    private IEnumerable<(Variable, double)> Cleared(int edge, double factor) =>
        _clears.SelectMany(clears => ArcsOf(edge).Select(arc => (clears[arc], factor)));

    private void AddWalk(int crew)
    {
        var (drives, clears, mostJobs) = (_drives[crew], _clears[crew], _graph.Blocked.Length);

        // (2)
        var driving = drives.Select((drive, arc) => (drive, (double)_graph.Time[arc >> 1]));
        _mip.AtMost(0, [(_longest, -1), .. driving, .. clears.Select(clear => (clear.Value, (double)_graph.Clearing(clear.Key >> 1)))]);

        // (17): flow runs only where the crew drives.
        var flows = drives.Select(_ => _mip.Real(mostJobs)).ToArray();
        foreach (var (drive, flow) in drives.Zip(flows))
        {
            _mip.AtMost(0, (flow, 1), (drive, -mostJobs));
        }

        for (var node = 0; node < _graph.Nodes; node++)
        {
            // (3) to (7): the walk leaves its depot and ends at one node.
            var leaving = _graph.ArcsFrom[node].ToArray();
            var isDepot = node == _graph.Depots[crew];
            _mip.Exactly(isDepot ? 1 : 0, [(_mip.Binary(), 1), .. leaving.SelectMany(arc => new[] { (drives[arc], 1.0), (drives[arc ^ 1], -1) })]);

            // (12) to (16), (19), (20): each job takes a unit of flow from the depot, which ties it to the walk.
            if (!isDepot)
            {
                var jobs = leaving.Where(clears.ContainsKey).Select(arc => (clears[arc], 1.0));
                _mip.Exactly(0, [.. jobs, .. leaving.SelectMany(arc => new[] { (flows[arc], 1.0), (flows[arc ^ 1], -1) })]);
            }
        }
    }

    // (8), (9)
    private void AddClearing(int crew)
    {
        foreach (var (arc, clears) in _clears[crew])
        {
            _mip.AtMost(0, (clears, 1), (_drives[crew][arc], -1));
            _mip.AtMost(0, [(_drives[crew][arc], 1), .. Cleared(arc >> 1, -1)]);
        }
    }

    // (11), and (21) over unions of components: a fractional arborescence that carries one unit to each.
    private void AddConnectivity()
    {
        Array.ForEach(_graph.Blocked, edge => _mip.AtMost(1, Cleared(edge, 1)));
        var arcs = _graph.Links.SelectMany(ArcsOf).ToArray();
        var (inTree, flows) = (arcs.ToDictionary(arc => arc, _ => _mip.Real(1)), arcs.ToDictionary(arc => arc, _ => _mip.Real(_graph.Components)));
        Array.ForEach(_graph.Links, edge => _mip.AtMost(0, [(inTree[2 * edge], 1), (inTree[(2 * edge) + 1], 1), .. Cleared(edge, -1)]));
        Array.ForEach(arcs, arc => _mip.AtMost(0, (flows[arc], 1), (inTree[arc], -_graph.Components)));
        foreach (var entering in arcs.GroupBy(_graph.HeadComponent).Where(entering => entering.Key != 0))
        {
            _mip.Exactly(1, entering.Select(arc => (inTree[arc], 1.0)));
            _mip.Exactly(1, entering.SelectMany(arc => new[] { (flows[arc], 1.0), (flows[arc ^ 1], -1) }));
        }
    }
}

/// <summary>For each crew, the arcs that it drives, in no order.</summary>
internal sealed record RelaxedWalks(int[][] ArcsOfCrew, long LowerBound);
