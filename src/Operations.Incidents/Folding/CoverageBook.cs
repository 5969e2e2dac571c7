using System.Collections;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Incidents.Folding;

/// <summary>Which roads someone has seen, and which a sweep asks for.</summary>
internal sealed class CoverageBook(RoadNetwork network, CoverageBook? from = null)
{
    private readonly BitArray _seen = from is null ? new(network.RoadCount) : new(from._seen);
    private readonly BitArray _asked = from is null ? new(network.RoadCount) : new(from._asked);

    /// <summary>Kept while nothing changes, so that the sweep planner can tell by reference.</summary>
    private Coverage? _coverage = from?._coverage;

    public Coverage Coverage => _coverage ??= new(Listed(_seen), Listed(new BitArray(_seen).Not().And(_asked)), _asked.HasAnySet());

    public bool IsToSurvey(RoadId road) => _asked[road.Index] && !_seen[road.Index];

    public void See(IReadOnlyList<RoadId> roads) => Mark(_seen, roads);

    public void Ask(IReadOnlyList<RoadId> roads) => Mark(_asked, roads);

    private static List<RoadId> Listed(BitArray marks)
    {
        var words = new int[(marks.Length + 31) / 32];
        marks.CopyTo(words, 0);
        var roads = new List<RoadId>();
        for (var word = 0; word < words.Length; word++)
        {
            for (var bits = words[word]; bits != 0; bits &= bits - 1)
            {
                roads.Add(new RoadId((word * 32) + int.TrailingZeroCount(bits)));
            }
        }

        return roads;
    }

    private void Mark(BitArray marks, IReadOnlyList<RoadId> roads)
    {
        foreach (var road in roads.Where(road => !marks[road.Index]))
        {
            marks[road.Index] = true;
            _coverage = null;
        }
    }
}
