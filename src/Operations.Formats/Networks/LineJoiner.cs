namespace Operations.Formats.Networks;

/// <summary>Joins lines that meet end to end, with nothing else there, and have the same traits.</summary>
internal sealed class LineJoiner
{
    private readonly IReadOnlyList<RoadLine> _lines;
    private readonly bool[] _taken;

    // For each point where just two lines end and no other passes: those two.
    private readonly Dictionary<int, (int First, int Second)> _meetings = [];

    private LineJoiner(IReadOnlyList<RoadLine> lines, int[] visits)
    {
        (_lines, _taken) = (lines, new bool[lines.Count]);
        foreach (var (index, line) in lines.Index())
        {
            foreach (var end in (ReadOnlySpan<int>)[line.Points[0], line.Points[^1]])
            {
                if (visits[end] == 2)
                {
                    _meetings[end] = _meetings.TryGetValue(end, out var met) ? (met.First, index) : (index, index);
                }
            }
        }
    }

    /// <param name="visits">How often each point occurs in the lines.</param>
    public static List<RoadLine> Join(IReadOnlyList<RoadLine> lines, int[] visits)
    {
        var joiner = new LineJoiner(lines, visits);
        return [.. Enumerable.Range(0, lines.Count).Where(index => !joiner._taken[index]).Select(joiner.Grow)];
    }

    private RoadLine Grow(int index)
    {
        _taken[index] = true;
        var traits = _lines[index].Traits;
        var points = new List<int>(_lines[index].Points);
        Extend(points, traits, againstTraffic: false);
        points.Reverse();
        Extend(points, traits.Reversed(), againstTraffic: true);
        points.Reverse();
        return points.Count == _lines[index].Points.Length ? _lines[index] : new RoadLine([.. points], traits);
    }

    private void Extend(List<int> points, RoadTraits traits, bool againstTraffic)
    {
        while (_meetings.TryGetValue(points[^1], out var met))
        {
            var index = _taken[met.First] ? met.Second : met.First;
            var next = _lines[index];
            var reversed = next.Points[0] != points[^1];
            if (
                _taken[index]
                || (reversed ? next.Traits.Reversed() : next.Traits) != traits
                || (traits.OneWay && reversed != againstTraffic)
            )
            {
                return;
            }

            _taken[index] = true;
            points.AddRange((reversed ? Enumerable.Reverse(next.Points) : next.Points).Skip(1));
        }
    }
}
