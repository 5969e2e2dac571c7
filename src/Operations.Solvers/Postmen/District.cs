using Operations.Solvers.Postmen.Graphs;
using Operations.Solvers.Postmen.Tours;
using Operations.Solvers.Search;

namespace Operations.Solvers.Postmen;

/// <summary>An instance as the search and the bounds use it: a graph, and a service for each required edge.</summary>
internal sealed class District
{
    private readonly PostmanInstance _instance;
    private readonly PathSearch _outward;
    private readonly PathSearch _homeward;

    public District(PostmanInstance instance)
    {
        InstanceLimits.Check(instance);
        (_instance, Depot) = (instance, instance.Depot);

        // A loop has no direction to choose.
        Graph = new ArcGraph(
            instance.Nodes + 1,
            [
                .. instance.Edges.Select(edge => new WindyEdge(
                    edge.From,
                    edge.To,
                    edge.Cost,
                    edge.From == edge.To ? edge.Cost : edge.BackCost
                )),
            ]
        );
        EdgeOf = [.. Enumerable.Range(0, instance.Edges.Count).Where(index => instance.Edges[index].Required)];
        Services = Array.ConvertAll(EdgeOf, index =>
        {
            var (from, to, cost, backCost) = Graph.Edges[index];
            return new Service(from, to, cost, backCost, instance.Edges[index].Demand);
        });
        ServiceOf = [.. Enumerable.Repeat(-1, instance.Edges.Count)];
        foreach (var (service, edge) in EdgeOf.Index())
        {
            ServiceOf[edge] = service;
        }

        (_outward, _homeward) = (new PathSearch(Graph), new PathSearch(Graph));
        (FromDepot, ToDepot) = (_outward.AllDistances(Depot), _homeward.AllDistances(Depot, backward: true));
    }

    public ArcGraph Graph { get; }

    public int Depot { get; }

    public Service[] Services { get; }

    /// <summary>By service.</summary>
    public int[] EdgeOf { get; }

    /// <summary>By edge; -1 where it is not required.</summary>
    public int[] ServiceOf { get; }

    public int[] FromDepot { get; }

    public int[] ToDepot { get; }

    /// <summary>The same graph with only these services required, and no demands.</summary>
    public District With(HashSet<int> services) =>
        new(
            _instance with
            {
                Edges =
                [
                    .. _instance.Edges.Select((edge, index) => edge with { Required = services.Contains(ServiceOf[index]), Demand = 0 }),
                ],
            }
        );

    public bool Reaches(int node) => FromDepot[node] < PathSearch.Unreached;

    /// <summary>The edges with one end inside.</summary>
    public List<int> BorderOf(bool[] inside)
    {
        var (edges, border) = (Graph.Edges, new List<int>());
        for (var edge = 0; edge < edges.Length; edge++)
        {
            if (inside[edges[edge].From] != inside[edges[edge].To])
            {
                border.Add(edge);
            }
        }

        return border;
    }

    /// <summary>The shortest tour that does this one service.</summary>
    public int RoundTrip(Service service) =>
        Math.Min(
            FromDepot[service.From] + service.Cost + ToDepot[service.To],
            FromDepot[service.To] + service.BackCost + ToDepot[service.From]
        );

    /// <summary>Every edge that a tour drives, along shortest paths.</summary>
    public Route RouteOf(Tour tour, PathSearch search)
    {
        List<RouteStep> steps = [];
        var node = Depot;
        foreach (var visit in tour.Visits)
        {
            DriveTo(Services[visit.Service].StartOf(visit.Reversed));
            Pass(EdgeOf[visit.Service], work: true);
        }

        DriveTo(Depot);
        return new Route(steps);

        void DriveTo(int target)
        {
            var path =
                node == Depot ? _outward.PathOf(target)
                : target == Depot ? _homeward.PathOf(node)
                : search.TryReach(node, target, int.MaxValue) ? search.PathOf(target)
                : throw new InvalidOperationException($"No way leads from node {node} to node {target}.");
            path.ForEach(edge => Pass(edge, work: false));
        }

        void Pass(int edge, bool work)
        {
            steps.Add(new RouteStep(edge, node, Graph.OtherEnd(edge, node), work));
            node = steps[^1].To;
        }
    }

    public long CostOf(Route route) => route.Steps.Sum(step => (long)Graph.CostFrom(step.Edge, step.From));
}
