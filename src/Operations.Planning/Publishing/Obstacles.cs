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

    private readonly ILookup<int, (RoadCondition Road, int Beyond)> _borders = scene.Situation.Roads
        .Select(road => (Road: road, From: scene.Areas.AreaOf(scene.Network[road.Road].From), To: scene.Areas.AreaOf(scene.Network[road.Road].To)))
        .SelectMany(border => new[] { (Area: border.From, border.Road, Beyond: border.To), (Area: border.To, border.Road, Beyond: border.From) })
        .ToLookup(border => border.Area, border => (border.Road, border.Beyond));

    /// <summary>Gives, for any area, the shut roads between it and the nearest of <paramref name="origins"/>; null where the map has no way.</summary>
    public Func<int, List<RoadCondition>?> From(IEnumerable<int> origins)
    {
        var cameBy = new Dictionary<int, (RoadCondition? Road, int Before)>();
        var queue = new PriorityQueue<(int Area, RoadCondition? Road, int Before), long>(origins.Select(area => ((area, (RoadCondition?)null, -1), 0L)));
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
                way.AddRange(Severity(road) > 0 ? [road] : []);
            }

            return way;
        };
    }

    /// <param name="place">The name of what lies behind the roads.</param>
    public Problem Explain(string subject, SubjectKind subjectKind, string place, List<RoadCondition>? way)
    {
        Problem Because(ProblemKind kind, IEnumerable<RoadCondition> roads, Func<string, string> reason, string remedy)
        {
            List<RoadId> ids = [.. roads.Select(road => road.Road)];
            return new Problem(subject, subjectKind, kind, $"{place} {reason(wording.Roads(ids))}", remedy) { Roads = ids };
        }

        if (way is null)
        {
            return Because(ProblemKind.MapGap, [], _ => "has no road to it on the map", "Check its position, or plan to reach it by other means");
        }

        if (way.FindAll(road => road.State == RoadState.Closed) is { Count: > 0 } closed)
        {
            return Because(ProblemKind.NoRoad, closed, roads => $"lies behind closed {roads.Replace("an unnamed road", "road (unnamed)", StringComparison.Ordinal)}", "Reopen the road, or reach it by other means");
        }

        if (scene.Crews.Length == 0)
        {
            return Because(ProblemKind.NoCrew, way, roads => $"lies behind a blockage on {roads}, and no crew is in service", "One crew");
        }

        // The last is the nearest to the origin, and the one to deal with first.
        var unopenable = way.FindAll(road => Severity(road) == Unopenable);
        var lacking = unopenable.FindLast(road => road.Equipment is { } tool && !CrewsAt(road).Any(crew => crew.Unit.Equipment.Contains(tool)));
        return lacking is not null
            ? Because(ProblemKind.NoEquipment, [lacking], road => $"lies behind a blockage on {road} that needs equipment which no crew there has: {lacking.Equipment}", $"One more crew with {lacking.Equipment}")
                with
            { Equipment = lacking.Equipment }
            : unopenable.FindLast(road => CrewsAt(road).Any()) is { } forbidden
                ? Because(ProblemKind.NoRoad, [forbidden], road => $"lies behind a blockage on {road} that no crew is allowed to clear", "Lift the ban on that job")
            : unopenable.Count > 0
                ? Because(ProblemKind.NoCrew, unopenable, roads => $"lies behind a blockage on {roads} that no crew can get to", "One crew on that side")
            : Because(ProblemKind.NoTime, way, roads => $"lies behind a blockage on {roads} that no crew can get to and clear within its shift", "One more crew, or a longer shift");
    }

    private IEnumerable<Crew> CrewsAt(RoadCondition road)
    {
        var blockage = scene.Blockages[scene.BlockageOn[road.Road]];
        return scene.Crews.Where(crew => scene.Reach.GroupOf(crew.Start.Area) is var group
            && (group == scene.Reach.GroupOf(blockage.From.Area) || group == scene.Reach.GroupOf(blockage.To.Area)));
    }

    private long Severity(RoadCondition road) =>
        !scene.BlockageOn.TryGetValue(road.Road, out var blockage) ? Closed
        : openings[blockage] < TravelTimes.Never ? 0
        : scene.Blockages[blockage].CanBeOpened ? 1 : Unopenable;
}
