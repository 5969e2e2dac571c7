using Operations.Incidents.Situations;
using Operations.Planning.Crews;
using Operations.Planning.Plans;
using Operations.Planning.Scenes;
using Operations.Roads;
using Operations.Roads.Graphs;

namespace Operations.Planning.Publishing;

/// <summary>Finds what keeps an area apart from others once the plan is done: the shut roads on the way that has the fewest and mildest.</summary>
internal sealed class Obstacles(Scene scene, Openings openings, Wording wording)
{
    private const long Unopenable = 1 << 16;
    private const long Closed = 1L << 32;

    private readonly ILookup<int, (RoadCondition Road, int Beyond)> _borders = scene
        .Situation.Roads.Select(road =>
            (Road: road, From: scene.Areas.AreaOf(scene.Network[road.Road].From), To: scene.Areas.AreaOf(scene.Network[road.Road].To))
        )
        .SelectMany(border =>
            new[] { (Area: border.From, border.Road, Beyond: border.To), (Area: border.To, border.Road, Beyond: border.From) }
        )
        .ToLookup(border => border.Area, border => (border.Road, border.Beyond));

    /// <summary>Gives, for any area, the shut roads between it and the nearest of <paramref name="origins"/>; null where the map has no way.</summary>
    public Func<int, List<RoadCondition>?> From(IEnumerable<int> origins)
    {
        var cameBy = new Dictionary<int, (RoadCondition? Road, int Before)>();
        var queue = new PriorityQueue<(int Area, RoadCondition? Road, int Before), long>(
            origins.Select(area => ((area, (RoadCondition?)null, -1), 0L))
        );
        while (queue.TryDequeue(out var next, out var cost))
        {
            foreach (var (road, beyond) in cameBy.TryAdd(next.Area, (next.Road, next.Before)) ? _borders[next.Area] : [])
            {
                queue.Enqueue((beyond, road, next.Area), cost + Severity(road));
            }
        }

        return area =>
        {
            var way = cameBy.ContainsKey(area) ? new List<RoadCondition>() : null;
            for (; way is not null && cameBy[area] is ({ } road, var before); area = before)
            {
                way.Add(road);
            }

            return way?.FindAll(road => Severity(road) > 0);
        };
    }

    /// <param name="place">The name of what lies behind the roads.</param>
    public Problem Explain(string subject, SubjectKind subjectKind, string place, List<RoadCondition>? way)
    {
        if (way is null)
        {
            const string Remedy = "Check its position, or plan to reach it by other means";
            return new Problem(subject, subjectKind, ProblemKind.MapGap, $"{place} has no road to it on the map", Remedy);
        }

        var (kind, roads, why, remedy) = WorstOf(way);
        var ids = roads.ConvertAll(road => road.Road);
        var obstacle = roads is [{ State: RoadState.Closed }, ..]
            ? wording.Roads(ids, "closed road")
            : $"a blockage on {wording.Roads(ids)}";
        return new Problem(subject, subjectKind, kind, $"{place} lies behind {obstacle}{why}", remedy)
        {
            Roads = ids,
            Equipment = kind == ProblemKind.NoEquipment ? roads[0].Equipment : null,
        };
    }

    private (ProblemKind Kind, List<RoadCondition> Roads, string Why, string Remedy) WorstOf(List<RoadCondition> way)
    {
        if (way.FindAll(road => road.State == RoadState.Closed) is { Count: > 0 } closed)
        {
            return (ProblemKind.NoRoad, closed, "", "Reopen the road, or reach it by other means");
        }

        if (scene.Crews.Length == 0)
        {
            return (ProblemKind.NoCrew, way, ", and no crew is in service", "One crew");
        }

        // The last is the nearest to the origin, and the one to deal with first.
        var unopenable = way.FindAll(road => Severity(road) == Unopenable);
        if (unopenable.FindLast(LacksEquipment) is { Equipment: { } tool } heavy)
        {
            return (
                ProblemKind.NoEquipment,
                [heavy],
                $" that needs equipment which no crew there has: {tool}",
                $"One more crew with {tool}"
            );
        }

        if (unopenable.FindLast(road => CrewsAt(road).Any()) is { } forbidden)
        {
            return (ProblemKind.NoRoad, [forbidden], " that no crew is allowed to clear", "Lift the ban on that job");
        }

        return unopenable.Count > 0
            ? (ProblemKind.NoCrew, unopenable, " that no crew can get to", "One crew on that side")
            : (ProblemKind.NoTime, way, " that no crew can get to and clear within its shift", "One more crew, or a longer shift");
    }

    private bool LacksEquipment(RoadCondition road) =>
        road.Equipment is { } tool && !CrewsAt(road).Any(crew => crew.Unit.Equipment.Contains(tool));

    private IEnumerable<Crew> CrewsAt(RoadCondition road)
    {
        var blockage = scene.Blockages[scene.BlockageOn[road.Road]];
        return scene.Crews.Where(crew =>
            scene.Reach.GroupOf(crew.Start.Area) is var group
            && (group == scene.Reach.GroupOf(blockage.From.Area) || group == scene.Reach.GroupOf(blockage.To.Area))
        );
    }

    private long Severity(RoadCondition road) =>
        !scene.BlockageOn.TryGetValue(road.Road, out var blockage) ? Closed
        : openings[blockage] < TravelTimes.Never ? 0
        : scene.Blockages[blockage].CanBeOpened ? 1
        : Unopenable;
}
