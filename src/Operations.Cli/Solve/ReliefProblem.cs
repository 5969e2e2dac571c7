using Operations.Cli.Solve.Pictures;
using Operations.Roads;
using Operations.Solvers.Relief;
using Operations.Solvers.Search;
using static System.FormattableString;

namespace Operations.Cli.Solve;

internal sealed class ReliefProblem : ISolveProblem
{
    public string Name => "relief";

    public string Summary => "One team clears as little as it can so that supplies reach every demand by its deadline (BSRCDP).";

    public string ObjectiveName => "Periods of clearing";

    public IReadOnlyList<string> Methods => ["search", "paper", "paper-model"];

    public static ReliefInstance Read(string text) =>
        JsonField.Parse(text, file => new ReliefInstance(
            file["nodes"].Whole(),
            file["edges"].List(edge => new ReliefEdge(edge["from"].Whole(), edge["to"].Whole(), edge.Optional("clearing")?.Whole())),
            file["supplies"].List(supply => new ReliefSupply(supply["node"].Whole(), supply["amount"].Number())),
            file["demands"].List(demand => new ReliefDemand(demand["node"].Whole(), demand["amount"].Number(), demand["deadline"].Whole()))
        ));

    public Solved Solve(SolveRequest request)
    {
        if (request.Vehicles > 1)
        {
            throw new BadInputException("relief plans for one clearing team and no vehicles; leave out --vehicles.");
        }

        var instance = Read(request.Text);
        var result = request.Method switch
        {
            "paper" => ReliefSolver.SolveAsPaper(instance, request.Options),
            "paper-model" => ReliefSolver.SolvePaperModel(instance, request.Options),
            _ => ReliefSolver.Solve(instance, request.Options),
        };
        return new Solved(
            result,
            () => result.Conflict is { } conflict ? Describe(instance, conflict) : Describe(instance, result),
            () => Draw(instance, result)
        );
    }

    private static IEnumerable<string> Describe(ReliefInstance instance, ReliefConflict conflict)
    {
        yield return "";
        yield return conflict switch
        {
            { Demands.Count: 1 } => "This demand cannot be met, even on its own:",
            { IsMinimal: true } => "These demands cannot all be met; without any one of them, the others listed could be:",
            _ => "These demands cannot all be met (more time might narrow the list):",
        };
        foreach (var index in conflict.Demands.OrderBy(index => instance.Demands[index].Deadline))
        {
            var (node, amount, deadline) = instance.Demands[index];
            yield return Invariant($"  demand {index}: {amount} at node {node} by period {deadline}");
        }

        var (asked, held) = (conflict.Demands.Sum(index => instance.Demands[index].Amount), instance.Supplies.Sum(supply => supply.Amount));
        if (asked > held)
        {
            yield return Invariant($"That is {asked:0.######} in all, and the supplies hold {held:0.######}.");
        }
    }

    private static IEnumerable<string> Describe(ReliefInstance instance, ReliefResult result)
    {
        var events = new List<(long Period, string Text)>();
        var period = 0L;
        foreach (var index in result.Sequence)
        {
            var (from, to, clearing) = instance.Edges[index];
            events.Add((period += clearing.GetValueOrDefault(), $"edge {index} is cleared, between nodes {from} and {to}"));
        }

        events.AddRange(
            result.Deliveries.Select(delivery =>
                (
                    delivery.Period,
                    Invariant(
                        $"  {delivery.Amount} from node {delivery.From} to {delivery.To}, due by {instance.Demands[delivery.Demand].Deadline}"
                    )
                )
            )
        );
        return events.Count == 0
            ? []
            : ["", "period", .. events.OrderBy(entry => entry.Period).Select(entry => $"{entry.Period,6}  {entry.Text}")];
    }

    private static Sketch Draw(ReliefInstance instance, ReliefResult result)
    {
        var cleared = new Route([
            .. result.Sequence.Select(index => new RouteStep(index, instance.Edges[index].From, instance.Edges[index].To, Work: true)),
        ]);
        var demands = instance.Demands.Select(
            (demand, index) =>
                new SketchMark(
                    demand.Node,
                    Invariant(
                        $"needs {demand.Amount} by {demand.Deadline}{(result.Conflict?.Demands.Contains(index) == true ? " (conflict)" : "")}"
                    ),
                    Filled: false
                )
        );
        return new Sketch(
            [.. instance.Edges.Select(edge => new SketchEdge(edge.From, edge.To, edge.Clearing ?? 0, edge.Clearing is not null))],
            [new SketchRoute("cleared, in order", cleared, Numbered: true)],
            [.. instance.Supplies.Select(supply => new SketchMark(supply.Node, Invariant($"has {supply.Amount}"))), .. demands],
            "blocked"
        );
    }
}
