using System.CommandLine;
using Operations.Cli.Solve;
using Operations.Roads.Graphs;
using Operations.Solvers.Connect;
using Operations.Solvers.Search;

namespace Operations.Benchmarks.Clearance;

internal sealed class ClearanceBenchmark : IBenchmark
{
    // The sizes of the paper's table 4, with the reach of its table 3.
    private static readonly (int Nodes, int Reach, int[] Crews)[] PaperSizes =
    [
        (25, 25, [1, 2]),
        (50, 20, [1, 2]),
        (75, 15, [1, 2, 3, 4]),
        (100, 10, [1, 2, 3, 4]),
        (1000, 10, [4]),
    ];

    public Command Build() =>
        new Comparison<ConnectInstance>(ConnectProblem.Read, ("search", ConnectSolver.Solve), ("paper", ConnectSolver.SolveAsPaper)).Build(
            "clearance",
            "K-ARCP: our search beside the paper's method.",
            Groups
        );

    private static InstanceGroup<ConnectInstance>[] Groups(int seed)
    {
        var rng = new Rng(seed);
        ConnectInstance[] Towns(int nodes, int[] crews, int each) =>
            [.. crews.SelectMany(count => Enumerable.Range(0, each).Select(_ => Town(rng, nodes, count)))];
        ConnectInstance[] recipe =
        [
            .. PaperSizes.SelectMany(size =>
                size.Crews.SelectMany(crews => Enumerable.Range(0, 3).Select(_ => AsPaper(rng, size.Nodes, size.Reach, crews)))
            ),
        ];
        return
        [
            new("villages: 16 nodes, 1 to 3 crews", 2, Exact: true, Towns(16, [1, 2, 3], 5)),
            new("by the paper's recipe", 5, Exact: true, recipe),
            new("by the paper's recipe", 0.2, Exact: false, recipe),
            new("towns: 74 nodes, 2 to 4 crews", 5, Exact: true, Towns(74, [2, 3, 4], 4)),
            new("cities: 400 nodes, 6 crews", 2, Exact: false, Towns(400, [6], 5)),
            new("cities: 1,000 nodes, 12 crews", 2, Exact: false, Towns(1000, [12], 5)),
        ];
    }

    // Section 6.1: edges are blocked at random until there are more components than crews.
    private static ConnectInstance AsPaper(Rng rng, int nodes, int reach, int crews)
    {
        var edges = RandomMaps.Scattered(rng, nodes, side: nodes < 1000 ? 100 : 10_000, reach).ToArray();
        rng.Shuffle(edges.AsSpan());

        // Seen from the last edge back, the open ones end just before the join that would leave as few components as crews.
        var (open, blocked) = (new DisjointSets(nodes), edges.Length);
        while (open.SetCount > crews)
        {
            blocked--;
            open.Join(edges[blocked].From, edges[blocked].To);
        }

        return new ConnectInstance(
            nodes,
            [.. edges.Select((edge, index) => Timed(rng, edge, 10, index <= blocked))],
            [.. Enumerable.Range(0, crews).Select(_ => rng.Next(nodes))]
        );
    }

    private static ConnectInstance Town(Rng rng, int nodes, int crews)
    {
        var yards = Enumerable.Range(0, (crews + 1) / 2).Select(_ => rng.Next(nodes)).ToArray();
        return new ConnectInstance(
            nodes,
            [.. RandomMaps.Streets(rng, nodes).Select(edge => Timed(rng, edge, 100, rng.Chance(0.35)))],
            [.. Enumerable.Range(0, crews).Select(crew => yards[crew / 2])]
        );
    }

    private static ConnectEdge Timed(Rng rng, MapEdge edge, int timePerLength, bool blocked)
    {
        var time = (int)Math.Ceiling(edge.Length * timePerLength);
        return new ConnectEdge(edge.From, edge.To, time, blocked ? rng.Between(10 * time, 30 * time) : null);
    }
}
