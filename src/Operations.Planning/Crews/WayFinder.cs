using Operations.Planning.Scenes;
using Operations.Roads.Graphs;
using static Operations.Roads.Graphs.TravelTimes;

namespace Operations.Planning.Crews;

/// <summary>Exact earliest arrivals over open roads and planned openings, waits included: A* whose only nodes are the openings.</summary>
internal sealed class WayFinder(Scene scene)
{
    private readonly Distances _distances = scene.Distances;
    private readonly Crossing[] _crossings = scene.Crossings;
    private readonly Label[] _labels = new Label[scene.Crossings.Length];
    private readonly MinHeap _queue = new();
    private int _query;
    private int _lastCrossing;

    public int Arrival(Openings openings, Spot from, Spot to, int departure, double pace)
    {
        _lastCrossing = -1;
        if (from.Point == to.Point)
        {
            return departure;
        }

        var direct = _distances.Open(from, to);
        var best = direct < Never ? departure + Seconds.At(pace, direct) : Never;
        if (
            from.Area == to.Area
                ? openings.FirstCrossing(from.Area) < 0 || direct == _distances.Least(from, to)
                : openings.JoinedAt(from.Area, to.Area) == Never
        )
        {
            return best;
        }

        _query++;
        _queue.Clear();
        Expand(openings, -1, from, to, departure, pace, best);
        while (_queue.TryPop(out var bound, out var crossing) && bound < best)
        {
            var (seconds, exit) = (_labels[crossing].Seconds, _crossings[crossing].Exit);
            if (bound > seconds + _labels[crossing].LeastOnward)
            {
                continue;
            }

            var rest = _distances.Open(exit, to);
            if (rest < Never && seconds + Seconds.At(pace, rest) < best)
            {
                (best, _lastCrossing) = (seconds + Seconds.At(pace, rest), crossing);
            }

            if (best > bound)
            {
                Expand(openings, crossing, exit, to, seconds, pace, best);
            }
        }

        return best;
    }

    /// <summary>The crossings of the way that <see cref="Arrival"/> last found, in driving order.</summary>
    public List<int> LastWay()
    {
        var way = new List<int>();
        for (var crossing = _lastCrossing; crossing >= 0; crossing = _labels[crossing].Before)
        {
            way.Insert(0, crossing);
        }

        return way;
    }

    private void Expand(Openings openings, int before, Spot here, Spot to, int now, double pace, int best)
    {
        for (var next = openings.FirstCrossing(here.Area); next >= 0; next = openings.NextCrossing(next))
        {
            ref readonly var crossing = ref _crossings[next];
            var deadEnd = crossing.Exit.Area != to.Area && openings.NextCrossing(openings.FirstCrossing(crossing.Exit.Area)) < 0;
            if (deadEnd || next == (before ^ 1) || crossing.Seconds >= Never)
            {
                continue;
            }

            ref var label = ref _labels[next];
            if (label.Query != _query)
            {
                label = new Label
                {
                    Query = _query,
                    Seconds = Never,
                    LeastOnward = Seconds.At(pace, _distances.Least(crossing.Exit, to)),
                };
            }

            var (across, latest) = (Seconds.At(pace, crossing.Seconds), Math.Min(label.Seconds, best - label.LeastOnward));
            if (Math.Max(now, openings[next >> 1]) + across >= latest)
            {
                continue;
            }

            var seconds = Math.Max(now + Seconds.At(pace, _distances.Open(here, crossing.Entry)), openings[next >> 1]) + across;
            if (seconds < latest)
            {
                (label.Seconds, label.Before) = (seconds, before);
                _queue.Push(seconds + label.LeastOnward, next);
            }
        }
    }

    private struct Label
    {
        public int Query;
        public int Seconds;
        public int LeastOnward;
        public int Before;
    }
}
