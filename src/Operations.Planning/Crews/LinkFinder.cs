using Operations.Planning.Scenes;
using Operations.Roads.Graphs;
using Operations.Solvers.Search;
using static Operations.Roads.Graphs.TravelTimes;

namespace Operations.Planning.Crews;

/// <summary>Chooses which blockages link an area to others: Dijkstra's method over areas, on clearing times that noise varies.</summary>
internal sealed class LinkFinder(Scene scene, Rng rng)
{
    // Stands for the drive to a job, so that one longer job beats several short ones.
    private const int SecondsPerJob = 300;

    private readonly (int Query, int Cost, int CameBy)[] _labels = new (int, int, int)[scene.Areas.Count];
    private readonly MinHeap _queue = new();
    private int _query;

    /// <summary>0 for the true clearing times; at 1 each may count up to double.</summary>
    public double Noise { get; set; }

    /// <summary>Blockages that are not to be used.</summary>
    public HashSet<int> Avoided { get; } = [];

    /// <summary>
    /// The blockages still to open between one of <paramref name="starts"/> and an area for which <paramref name="goalCost"/> is
    /// not Never, that area's end first; null when there is no way.
    /// </summary>
    public List<int>? Find(Openings openings, ReadOnlySpan<int> starts, Func<int, int> goalCost, int belowRank = Never)
    {
        _query++;
        _queue.Clear();
        foreach (var start in starts)
        {
            _labels[start] = (_query, 0, -1);
            _queue.Push(0, start);
        }

        var (goal, best) = (-1, Never);
        while (_queue.TryPop(out var cost, out var area) && cost < best)
        {
            if (cost > _labels[area].Cost)
            {
                continue;
            }

            if (cost + goalCost(area) is var total && total < best)
            {
                (goal, best) = (area, total);
            }

            if (cost < best)
            {
                Expand(openings, area, cost, belowRank);
            }
        }

        return goal < 0 ? null : WayBack(openings, goal);
    }

    private void Expand(Openings openings, int area, int cost, int belowRank)
    {
        foreach (var index in scene.Reach.Borders[area])
        {
            var blockage = scene.Blockages[index];
            var planned = openings[index] < Never;
            if (!planned && (blockage.Rank >= belowRank || Avoided.Contains(index)))
            {
                continue;
            }

            var seconds = planned
                ? 0
                : (blockage.ClearingSeconds + SecondsPerJob + (blockage.EarliestStart * (1 - (Noise * rng.NextDouble() / 3))))
                    * (1 + (Noise * rng.NextDouble()));
            var (beyond, total) = (blockage.AreaBeyond(area), (int)Math.Min(Never / 2, cost + Math.Max(0, seconds)));
            if (_labels[beyond].Query != _query || total < _labels[beyond].Cost)
            {
                _labels[beyond] = (_query, total, index);
                _queue.Push(total, beyond);
            }
        }
    }

    private List<int> WayBack(Openings openings, int area)
    {
        var way = new List<int>();
        for (; _labels[area].CameBy is >= 0 and var blockage; area = scene.Blockages[blockage].AreaBeyond(area))
        {
            if (openings[blockage] == Never)
            {
                way.Add(blockage);
            }
        }

        return way;
    }
}
