using System.Text.Json.Serialization;

namespace Operations.Solvers.Search;

/// <summary><see cref="Optimal"/> and <see cref="Infeasible"/> are claims of proof.</summary>
public enum SolveStatus
{
    Unknown,
    Feasible,
    Optimal,
    Infeasible,
}

/// <summary>What every solver answers; each problem adds its plan.</summary>
public abstract record SolveResult
{
    public required SolveStatus Status { get; init; }

    /// <summary>Null when there is no plan.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public long? Objective { get; init; }

    public long LowerBound { get; init; }

    public double Seconds { get; init; }
}

/// <summary>The answer to a problem whose plan is a route for each vehicle.</summary>
public sealed record RoutedResult(IReadOnlyList<Route> Routes) : SolveResult;

public sealed record Route(IReadOnlyList<RouteStep> Steps);

/// <summary>One pass over an edge. <paramref name="Work"/> marks the pass that clears or serves it.</summary>
public readonly record struct RouteStep(int Edge, int From, int To, bool Work, long? Start = null, long? End = null);
