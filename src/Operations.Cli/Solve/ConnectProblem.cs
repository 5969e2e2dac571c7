using Operations.Cli.Solve.Pictures;
using Operations.Roads;
using Operations.Solvers.Connect;
using Operations.Solvers.Search;

namespace Operations.Cli.Solve;

internal sealed class ConnectProblem : ISolveProblem
{
    public string Name => "connect";

    public string Summary => "Crews clear blocked edges until the graph is connected, as early as possible (K-ARCP).";

    public string ObjectiveName => "Connected at";

    public IReadOnlyList<string> Methods => ["search", "paper"];

    public static ConnectInstance Read(string text) =>
        JsonField.Parse(text, file => new ConnectInstance(
            file["nodes"].Whole(),
            file["edges"]
                .List(edge => new ConnectEdge(
                    edge["from"].Whole(),
                    edge["to"].Whole(),
                    edge["time"].Whole(),
                    edge.Optional("clearing")?.Whole()
                )),
            file["depots"].List(depot => depot.Whole())
        ));

    public Solved Solve(SolveRequest request)
    {
        var instance = Read(request.Text);
        if (request.Vehicles is { } vehicles && vehicles != instance.Depots.Count)
        {
            throw new BadInputException(
                $"--vehicles is {vehicles}, but \"depots\" lists {instance.Depots.Count}: one entry for each crew."
            );
        }

        var result =
            request.Method == "paper"
                ? ConnectSolver.SolveAsPaper(instance, request.Options)
                : ConnectSolver.Solve(instance, request.Options);
        return new Solved(result, () => Describe(instance, result), () => Draw(instance, result));
    }

    private static IEnumerable<string> Describe(ConnectInstance instance, RoutedResult result)
    {
        if (result.Status == SolveStatus.Infeasible)
        {
            yield return "The graph would stay in pieces even with every edge cleared. Look for nodes that no edge names.";
        }

        foreach (var (crew, route) in result.Routes.Index())
        {
            yield return "";
            yield return $"Crew {crew + 1}, from node {instance.Depots[crew]}{(route.Steps.Count == 0 ? ", is not needed" : "")}";
            var freeAt = 0L;
            foreach (var step in route.Steps)
            {
                if (step.Start > freeAt)
                {
                    yield return $"  {freeAt,9} to {step.Start,9}  waits at node {step.From} for edge {step.Edge}";
                }

                if (step.Work)
                {
                    yield return $"  {step.Start,9} to {step.End,9}  clears edge {step.Edge} from node {step.From} to {step.To}";
                }

                freeAt = step.End.GetValueOrDefault();
            }

            foreach (var line in RouteText.Walk(route))
            {
                yield return line;
            }
        }

        if (result.Objective > 0)
        {
            yield return "";
            yield return RouteText.Key;
        }
    }

    private static Sketch Draw(ConnectInstance instance, RoutedResult result) =>
        new(
            [.. instance.Edges.Select(edge => new SketchEdge(edge.From, edge.To, edge.Time, edge.Clearing is not null))],
            [.. result.Routes.Select((route, crew) => new SketchRoute($"crew {crew + 1}", route, Numbered: true))],
            [.. instance.Depots.Select((depot, crew) => new SketchMark(depot, $"crew {crew + 1}"))],
            "blocked"
        );
}
