using Operations.Solvers.Search;

namespace Operations.Solvers.Relief.Exact;

/// <summary>Narrows an infeasible instance to the demands that conflict, by dropping whatever it stays infeasible without.</summary>
internal static class ConflictSearch
{
    private const long FirstWorkPerTest = 100_000;

    public static ReliefConflict Narrow(ReliefGraph graph, Budget budget)
    {
        var (meter, demands) = (new Meter(budget), graph.Instance.Demands);

        // Late demands are tried first: they are the least likely to matter, and without them every test is quicker.
        var undecided = Enumerable.Range(0, demands.Count).OrderByDescending(demand => demands[demand].Deadline).ToList();
        var needed = new List<int>();
        for (var (size, work) = (Math.Max(1, undecided.Count / 2), FirstWorkPerTest); undecided.Count > 0 && !meter.IsSpent;)
        {
            for (var start = 0; start < undecided.Count && !meter.IsSpent;)
            {
                var count = Math.Min(size, undecided.Count - start);
                var feasible = IsFeasible(graph, [.. needed, .. undecided[..start], .. undecided[(start + count)..]], meter, work);
                if (feasible == true && count == 1)
                {
                    needed.Add(undecided[start]);
                    undecided.RemoveAt(start);
                }
                else if (feasible == false)
                {
                    undecided.RemoveRange(start, count);
                }
                else
                {
                    start += count;
                }
            }

            (size, work) = size > 1 ? (size / 2, work) : (1, work * 4);
        }

        return new ReliefConflict([.. needed.Concat(undecided).Order()], undecided.Count == 0);
    }

    private static bool? IsFeasible(ReliefGraph graph, int[] demands, Meter meter, long work)
    {
        var balances = new Balances(graph, demands);
        meter.Spend(balances.Rows.Length + graph.Links);
        var search = new UrgentFirstSearch(balances);
        return search.RootBound(meter) > balances.Horizon ? false : search.Exists(balances.Horizon, meter, work);
    }
}
