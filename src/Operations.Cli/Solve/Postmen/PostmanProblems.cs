using Operations.Roads;
using Operations.Solvers.Haul;
using Operations.Solvers.Survey;

namespace Operations.Cli.Solve.Postmen;

internal sealed class SurveyProblem : ISolveProblem
{
    public string Name => "survey";

    public string Summary => "Balanced tours that drive every required edge (min-max windy rural postman).";

    public string ObjectiveName => "Longest tour";

    public IReadOnlyList<string> Methods => ["anneal"];

    public Solved Solve(SolveRequest request)
    {
        var instance = PostmanReader.Read(request.Text);
        instance = instance with { Vehicles = request.Vehicles ?? instance.Vehicles, Capacity = null };
        return PostmanText.Present("Tour", instance, SurveySolver.Solve(instance, request.Options));
    }
}

internal sealed class HaulProblem : ISolveProblem
{
    public string Name => "haul";

    public string Summary => "The cheapest trips within capacity that serve every required edge (capacitated arc routing).";

    public string ObjectiveName => "Total cost";

    public IReadOnlyList<string> Methods => ["anneal"];

    public Solved Solve(SolveRequest request)
    {
        if (request.Vehicles is not null)
        {
            throw new BadInputException("A haul makes as many trips as it needs. Leave out --vehicles.");
        }

        var instance = PostmanReader.Read(request.Text);
        return PostmanText.Present("Trip", instance, HaulSolver.Solve(instance, request.Options));
    }
}
