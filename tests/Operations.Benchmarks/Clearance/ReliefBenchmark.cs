using System.CommandLine;
using Operations.Cli.Solve;
using Operations.Roads;
using Operations.Solvers.Relief;
using Operations.Solvers.Search;

namespace Operations.Benchmarks.Clearance;

internal sealed class ReliefBenchmark : IBenchmark
{
    private static readonly double[] SupplyShares = [0.2, 0.4];

    public Command Build() =>
        new Comparison<ReliefInstance>(
            ReliefProblem.Read,
            ("search", ReliefSolver.Solve),
            ("paper", ReliefSolver.SolveAsPaper),
            ("paper-model", ModelIfItFits)
        ).Build("relief", "BSRCDP: our search beside the paper's branch and bound and its model.", Groups);

    private static ReliefResult ModelIfItFits(ReliefInstance instance, SolveOptions options)
    {
        try
        {
            return ReliefSolver.SolvePaperModel(instance, options);
        }
        catch (BadInputException)
        {
            return new ReliefResult([], []) { Status = SolveStatus.Unknown };
        }
    }

    private static InstanceGroup<ReliefInstance>[] Groups(int seed)
    {
        var rng = new Rng(seed);
        ReliefInstance[] AsPaper(int nodes, params double[] densities) =>
            [
                .. from density in densities
                from supplyShare in SupplyShares
                from _ in Enumerable.Range(0, 2)
                select Draw(rng, nodes, RandomMaps.Tangle(rng, nodes, density), supplyShare, slowest: 1, horizon: nodes),
            ];
        ReliefInstance[] Valleys(int nodes) =>
            [
                .. Enumerable
                    .Range(0, 12)
                    .Select(_ => Draw(rng, nodes, RandomMaps.Streets(rng, nodes), supplyShare: 0.1, slowest: 12, horizon: 6 * nodes)),
            ];
        return
        [
            new("of 12 components", 2, Exact: true, AsPaper(12, 0.2, 0.25, 0.3)),
            new("of 16 components", 2, Exact: true, AsPaper(16, 0.15, 0.2, 0.25)),
            new("of 20 components", 2, Exact: true, AsPaper(20, 0.15, 0.2, 0.25)),
            new("of 25 components", 2, Exact: true, AsPaper(25, 0.15, 0.2, 0.25)),
            new("of 50 components", 2, Exact: true, AsPaper(50, 0.06, 0.08, 0.1)),
            new("road maps of 200 components", 0.05, Exact: false, Valleys(200)),
        ];
    }

    // Three demands for every four nodes, spread over half of the nodes, and 5% to 40% more supply than they ask.
    private static ReliefInstance Draw(Rng rng, int nodes, List<MapEdge> edges, double supplyShare, int slowest, int horizon)
    {
        var order = Enumerable.Range(0, nodes).ToArray();
        rng.Shuffle(order.AsSpan());
        var demands = Enumerable
            .Range(0, nodes * 3 / 4)
            .Select(index => new ReliefDemand(
                order[index % (nodes / 2)],
                rng.Between(5, 40),
                rng.Between(Math.Max(2, horizon / 12), horizon - 1)
            ))
            .ToArray();
        rng.Shuffle(order.AsSpan());
        var weights = order.Take((int)(supplyShare * nodes)).Select(node => (Node: node, Weight: rng.Between(10, 40))).ToArray();
        var perWeight = demands.Sum(demand => demand.Amount) * rng.Between(105, 140) / 100 / weights.Sum(entry => entry.Weight);
        return new ReliefInstance(
            nodes,
            [.. edges.Select(edge => new ReliefEdge(edge.From, edge.To, rng.Between(1, slowest)))],
            [.. weights.Select(entry => new ReliefSupply(entry.Node, Math.Ceiling(entry.Weight * perWeight)))],
            demands
        );
    }
}
