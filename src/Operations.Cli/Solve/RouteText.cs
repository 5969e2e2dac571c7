using System.Text;
using Operations.Solvers.Search;

namespace Operations.Cli.Solve;

internal static class RouteText
{
    public const string Key = "Nodes in the order driven; = marks the pass that works an edge.";

    private const int Width = 100;

    /// <summary>The nodes of a route as indented lines, such as "1-4=7=2-1".</summary>
    public static IEnumerable<string> Walk(Route route)
    {
        var line = new StringBuilder();
        foreach (var step in route.Steps)
        {
            if (line.Length == 0)
            {
                line.Append("  ").Append(step.From);
            }

            line.Append(step.Work ? '=' : '-').Append(step.To);
            if (line.Length >= Width)
            {
                yield return line.ToString();
                line.Clear();
            }
        }

        if (line.Length > 0)
        {
            yield return line.ToString();
        }
    }
}
