using System.Text.Json;
using System.Text.Json.Serialization;
using Operations.Solvers.Search;
using static System.FormattableString;

namespace Operations.Cli.Solve;

internal static class ResultText
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter<SolveStatus>(JsonNamingPolicy.CamelCase) },
    };

    public static string AsJson(SolveResult result) =>
        JsonSerializer.Serialize(result with { Seconds = Math.Round(result.Seconds, 4) }, result.GetType(), Json);

    public static string ForReader(string objectiveName, Solved solved) =>
        string.Join(
            Environment.NewLine,
            solved.Describe().Prepend(Invariant($"{Headline(objectiveName, solved.Result)} ({solved.Result.Seconds:F2} s)"))
        );

    public static string Headline(string objectiveName, SolveResult result) =>
        result switch
        {
            { Status: SolveStatus.Infeasible } => "Proved infeasible: no plan exists",
            { Objective: null } => $"No plan found and none ruled out; lower bound {result.LowerBound}. Allow more time",
            { Status: SolveStatus.Optimal } => $"{objectiveName}: {result.Objective}, proved optimal",
            { Objective: { } best } => $"{objectiveName}: {best}; lower bound {result.LowerBound}, gap {Gap(best, result.LowerBound)}",
        };

    public static string Gap(long objective, long lowerBound) =>
        Invariant($"{100.0 * (objective - lowerBound) / Math.Max(1, objective):F1}%");
}
