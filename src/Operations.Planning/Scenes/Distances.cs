using Operations.Roads;
using Operations.Roads.Graphs;

namespace Operations.Planning.Scenes;

/// <summary>Seconds between points, remembered as they are asked for.</summary>
internal sealed class Distances(TravelTimes openRoads, TravelTimes clearedRoads, IReadOnlyList<NodeId> points)
{
    // Beyond this many points the rows would cost more memory than the lookups cost time.
    private const int MostPointsWithRows = 6000;

    private readonly NodeId[] _nodes = [.. points];

    // A row holds seconds + 1, so that a new one is all unknown.
    private readonly int[]?[] _openFrom = new int[points.Count][];
    private readonly int[]?[] _clearedTo = new int[points.Count][];

    public TravelTimes OpenRoads => openRoads;

    /// <summary>With every blockage open that a crew could open.</summary>
    public TravelTimes ClearedRoads => clearedRoads;

    public NodeId NodeOf(Spot spot) => _nodes[spot.Point];

    /// <summary>Over the roads that are open now.</summary>
    public int Open(Spot from, Spot to)
    {
        if (from.Area != to.Area)
        {
            return TravelTimes.Never;
        }

        var known = _openFrom[from.Point]?[to.Point] ?? 0;
        return known > 0 ? known - 1 : Remember(ref _openFrom[from.Point], to, openRoads.Seconds(NodeOf(from), NodeOf(to)));
    }

    /// <summary>What no plan can beat.</summary>
    public int Least(Spot from, Spot to)
    {
        var known = _clearedTo[to.Point]?[from.Point] ?? 0;
        return known > 0 ? known - 1 : Remember(ref _clearedTo[to.Point], from, clearedRoads.Seconds(NodeOf(from), NodeOf(to)));
    }

    private int Remember(ref int[]? row, Spot column, int seconds)
    {
        if (_nodes.Length <= MostPointsWithRows)
        {
            (row ??= new int[_nodes.Length])[column.Point] = seconds + 1;
        }

        return seconds;
    }
}
