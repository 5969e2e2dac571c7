using Operations.Planning.Scenes;
using static Operations.Roads.Graphs.TravelTimes;

namespace Operations.Planning.Crews;

/// <summary>
/// Times crew routes exactly, by settling jobs in the order in which they end, so that each may use every opening before it.
/// A job that cannot be reached, or that ends after the shift, is dropped: what is left is always feasible.
/// </summary>
internal sealed class CrewClock(Scene scene, WayFinder ways)
{
    private const int Finished = int.MaxValue;

    // By crew, when its next job ends: exactly if the state says so, else at the soonest.
    private readonly int[] _ends = new int[scene.Crews.Length];
    private readonly NextJob[] _next = new NextJob[scene.Crews.Length];

    /// <summary>Returns how many jobs were dropped.</summary>
    public int Time(CrewRoutes routes)
    {
        routes.Openings.Reset();
        foreach (var crew in scene.Crews)
        {
            Begin(routes, crew, 0);
        }

        var dropped = 0;
        while (Soonest() is { } crew)
        {
            ref var next = ref _next[crew.Index];
            var (crossing, end) = (routes[crew][next.Position], _ends[crew.Index]);
            if (!next.Exact)
            {
                _ends[crew.Index] = EndAfter(
                    ways.Arrival(routes.Openings, next.From, scene.Crossings[crossing].Entry, next.Free, crew.Pace),
                    next
                );
                next.Exact = true;
            }
            else if (end > (crossing >> 1 == crew.Begun ? Seconds.Horizon : crew.ShiftEnd))
            {
                routes[crew].RemoveAt(next.Position);
                Begin(routes, crew, next.Position);
                dropped++;
            }
            else
            {
                routes.Openings.Open(crossing >> 1, end);
                DoubtThoseItMayHelp(end);
                Begin(routes, crew, next.Position + 1);
            }
        }

        return dropped;
    }

    private static int EndAfter(int arrival, in NextJob job) =>
        (int)Math.Min(Never, (long)Math.Max(arrival, job.EarliestStart) + job.Duration);

    private Crew? Soonest()
    {
        var (soonest, end) = (-1, Finished);
        for (var crew = 0; crew < _ends.Length; crew++)
        {
            if (_ends[crew] < end)
            {
                (soonest, end) = (crew, _ends[crew]);
            }
        }

        return soonest < 0 ? null : scene.Crews[soonest];
    }

    private void Begin(CrewRoutes routes, Crew crew, int position)
    {
        if (position == routes[crew].Count)
        {
            _ends[crew.Index] = Finished;
            return;
        }

        var (crossing, blockage) = (scene.Crossings[routes[crew][position]], scene.Blockages[routes[crew][position] >> 1]);
        ref var next = ref _next[crew.Index];
        (next.From, next.Free) = routes.Before(crew, position);
        (next.Position, next.Exact, next.EarliestStart, next.Duration) = (
            position,
            false,
            blockage.EarliestStart,
            crew.SecondsOn(crossing, blockage)
        );
        _ends[crew.Index] = next.LeastEnd = EndAfter(
            next.Free + Seconds.At(crew.Pace, scene.Distances.Least(next.From, crossing.Entry)),
            next
        );
    }

    private void DoubtThoseItMayHelp(int opening)
    {
        for (var crew = 0; crew < _ends.Length; crew++)
        {
            ref var next = ref _next[crew];
            var withItsHelp = Math.Max(next.LeastEnd, opening + next.Duration);
            if (_ends[crew] != Finished && withItsHelp < _ends[crew])
            {
                (_ends[crew], next.Exact) = (withItsHelp, false);
            }
        }
    }

    private struct NextJob
    {
        public int Position;
        public Spot From;
        public int Free;
        public int EarliestStart;
        public int Duration;
        public int LeastEnd;
        public bool Exact;
    }
}
