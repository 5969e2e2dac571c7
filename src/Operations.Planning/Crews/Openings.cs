using Operations.Planning.Scenes;
using static Operations.Roads.Graphs.TravelTimes;

namespace Operations.Planning.Crews;

/// <summary>When each planned blockage opens, and so when areas join. Times of joining are exact when openings are added in time order.</summary>
internal sealed class Openings
{
    private readonly Scene _scene;
    private readonly int[] _openAt;
    private readonly bool[] _links;
    private readonly int[] _nextCrossing;
    private readonly AreaState[] _areas;

    public Openings(Scene scene)
    {
        _scene = scene;
        _openAt = new int[scene.Blockages.Length];
        _links = new bool[scene.Blockages.Length];
        _nextCrossing = new int[scene.Crossings.Length];
        _areas = [.. Enumerable.Range(0, scene.Areas.Count).Select(Untouched)];
        Array.Fill(_openAt, Never);
    }

    /// <summary>In the order in which they were added.</summary>
    public List<int> Blockages { get; } = [];

    public int Joins { get; private set; }

    public int LastJoin { get; private set; }

    public int this[int blockage] => _openAt[blockage];

    /// <summary>Whether it is on the first way by which some area is linked to a depot, or would be once its own areas are.</summary>
    public bool IsLink(int blockage) => _links[blockage];

    /// <summary>The first opened crossing that starts in the area, or -1.</summary>
    public int FirstCrossing(int area) => _areas[area].FirstCrossing;

    public int NextCrossing(int crossing) => _nextCrossing[crossing];

    public void Reset()
    {
        foreach (var index in Blockages)
        {
            var blockage = _scene.Blockages[index];
            (_openAt[index], _links[index]) = (Never, false);
            _areas[blockage.From.Area] = Untouched(blockage.From.Area);
            _areas[blockage.To.Area] = Untouched(blockage.To.Area);
        }

        Blockages.Clear();
        Joins = LastJoin = 0;
    }

    public void CopyFrom(Openings other)
    {
        Reset();
        foreach (var blockage in other.Blockages)
        {
            Open(blockage, other[blockage]);
        }
    }

    public void Open(int blockage, int seconds)
    {
        _openAt[blockage] = seconds;
        Blockages.Add(blockage);
        for (var crossing = 2 * blockage; crossing <= (2 * blockage) + 1; crossing++)
        {
            ref var first = ref _areas[_scene.Crossings[crossing].Entry.Area].FirstCrossing;
            (_nextCrossing[crossing], first) = (first, crossing);
        }

        var (small, large) = (RootOf(_scene.Blockages[blockage].From.Area), RootOf(_scene.Blockages[blockage].To.Area));
        if (small == large)
        {
            return;
        }

        if (_areas[small].Size > _areas[large].Size)
        {
            (small, large) = (large, small);
        }

        ref var child = ref _areas[small];
        ref var root = ref _areas[large];
        _links[blockage] = child.LinkedAt == Never || root.LinkedAt == Never;
        if (child.LinkedAt == Never != (root.LinkedAt == Never))
        {
            (child.LinkedAt == Never ? ref child : ref root).LinkedAt = seconds;
        }

        (child.Parent, child.JoinedAt) = (large, seconds);
        root.Size += child.Size;
        Joins++;
        LastJoin = Math.Max(LastJoin, seconds);
    }

    /// <summary>Moves an opening without touching the times of joining, which are estimates until the routes are timed again.</summary>
    public void Delay(int blockage, int seconds) => _openAt[blockage] = Math.Min(Seconds.Horizon, _openAt[blockage] + seconds);

    public int RootOf(int area)
    {
        while (_areas[area].Parent >= 0)
        {
            area = _areas[area].Parent;
        }

        return area;
    }

    public int JoinedAt(int first, int second)
    {
        var seconds = 0;
        while (first != second)
        {
            if (_areas[first].Size > _areas[second].Size)
            {
                (first, second) = (second, first);
            }

            if (_areas[first].Parent < 0)
            {
                return Never;
            }

            (seconds, first) = (Math.Max(seconds, _areas[first].JoinedAt), _areas[first].Parent);
        }

        return seconds;
    }

    /// <summary>When the area is first joined to any depot.</summary>
    public int LinkedAt(int area)
    {
        while (_areas[area].LinkedAt == Never && _areas[area].Parent >= 0)
        {
            area = _areas[area].Parent;
        }

        return _areas[area].LinkedAt;
    }

    private AreaState Untouched(int area) =>
        new()
        {
            Parent = -1,
            Size = 1,
            FirstCrossing = -1,
            LinkedAt = _scene.HasDepot[area] ? 0 : Never,
        };

    // Union-find without path compression, so that the tree keeps the history of the joins.
    private struct AreaState
    {
        public int Parent;
        public int Size;
        public int JoinedAt;
        public int LinkedAt;
        public int FirstCrossing;
    }
}
