using Operations.Planning.Crews;
using Operations.Planning.Scenes;
using Operations.Planning.Searching;
using static Operations.Roads.Graphs.TravelTimes;

namespace Operations.Planning.Publishing;

/// <summary>
/// Gives crews that can do no more for anyone cut off the blockages that save the most detour for the time they take.
/// Nothing else in the plan relies on these jobs, so they yield to any news.
/// </summary>
internal sealed class Detours(Scene scene, WayFinder ways, CrewRoutes routes)
{
    private const int MostPerCrew = 4;
    private const int LatestStartSeconds = 12 * 3600;

    // What it is worth to open a pocket with no sites and no other way in, so that it can be ranked among detours.
    private const int SecondsPerPocketNode = 30;
    private const int MostPocketSeconds = 1800;

    /// <summary>By blockage, for the jobs added.</summary>
    public Dictionary<int, int?> Savings { get; } = [];

    /// <summary>The detour that the blockage causes when all else planned is open; null when there is no way round.</summary>
    public static int? Saving(Scene scene, WayFinder ways, Openings without, int blockage)
    {
        int? most = null;
        foreach (var crossing in scene.Crossings.AsSpan(2 * blockage, 2))
        {
            if (
                crossing.Seconds < Never
                && ways.Arrival(without, crossing.Entry, crossing.Exit, Seconds.Horizon, 1) is < Never and var arrival
            )
            {
                most = Math.Max(most ?? 0, arrival - Seconds.Horizon - crossing.Seconds);
            }
        }

        return most;
    }

    public void Keep(Sketch sketch)
    {
        // In the order in which they were given out, since one may lie behind another.
        var waiting = Array.ConvertAll(scene.Crews, crew => new Queue<SketchedJob>(sketch.Detours[crew.Unit.Id]));
        while (scene.Crews.Where(crew => waiting[crew.Index].Count > 0).MinBy(routes.EndOf) is { } crew)
        {
            var job = waiting[crew.Index].Dequeue().CrossingIn(scene, crew);
            if (job >= 0 && routes.Openings[job >> 1] == Never && EndOf(crew, job, exact: true) is var end && end <= crew.ShiftEnd)
            {
                Add(crew, job, end);
            }
        }
    }

    public void TopUp()
    {
        var crews = scene.Crews.Where(HasRoom).ToList();
        var worth = scene
            .Reach.Openable.Where(blockage => crews.Count > 0 && routes.Openings[blockage] == Never)
            .ToDictionary(blockage => blockage, WorthOf);
        while (crews.MinBy(routes.EndOf) is { } crew)
        {
            if (!TryAddBest(crew, worth) || !HasRoom(crew))
            {
                crews.Remove(crew);
            }
        }
    }

    private bool HasRoom(Crew crew) =>
        routes.EndOf(crew) < LatestStartSeconds && routes[crew].Count(job => Savings.ContainsKey(job >> 1)) < MostPerCrew;

    private bool TryAddBest(Crew crew, Dictionary<int, int> worth)
    {
        var free = routes.Before(crew, routes[crew].Count).Seconds;
        double Rate(int job, int end) => (worth[job >> 1] + 1.0) / (end - free);
        var candidates = new PriorityQueue<(int Job, int ExactEnd), double>(
            worth
                .Keys.Where(blockage => crew.CanClear(scene.Blockages[blockage]))
                .SelectMany(blockage => new[] { 2 * blockage, (2 * blockage) + 1 })
                .Select(job => (Job: job, End: EndOf(crew, job, exact: false)))
                .Where(entry => entry.End <= crew.ShiftEnd)
                .Select(entry => ((entry.Job, -1), -Rate(entry.Job, entry.End)))
        );

        // Rates start optimistic, so the first that is still on top once it is exact is the best.
        while (candidates.TryDequeue(out var best, out _))
        {
            if (best.ExactEnd >= 0)
            {
                Add(crew, best.Job, best.ExactEnd);
                return worth.Remove(best.Job >> 1);
            }

            if (EndOf(crew, best.Job, exact: true) is var end && end <= crew.ShiftEnd)
            {
                worth[best.Job >> 1] = WorthOf(best.Job >> 1);
                candidates.Enqueue((best.Job, end), -Rate(best.Job, end));
            }
        }

        return false;
    }

    private int WorthOf(int blockage)
    {
        var road = scene.Network[scene.Blockages[blockage].Condition.Road];
        return Saving(scene, ways, routes.Openings, blockage)
            ?? (int)
                Math.Min(
                    MostPocketSeconds,
                    (long)SecondsPerPocketNode * Math.Min(scene.Areas.NodesAround(road.From), scene.Areas.NodesAround(road.To))
                );
    }

    private int EndOf(Crew crew, int job, bool exact)
    {
        var ((spot, free), crossing, blockage) = (routes.Before(crew, routes[crew].Count), scene.Crossings[job], scene.Blockages[job >> 1]);
        var arrival = exact
            ? ways.Arrival(routes.Openings, spot, crossing.Entry, free, crew.Pace)
            : Math.Max(
                routes.Openings.JoinedAt(spot.Area, crossing.Entry.Area),
                free + Seconds.At(crew.Pace, scene.Distances.Least(spot, crossing.Entry))
            );
        return (int)Math.Min(Never, (long)Math.Max(arrival, blockage.EarliestStart) + crew.SecondsOn(crossing, blockage));
    }

    private void Add(Crew crew, int job, int end)
    {
        Savings[job >> 1] = Saving(scene, ways, routes.Openings, job >> 1);
        routes[crew].Add(job);
        routes.Openings.Open(job >> 1, end);
    }
}
