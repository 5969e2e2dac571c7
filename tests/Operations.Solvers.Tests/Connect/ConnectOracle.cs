using Operations.Roads.Graphs;
using Operations.Solvers.Connect;
using Operations.Solvers.Search;

namespace Operations.Solvers.Tests.Connect;

/// <summary>Brute force and a check of routes, sharing no code with the solvers.</summary>
internal static class ConnectOracle
{
    private const long Never = long.MaxValue / 4;

    /// <summary>Tries every order of every choice of edge, direction and crew.</summary>
    public static long Optimum(ConnectInstance instance)
    {
        var opensAt = instance.Edges.Select(edge => edge.Clearing is null ? 0 : Never).ToArray();
        var crews = instance.Depots.Select(depot => (Node: depot, FreeAt: 0L)).ToArray();
        var best = Never;
        Extend(0, 0);
        return best;

        void Extend(long lastStart, long makespan)
        {
            if (IsConnected(instance, opensAt))
            {
                best = makespan;
                return;
            }

            for (var crew = 0; crew < crews.Length; crew++)
            {
                var before = crews[crew];
                var arrivals = Arrivals(instance, before.Node, before.FreeAt, opensAt);
                foreach (var (index, edge) in instance.Edges.Index().Where(entry => opensAt[entry.Index] == Never))
                {
                    foreach (var (from, to) in new[] { (edge.From, edge.To), (edge.To, edge.From) })
                    {
                        var end = arrivals[from] + edge.Time + edge.Clearing!.Value;
                        if (arrivals[from] >= lastStart && Math.Max(makespan, end) < best)
                        {
                            (opensAt[index], crews[crew]) = (end, (to, end));
                            Extend(arrivals[from], Math.Max(makespan, end));
                            (opensAt[index], crews[crew]) = (Never, before);
                        }
                    }
                }
            }
        }
    }

    public static void AssertValid(ConnectInstance instance, RoutedResult result)
    {
        var opensAt = instance.Edges.Select(edge => edge.Clearing is null ? 0 : Never).ToArray();
        foreach (var step in result.Routes.SelectMany(route => route.Steps).Where(step => step.Work))
        {
            Assert.Equal(Never, opensAt[step.Edge]);
            opensAt[step.Edge] = step.End!.Value;
        }

        Assert.Equal(instance.Depots.Count, result.Routes.Count);
        foreach (var (depot, route) in instance.Depots.Zip(result.Routes))
        {
            var (node, time) = (depot, 0L);
            foreach (var step in route.Steps)
            {
                var edge = instance.Edges[step.Edge];
                Assert.Equal(node, step.From);
                Assert.Contains((step.From, step.To), new[] { (edge.From, edge.To), (edge.To, edge.From) });
                Assert.True(
                    step.Start >= time && (step.Work || step.Start >= opensAt[step.Edge]),
                    $"Edge {step.Edge} is entered too early."
                );
                Assert.Equal(edge.Time + (step.Work ? edge.Clearing : 0), step.End - step.Start);
                (node, time) = (step.To, step.End!.Value);
            }
        }

        Assert.True(IsConnected(instance, opensAt));
        Assert.Equal(result.Routes.SelectMany(route => route.Steps).Max(step => step.End) ?? 0, result.Objective);
    }

    private static bool IsConnected(ConnectInstance instance, long[] opensAt)
    {
        var sets = new DisjointSets(instance.Nodes);
        foreach (var edge in instance.Edges.Where((_, index) => opensAt[index] < Never))
        {
            sets.Join(edge.From, edge.To);
        }

        return sets.SetCount == 1;
    }

    private static long[] Arrivals(ConnectInstance instance, int node, long time, long[] opensAt)
    {
        var arrivals = Enumerable.Repeat(Never, instance.Nodes).ToArray();
        arrivals[node] = time;
        for (var round = 1; round < instance.Nodes; round++)
        {
            for (var index = 0; index < opensAt.Length; index++)
            {
                var (from, to, crossing, _) = instance.Edges[index];
                arrivals[to] = Math.Min(arrivals[to], Math.Max(arrivals[from], opensAt[index]) + crossing);
                arrivals[from] = Math.Min(arrivals[from], Math.Max(arrivals[to], opensAt[index]) + crossing);
            }
        }

        return arrivals;
    }
}
