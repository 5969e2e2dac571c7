using Operations.Planning.Scenes;

namespace Operations.Planning.Crews;

/// <summary>The openings by which areas are first linked to a depot, as trees that grow from the depots.</summary>
internal sealed class LinkForest(Scene scene)
{
    private readonly int[] _depotAreas = [.. Enumerable.Range(0, scene.Areas.Count).Where(area => scene.HasDepot[area])];

    /// <summary>Every branch comes after the one that it grows from, whose index is Parent (-1 at a depot).</summary>
    public List<(int Area, int Blockage, int Parent)> Branches { get; } = [];

    public LinkForest Grow(Openings openings)
    {
        Branches.Clear();
        foreach (var area in _depotAreas)
        {
            GrowFrom(openings, area, -1, -1);
        }

        for (var branch = 0; branch < Branches.Count; branch++)
        {
            GrowFrom(openings, Branches[branch].Area, Branches[branch].Blockage, branch);
        }

        return this;
    }

    /// <summary>By blockage, the areas with sites that are linked through it.</summary>
    public ILookup<int, int> AreasBehind() =>
        Enumerable
            .Range(0, Branches.Count)
            .Where(branch => scene.People[Branches[branch].Area] > 0)
            .SelectMany(branch => WayBack(branch).Select(blockage => (Blockage: blockage, Branches[branch].Area)))
            .ToLookup(entry => entry.Blockage, entry => entry.Area);

    private IEnumerable<int> WayBack(int branch)
    {
        for (; branch >= 0; branch = Branches[branch].Parent)
        {
            yield return Branches[branch].Blockage;
        }
    }

    private void GrowFrom(Openings openings, int area, int cameBy, int parent)
    {
        for (var crossing = openings.FirstCrossing(area); crossing >= 0; crossing = openings.NextCrossing(crossing))
        {
            if (openings.IsLink(crossing >> 1) && crossing >> 1 != cameBy)
            {
                Branches.Add((scene.Crossings[crossing].Exit.Area, crossing >> 1, parent));
            }
        }
    }
}
