using Operations.Roads;

namespace Operations.Incidents.Situations;

/// <summary>Two blockages so close that they may be one, reported twice.</summary>
public sealed record LikelyDuplicate(RoadCondition First, RoadCondition Second, double Metres);

public static class Duplicates
{
    private const double WithinMetres = 60;
    private const int MostPairs = 200;

    /// <summary>The pairs that no single report or import names together and no dispatcher has told apart, closest first.</summary>
    /// <param name="sourceOf">The import or feed that a report came with.</param>
    public static IReadOnlyList<LikelyDuplicate> In(Situation situation, Func<string, string?>? sourceOf = null)
    {
        IEnumerable<string> Witnesses(RoadCondition road) => road.Reports.Select(report => sourceOf?.Invoke(report) ?? report);
        var blockages = situation
            .Roads.Where(road => road is { State: RoadState.Blocked, At: not null })
            .Select(road => (Road: road, At: road.At!.Value))
            .OrderBy(blockage => blockage.At.Lat)
            .ToList();
        var pairs = new List<LikelyDuplicate>();
        for (var index = 0; index < blockages.Count; index++)
        {
            var (first, at) = blockages[index];
            var northmost = at.Lat + (WithinMetres / GeoPoint.MetresPerDegree);
            for (var other = index + 1; other < blockages.Count && blockages[other].At.Lat <= northmost; other++)
            {
                var (second, metres) = (blockages[other].Road, at.MetresTo(blockages[other].At));
                if (
                    metres <= WithinMetres
                    && !Witnesses(first).Intersect(Witnesses(second)).Any()
                    && first.DistinctFrom?.Contains(second.Road) != true
                )
                {
                    pairs.Add(
                        first.Road.Index < second.Road.Index
                            ? new(first, second, Math.Round(metres))
                            : new(second, first, Math.Round(metres))
                    );
                }
            }
        }

        return [.. pairs.OrderBy(pair => (pair.Metres, pair.First.Road.Index, pair.Second.Road.Index)).Take(MostPairs)];
    }
}
