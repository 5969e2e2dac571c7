using Operations.Cli.Solve.Pictures;
using Operations.Solvers.Search;

namespace Operations.Cli.Solve;

/// <summary>A problem of <c>ops solve</c>. Every implementation in this assembly is offered.</summary>
internal interface ISolveProblem
{
    string Name { get; }

    /// <summary>One line for <c>--help</c>.</summary>
    string Summary { get; }

    /// <summary>What the objective measures, to stand before its value: "Longest tour".</summary>
    string ObjectiveName { get; }

    /// <summary>The values of <c>--method</c>; the first is the default.</summary>
    IReadOnlyList<string> Methods { get; }

    /// <summary>Reads the instance and solves it. A BadInputException is shown after the file's name.</summary>
    Solved Solve(SolveRequest request);
}

/// <summary>The decoded text of the file, and the flags. The budget is already running.</summary>
internal sealed record SolveRequest(string Text, string Method, int? Vehicles, SolveOptions Options);

/// <summary>The result is printed by <c>--json</c> with all its public properties.</summary>
/// <param name="Result">The solver's answer.</param>
/// <param name="Describe">The plan as lines for a reader; <see cref="RouteText"/> helps.</param>
/// <param name="Sketch">What <c>--picture</c> draws.</param>
internal sealed record Solved(SolveResult Result, Func<IEnumerable<string>> Describe, Func<Sketch> Sketch);
