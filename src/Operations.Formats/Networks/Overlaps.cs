using Operations.Formats.Files;

namespace Operations.Formats.Networks;

/// <summary>
/// Keeps a stretch once where a layer draws it twice, as a road and its bridge or once for each direction.
/// Otherwise a blockage would close one twin, and trucks would be sent along the other.
/// </summary>
internal static class Overlaps
{
    public static List<RoadLine> Remove(List<RoadLine> lines, Reading reading)
    {
        var drivable = new HashSet<(int From, int To)>();
        foreach (var (points, traits) in lines)
        {
            drivable.UnionWith(points.Zip(points.Skip(1)));
            drivable.UnionWith(traits.OneWay ? [] : points.Skip(1).Zip(points));
        }

        var drawn = new HashSet<(int Low, int High)>();
        var kept = new List<RoadLine>();
        var repeats = 0;
        foreach (var (points, traits) in lines.OrderByDescending(line => line.Traits.Bridge || line.Traits.Tunnel))
        {
            // For each segment: whether it is one-way, or null when it is drawn already.
            var states = points
                .Zip(points.Skip(1), (from, to) =>
                    drawn.Add((Math.Min(from, to), Math.Max(from, to))) ? !drivable.Contains((to, from)) : (bool?)null
                )
                .ToArray();
            repeats += states.Contains(null) ? 1 : 0;
            for (int start = 0, end = 1; end <= states.Length; end++)
            {
                if (end == states.Length || states[end] != states[start])
                {
                    kept.AddRange(
                        states[start] is { } oneWay ? [new RoadLine(points[start..(end + 1)], traits with { OneWay = oneWay })] : []
                    );
                    start = end;
                }
            }
        }

        if (repeats > 0)
        {
            reading.Warn($"{repeats} lines run on top of others; each stretch was kept once.");
        }

        return kept;
    }
}
