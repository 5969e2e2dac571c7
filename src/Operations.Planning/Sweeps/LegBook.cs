using Operations.Roads;
using Operations.Roads.Graphs;
using Operations.Solvers.Postmen.Graphs;

namespace Operations.Planning.Sweeps;

/// <summary>A way between two nodes, and its seconds at the map's pace.</summary>
internal sealed record Leg(RoadId[] Roads, int Seconds)
{
    public static Leg None { get; } = new([], 0);
}

/// <summary>Remembers the ways between surveyed roads, of which a repair changes few. For one thread at a time.</summary>
internal sealed class LegBook(ArcGraph graph)
{
    private const int MostSettledNearby = 300;
    private const int LongestTrustedLeg = 20;

    private readonly Dictionary<(int From, int To), Leg> _legs = [];
    private ArcGraph _graph = graph;

    public PathSearch Search { get; private set; } = new(graph);

    /// <summary>Forgets the legs over roads now shut, and the long ones if a road has opened.</summary>
    public void MoveTo(ArcGraph now)
    {
        if (now == _graph)
        {
            return;
        }

        var opened = Enumerable.Range(0, now.Shut.Length).Any(road => _graph.Shut[road] && !now.Shut[road]);
        foreach (var (ends, leg) in _legs)
        {
            if ((opened && leg.Roads.Length > LongestTrustedLeg) || Array.Exists(leg.Roads, road => now.Shut[road.Index]))
            {
                _legs.Remove(ends);
            }
        }

        (_graph, Search) = (now, new PathSearch(now));
    }

    /// <summary>There must be a way. <paramref name="farWays"/>, where this thread may use it, finds a long one faster.</summary>
    public Leg Between(int from, int to, TravelTimes? farWays = null)
    {
        if (_legs.TryGetValue((from, to), out var known))
        {
            return known;
        }

        if (_legs.Count > 2 * _graph.Edges.Length)
        {
            _legs.Clear();
        }

        if (Search.TryReach(from, to, farWays is null ? int.MaxValue : MostSettledNearby))
        {
            return _legs[(from, to)] = new Leg([.. Search.PathOf(to).Select(road => new RoadId(road))], Search.DistanceOf(to));
        }

        List<RoadId> roads = [];
        return farWays?.AppendPath(new NodeId(from), new NodeId(to), roads) == true
            ? _legs[(from, to)] = new Leg([.. roads], farWays.Seconds(new NodeId(from), new NodeId(to)))
            : throw new InvalidOperationException($"No open road leads from node {from} to node {to}.");
    }
}
