using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Simulation.Studies;

/// <summary>Roads of which the loss of any one has the same effect.</summary>
/// <param name="Villages">Those cut off; or, if there are none, those sent on a detour. The largest comes first.</param>
/// <param name="DetourPersonMinutes">People × the minutes added to the drive from the depot.</param>
internal sealed record CriticalStretch(
    string? Name,
    IReadOnlyList<RoadId> Roads,
    GeoPoint At,
    double Metres,
    int PeopleCutOff,
    double DetourPersonMinutes,
    IReadOnlyList<string> Villages
);

/// <summary>Shuts each road in turn, and ranks them by the people cut off from the depot and then by the detours.</summary>
internal static class CriticalRoads
{
    public static IReadOnlyList<CriticalStretch> Rank(RoadNetwork network, NodeId depot, IReadOnlyList<Site> sites)
    {
        var intact = new PathTree(network, depot);
        Site[] villages = [.. sites.Where(site => site.People > 0 && intact.Reaches(site.Node)).OrderByDescending(site => site.People)];

        // Only a road on somebody's quickest way can matter, and between two junctions all roads matter alike.
        var losses = new Dictionary<RoadId, Loss>();
        foreach (var way in villages.Select(village => intact.WayTo(village.Node)))
        {
            Loss? loss = null;
            foreach (var (road, from, _) in way)
            {
                var sameAsLast = network.LinksOf(from.Index).Length == 2 && villages.All(village => village.Node != from) ? loss : null;
                losses[road] = loss = losses.GetValueOrDefault(road) ?? sameAsLast ?? LossOf(road);
            }
        }

        return
        [
            .. losses
                .Where(loss => loss.Value.People > 0 || loss.Value.DetourPersonSeconds > 0)
                .GroupBy(loss => (loss.Value.People, loss.Value.DetourPersonSeconds, loss.Value.Villages[0].Id))
                .Select(alike => Stretch([.. alike.Select(loss => loss.Key)], alike.First().Value))
                .OrderByDescending(stretch => stretch.PeopleCutOff)
                .ThenByDescending(stretch => stretch.DetourPersonMinutes),
        ];

        Loss LossOf(RoadId shut)
        {
            var ways = PathTree.Avoiding(network, depot, road => road == shut);
            Site[] cutOff = [.. villages.Where(village => !ways.Reaches(village.Node))];
            Site[] delayed = [.. villages.Except(cutOff).Where(village => ways.SecondsTo(village.Node) > intact.SecondsTo(village.Node))];
            var detour = delayed.Sum(village => (long)village.People * (ways.SecondsTo(village.Node) - intact.SecondsTo(village.Node)));
            return new Loss(cutOff.Sum(village => village.People), detour, cutOff.Length > 0 ? cutOff : delayed);
        }

        CriticalStretch Stretch(RoadId[] roads, Loss loss) =>
            new(
                roads.Where(road => network[road].Name is not null).GroupBy(road => network[road].Name).MaxBy(Metres)?.Key,
                roads,
                network.PositionOf(network[roads[roads.Length / 2]].From),
                Metres(roads),
                loss.People,
                (double)loss.DetourPersonSeconds / Durations.Minute,
                [.. loss.Villages.Select(village => village.Name ?? village.Id)]
            );

        double Metres(IEnumerable<RoadId> roads) => roads.Sum(road => (double)network[road].LengthMetres);
    }

    private sealed record Loss(int People, long DetourPersonSeconds, Site[] Villages);
}
