using Operations.Roads.Graphs;

namespace Operations.Solvers.Connect.Paper;

internal static class TimingRepair
{
    /// <summary>
    /// The paper's feasibility algorithm. The walks are played in order of time: the first crew to reach a blocked edge clears it, from
    /// whichever end and whoever the model chose, and later crews wait. Crews stop once the graph is connected.
    /// </summary>
    public static Timetable Repair(ClearanceGraph graph, int[][] walks)
    {
        var timetable = new Timetable(graph);
        var joined = new DisjointSets(graph.Components);
        var left = Array.ConvertAll(walks, walk => new Queue<int>(walk));
        while (joined.SetCount > 1)
        {
            var crew = Enumerable.Range(0, graph.Crews).Where(crew => left[crew].Count > 0).MinBy(timetable.FreeAt);
            var arc = left[crew].Dequeue();
            timetable.Pass(crew, arc);
            graph.Join(joined, arc >> 1);
        }

        return timetable;
    }
}
