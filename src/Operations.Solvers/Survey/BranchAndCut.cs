using Operations.Solvers.Postmen;
using Operations.Solvers.Postmen.Cuts;
using Operations.Solvers.Postmen.Tours;
using Operations.Solvers.Search;

namespace Operations.Solvers.Survey;

/// <summary>Searches depth first for a plan that beats the incumbent, or proves that there is none.</summary>
internal sealed class BranchAndCut(District district, FleetRelaxation relaxation, Incumbent best, ProofTools tools)
{
    private const double Whole = 1e-5;

    // A node branches after so many rounds of cuts that each close less than that share of its gap.
    private static readonly (int Rounds, double Share) RootStall = (10, 0.01);
    private static readonly (int Rounds, double Share) NodeStall = (2, 0.1);

    private readonly LinearProgram _program = relaxation.Program;

    public void Run(Budget budget)
    {
        var root = new Assignment(new ShortTours(district), district.Services.Length, relaxation.Tours.Length);
        root = root.Split(Enumerable.Range(0, district.Services.Length).MaxBy(service => root.DetourOf(service, 0)), vehicle: 0).Given;
        var open = new Stack<(Assignment Node, long Bound)>([(root, best.LowerBound)]);
        while (!best.IsProved && open.TryPop(out var top))
        {
            var (node, bound) = top;
            if (bound >= best.Objective || !node.TryNarrow(tools.HasFlag(ProofTools.MaxLength) ? best.Objective - 1 : long.MaxValue))
            {
                continue;
            }

            var solved = TryBound(node, node == root ? RootStall : NodeStall, ref bound, budget);
            var children = solved && bound < best.Objective && tools.HasFlag(ProofTools.Branching) ? Branch(node) : [];
            Array.ForEach(children, child => open.Push((child, bound)));

            // A whole solution has become the incumbent by now, so a node that is still open here could not be finished.
            if (children.Length == 0 && bound < best.Objective)
            {
                open.Push((node, bound));
                break;
            }
        }

        best.RaiseBound(open.Select(entry => entry.Bound).DefaultIfEmpty(long.MaxValue).Min());
    }

    /// <summary>Cuts until the node is ruled out, or the bound stalls. False when the program could not be solved.</summary>
    private bool TryBound(Assignment node, (int Rounds, double Share) stall, ref long bound, Budget budget)
    {
        Impose(node);
        var (stalled, last) = (0, double.MinValue);
        while (_program.TrySolve(budget))
        {
            stalled = _program.Objective - last < stall.Share * (best.Objective - 1 - _program.Objective) + Whole ? stalled + 1 : 0;
            (last, bound) = (_program.Objective, Math.Max(bound, _program.Bound));
            if (bound >= best.Objective || (stalled >= stall.Rounds && SharedService(node) is not null) || !relaxation.TryCut())
            {
                return true;
            }
        }

        return false;
    }

    private void Impose(Assignment node)
    {
        var limits = node.Limits.ToLookup(limit => limit.Column);
        foreach (var (vehicle, tour) in relaxation.Tours.Index())
        {
            foreach (var (column, arc) in tour.Columns)
            {
                var (least, most) = (
                    0.0,
                    arc.Serves ? (node.Allowed[district.ServiceOf[arc.Edge]] >> vehicle) & 1 : double.PositiveInfinity
                );
                foreach (var limit in limits[column])
                {
                    (least, most) = (Math.Max(least, limit.Least), Math.Min(most, limit.Most));
                }

                // Where a branch and a bar disagree the node holds no plan, and keeping to the branch loses none.
                _program.SetBounds(column, least, Math.Max(least, most));
            }
        }
    }

    /// <summary>The service that vehicles share most evenly and would go farthest out of their way for, and who does most of it.</summary>
    private (int Service, int Vehicle)? SharedService(Assignment node)
    {
        var uses = Array.ConvertAll(relaxation.Tours, tour => TourColumns.UseOf([tour], _program.Values));
        var shared =
            from service in Enumerable.Range(0, district.Services.Length)
            let allowed = Enumerable.Range(0, uses.Length).Where(vehicle => ((node.Allowed[service] >> vehicle) & 1) == 1).ToList()
            let vehicle = allowed.MaxBy(vehicle => uses[vehicle].Served[district.EdgeOf[service]])
            let doubt = Math.Min(0.5, 1 - uses[vehicle].Served[district.EdgeOf[service]])
            where doubt > Whole && allowed.Count > 1
            orderby doubt * (1 + allowed.Average(other => node.DetourOf(service, other))) descending
            select ((int, int)?)(service, vehicle);
        return shared.FirstOrDefault();
    }

    /// <summary>The last child is searched first. A whole solution has none, and is offered as a plan.</summary>
    private Assignment[] Branch(Assignment node)
    {
        if (SharedService(node) is var (service, vehicle))
        {
            var (given, withheld) = node.Split(service, vehicle);
            return [withheld, given];
        }

        var fractional =
            from tour in relaxation.Tours.Index()
            from entry in tour.Item.Columns
            let value = _program.Values[entry.Column]
            let doubt = Math.Abs(value - Math.Round(value))
            where doubt > Whole
            orderby doubt * (entry.Arc.Cost + 1) descending
            select new[]
            {
                node.Limited(tour.Index, entry.Column, 0, Math.Floor(value)),
                node.Limited(tour.Index, entry.Column, Math.Ceiling(value), double.PositiveInfinity),
            };
        if (fractional.FirstOrDefault() is { } children)
        {
            return children;
        }

        if (relaxation.ToTours() is var tours && tours.Sum(tour => tour.Visits.Length) == district.Services.Length)
        {
            best.Offer(tours);
        }

        return [];
    }
}
