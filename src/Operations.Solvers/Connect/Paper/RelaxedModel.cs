using Google.OrTools.Sat;
using Operations.Solvers.Search;

namespace Operations.Solvers.Connect.Paper;

/// <summary>
/// The paper's R-MIP: a walk for each crew, blind to whether an edge is cleared before another crew drives it. Numbers are the
/// paper's.
/// </summary>
internal sealed class RelaxedModel
{
    private const int MostCrewsTimesEdges = 50_000;

    private readonly ClearanceGraph _graph;
    private readonly IntegerModel _model;
    private readonly IntVar _longest;
    private readonly IntVar[][] _drives;
    private readonly Dictionary<int, IntVar>[] _clears;

    private RelaxedModel(ClearanceGraph graph, IntegerModel model)
    {
        (_graph, _model, _longest) = (graph, model, model.Whole(2 * graph.Duration.Sum(duration => (long)duration)));
        _drives = [.. graph.Depots.Select(_ => graph.Tail.Select(_ => model.Binary()).ToArray())];
        _clears = [.. graph.Depots.Select(_ => graph.Blocked.SelectMany(ArcsOf).ToDictionary(arc => arc, _ => model.Binary()))];
    }

    /// <summary>Null when the budget ends before any solution is found.</summary>
    public static RelaxedWalks? Solve(ClearanceGraph graph, SolveOptions options)
    {
        InstanceCheck.InRange((double)graph.Crews * graph.Edges, 0, MostCrewsTimesEdges, "For the paper's model, crews times edges");
        using var model = new IntegerModel();
        var built = new RelaxedModel(graph, model);
        for (var crew = 0; crew < graph.Crews && !options.Budget.IsSpent; crew++)
        {
            built.AddWalk(crew);
            built.AddClearing(crew);
        }

        built.AddConnectivity();
        if (model.Minimise([(built._longest, 1)], options) is not (SolveStatus.Optimal or SolveStatus.Feasible))
        {
            return null;
        }

        var driven = built._drives.Select(drives => Enumerable.Range(0, drives.Length).Where(arc => model.IsChosen(drives[arc])).ToArray());
        return new RelaxedWalks([.. driven], model.LowerBound);
    }

    private static int[] ArcsOf(int edge) => [2 * edge, (2 * edge) + 1];

    private IEnumerable<(IntVar, long)> Cleared(int edge, long factor) =>
        _clears.SelectMany(clears => ArcsOf(edge).Select(arc => (clears[arc], factor)));

    private void AddWalk(int crew)
    {
        var (drives, clears, mostJobs) = (_drives[crew], _clears[crew], _graph.Blocked.Length);

        // (2)
        var driving = drives.Select((drive, arc) => (drive, (long)_graph.Time[arc >> 1]));
        _model.AtMost(0, [(_longest, -1), .. driving, .. clears.Select(clear => (clear.Value, (long)_graph.Clearing(clear.Key >> 1)))]);

        // (17): flow runs only where the crew drives.
        var flows = drives.Select(_ => _model.Whole(mostJobs)).ToArray();
        foreach (var (drive, flow) in drives.Zip(flows))
        {
            _model.AtMost(0, (flow, 1), (drive, -mostJobs));
        }

        for (var node = 0; node < _graph.Nodes; node++)
        {
            // (3) to (7): the walk leaves its depot and ends at one node.
            var leaving = _graph.ArcsFrom[node].ToArray();
            var isDepot = node == _graph.Depots[crew];
            _model.Exactly(
                isDepot ? 1 : 0,
                [(_model.Binary(), 1), .. leaving.SelectMany(arc => new[] { (drives[arc], 1L), (drives[arc ^ 1], -1) })]
            );

            // (12) to (16), (19), (20): each job takes a unit of flow from the depot, which ties it to the walk.
            if (!isDepot)
            {
                var jobs = leaving.Where(clears.ContainsKey).Select(arc => (clears[arc], 1L));
                _model.Exactly(0, [.. jobs, .. leaving.SelectMany(arc => new[] { (flows[arc], 1L), (flows[arc ^ 1], -1) })]);
            }
        }
    }

    // (8), (9)
    private void AddClearing(int crew)
    {
        foreach (var (arc, clears) in _clears[crew])
        {
            _model.AtMost(0, (clears, 1), (_drives[crew][arc], -1));
            _model.AtMost(0, [(_drives[crew][arc], 1), .. Cleared(arc >> 1, -1)]);
        }
    }

    // (11), and (21) over unions of components: an arborescence that carries one unit to each.
    private void AddConnectivity()
    {
        Array.ForEach(_graph.Blocked, edge => _model.AtMost(1, Cleared(edge, 1)));
        var arcs = _graph.Links.SelectMany(ArcsOf).ToArray();
        var (inTree, flows) = (
            arcs.ToDictionary(arc => arc, _ => _model.Binary()),
            arcs.ToDictionary(arc => arc, _ => _model.Whole(_graph.Components))
        );
        Array.ForEach(_graph.Links, edge => _model.AtMost(0, [(inTree[2 * edge], 1), (inTree[(2 * edge) + 1], 1), .. Cleared(edge, -1)]));
        Array.ForEach(arcs, arc => _model.AtMost(0, (flows[arc], 1), (inTree[arc], -_graph.Components)));
        foreach (var entering in arcs.GroupBy(_graph.HeadComponent).Where(entering => entering.Key != 0))
        {
            _model.Exactly(1, entering.Select(arc => (inTree[arc], 1L)));
            _model.Exactly(1, entering.SelectMany(arc => new[] { (flows[arc], 1L), (flows[arc ^ 1], -1) }));
        }
    }
}

/// <summary>For each crew, the arcs that it drives, in no order.</summary>
internal sealed record RelaxedWalks(int[][] ArcsOfCrew, long LowerBound);
