using Operations.Solvers.Postmen.Graphs;

namespace Operations.Solvers.Postmen.Cuts;

/// <summary>A pass over an edge from one end, which serves it or only drives it.</summary>
internal readonly record struct Arc(int Edge, int From, int To, int Cost, bool Serves)
{
    /// <summary>Every pass that a best plan may need: no tour drives an edge where another way is shorter.</summary>
    public static List<Arc> AllOf(District district)
    {
        var (search, arcs) = (new PathSearch(district.Graph), new List<Arc>());
        foreach (var (index, edge) in district.Graph.Edges.Index().Where(edge => district.Reaches(edge.Item.From)))
        {
            Arc[] both =
            [
                new(index, edge.From, edge.To, edge.Cost, Serves: false),
                new(index, edge.To, edge.From, edge.BackCost, Serves: false),
            ];
            arcs.AddRange(both.Where(arc => arc.From != arc.To && search.Distance(arc.From, arc.To) == arc.Cost));
            arcs.AddRange(district.ServiceOf[index] < 0 ? [] : both.Select(arc => arc with { Serves = true }));
        }

        return arcs;
    }
}
