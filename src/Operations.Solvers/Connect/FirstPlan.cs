namespace Operations.Solvers.Connect;

/// <summary>Shares out the lightest spanning tree: whichever crew is free first takes the nearest edge of it that is left.</summary>
internal static class FirstPlan
{
    /// <summary>Null when cancelled.</summary>
    public static Timetable? Build(ClearanceGraph graph, CancellationToken cancellation)
    {
        var timetable = new Timetable(graph);
        var left = new bool[graph.Edges];
        Array.ForEach(graph.LightestTree, edge => left[edge] = true);
        while (timetable.Jobs.Count < graph.LightestTree.Length)
        {
            if (cancellation.IsCancellationRequested)
            {
                return null;
            }

            var crew = 0;
            for (var other = 1; other < graph.Crews; other++)
            {
                crew = timetable.FreeAt(other) < timetable.FreeAt(crew) ? other : crew;
            }

            var arc = Nearest(graph, timetable.PathsOf(crew), left);
            left[arc >> 1] = false;
            timetable.Clear(new ClearingJob(crew, arc));
        }

        return timetable;
    }

    private static int Nearest(ClearanceGraph graph, TimedPaths paths, bool[] left)
    {
        while (paths.TryVisit(ClearanceGraph.Never, out var node))
        {
            foreach (var arc in graph.ArcsFrom[node])
            {
                if (left[arc >> 1])
                {
                    return arc;
                }
            }
        }

        throw new InvalidOperationException("An edge of an unfinished spanning tree borders on what any crew can reach.");
    }
}
