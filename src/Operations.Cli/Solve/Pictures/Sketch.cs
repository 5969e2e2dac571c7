using Operations.Solvers.Search;

namespace Operations.Cli.Solve.Pictures;

/// <summary>What a picture shows. Nodes are numbered as in the file; only those that an edge or a mark names are drawn.</summary>
/// <param name="Edges">In file order, as the steps of the routes index them.</param>
/// <param name="Routes">Each in a colour of its own.</param>
/// <param name="Marks">Depots and other nodes worth naming.</param>
/// <param name="FlagMeaning">What a flagged edge is, for the key: "blocked", "required".</param>
internal sealed record Sketch(
    IReadOnlyList<SketchEdge> Edges,
    IReadOnlyList<SketchRoute> Routes,
    IReadOnlyList<SketchMark> Marks,
    string FlagMeaning
);

internal readonly record struct SketchEdge(int From, int To, long Length, bool Flagged);

/// <summary>With <paramref name="Numbered"/>, the working steps are labelled 1, 2, 3 in their order.</summary>
internal sealed record SketchRoute(string Label, Route Route, bool Numbered = false);

internal readonly record struct SketchMark(int Node, string Label, bool Filled = true);
