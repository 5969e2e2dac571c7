using Operations.Solvers.Postmen.Graphs;

namespace Operations.Solvers.Postmen.Bounds;

/// <summary>What decides how many vehicles must enter a set of nodes that lacks the depot. Work is the cost of services.</summary>
internal readonly record struct Region(
    long Demand,
    long InnerWork,
    long BorderWork,
    int BorderCount,
    int ServiceCount,
    int LeastTravel,
    int LeastBorderTravel
)
{
    public static Region Of(District district, ReadOnlySpan<bool> inside)
    {
        var (demand, innerWork, borderWork, borderCount, count) = (0L, 0L, 0L, 0, 0);
        var (innerIn, innerOut, anyIn, anyOut) = (PathSearch.Unreached, PathSearch.Unreached, PathSearch.Unreached, PathSearch.Unreached);
        foreach (ref var service in district.Services.AsSpan())
        {
            if (!inside[service.From] && !inside[service.To])
            {
                continue;
            }

            var work = Math.Min(service.Cost, service.BackCost);
            var wayIn = Math.Min(district.FromDepot[service.From], district.FromDepot[service.To]);
            var wayOut = Math.Min(district.ToDepot[service.From], district.ToDepot[service.To]);
            (demand, count, anyIn, anyOut) = (demand + service.Demand, count + 1, Math.Min(anyIn, wayIn), Math.Min(anyOut, wayOut));
            if (inside[service.From] && inside[service.To])
            {
                (innerWork, innerIn, innerOut) = (innerWork + work, Math.Min(innerIn, wayIn), Math.Min(innerOut, wayOut));
            }
            else
            {
                (borderWork, borderCount) = (borderWork + work, borderCount + 1);
            }
        }

        return new Region(demand, innerWork, borderWork, borderCount, count, innerIn + innerOut, anyIn + anyOut);
    }
}
