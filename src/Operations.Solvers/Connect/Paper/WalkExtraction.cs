namespace Operations.Solvers.Connect.Paper;

internal static class WalkExtraction
{
    /// <summary>
    /// Orders a crew's arcs as one walk: a path from the depot with every loop spliced in. Loops that it never touches are
    /// dropped.
    /// </summary>
    public static int[] Order(ClearanceGraph graph, int depot, int[] arcs)
    {
        var unused = arcs.Where(arc => graph.Tail[arc] != graph.Head(arc))
            .GroupBy(arc => graph.Tail[arc])
            .ToDictionary(leaving => leaving.Key, leaving => new Queue<int>(leaving));
        var (open, walk) = (new Stack<int>(), new Stack<int>());
        for (var node = depot; ;)
        {
            if (unused.TryGetValue(node, out var leaving) && leaving.TryDequeue(out var arc))
            {
                open.Push(arc);
                node = graph.Head(arc);
            }
            else if (open.TryPop(out arc))
            {
                walk.Push(arc);
                node = graph.Tail[arc];
            }
            else
            {
                return [.. walk];
            }
        }
    }
}
