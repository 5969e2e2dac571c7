namespace Operations.Solvers.Postmen.Cuts;

/// <summary>A column for each arc, which together describe one tour or the sum of several.</summary>
internal sealed class TourColumns
{
    private readonly District _district;
    private readonly List<(int Column, bool Serves)>[] _byEdge;

    /// <param name="program">Gets the columns, and rows that leave each node as often as they enter it if directed.</param>
    /// <param name="district">The graph.</param>
    /// <param name="arcs">One for each column.</param>
    /// <param name="weight">What a unit of the tour's cost adds to the objective.</param>
    /// <param name="directed">False where one arc stands for both directions.</param>
    public TourColumns(LinearProgram program, District district, IReadOnlyList<Arc> arcs, double weight, bool directed = true)
    {
        _district = district;
        Columns = [.. arcs.Select(arc => (program.AddColumn(weight * arc.Cost, arc.Serves ? 1 : double.PositiveInfinity), arc))];
        _byEdge = Array.ConvertAll(district.Graph.Edges, _ => new List<(int, bool)>());
        Array.ForEach(Columns, entry => _byEdge[entry.Arc.Edge].Add((entry.Column, entry.Arc.Serves)));
        var ends = Columns
            .Where(entry => directed && entry.Arc.From != entry.Arc.To)
            .SelectMany(entry =>
                new[] { (Node: entry.Arc.From, Term: (entry.Column, 1.0)), (Node: entry.Arc.To, Term: (entry.Column, -1.0)) }
            );
        foreach (var node in ends.Where(end => end.Node != district.Depot).GroupBy(end => end.Node, end => end.Term))
        {
            program.AddRow(node, 0, 0);
        }
    }

    public (int Column, Arc Arc)[] Columns { get; }

    public IEnumerable<(int Column, double Factor)> Serving(int edge) =>
        _byEdge[edge].Where(entry => entry.Serves).Select(entry => (entry.Column, 1.0));

    /// <summary>Adds a term for each pass over the border: 1 for a drive, and the given factor for a service.</summary>
    public void AddBorder(List<(int Column, double Factor)> terms, List<int> border, Func<int, double> servingFactor)
    {
        foreach (var edge in border)
        {
            foreach (var (column, serves) in _byEdge[edge])
            {
                if ((serves ? servingFactor(edge) : 1) is var factor and not 0)
                {
                    terms.Add((column, factor));
                }
            }
        }
    }

    public static EdgeUse UseOf(ReadOnlySpan<TourColumns> tours, double[] values)
    {
        var edgeCount = tours[0]._district.Graph.Edges.Length;
        var use = new EdgeUse(new double[edgeCount], new double[edgeCount]);
        foreach (var tour in tours)
        {
            foreach (var (column, arc) in tour.Columns)
            {
                (arc.Serves ? use.Served : use.Driven)[arc.Edge] += values[column];
            }
        }

        return use;
    }

    public static Cut RowOf(BorderCut cut, ReadOnlySpan<TourColumns> tours)
    {
        var (terms, border) = (new List<(int, double)>(), tours[0]._district.BorderOf(cut.Inside));
        foreach (var tour in tours)
        {
            tour.AddBorder(terms, border, _ => 0);
        }

        return new Cut([.. terms], cut.Drives);
    }
}
