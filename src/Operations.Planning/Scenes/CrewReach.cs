using Operations.Roads.Graphs;

namespace Operations.Planning.Scenes;

/// <summary>What the crews could open if time did not count, and so which areas can ever be joined.</summary>
internal sealed class CrewReach
{
    private readonly DisjointSets _groups;

    public CrewReach(Scene scene)
    {
        var areas = Enumerable.Range(0, scene.Areas.Count).ToArray();
        _groups = new DisjointSets(areas.Length);
        RankBlockages(scene);

        var borders = scene
            .Blockages.Index()
            .Where(entry => entry.Item.CanBeOpened && entry.Item.From.Area != entry.Item.To.Area)
            .SelectMany(entry => new[] { (entry.Item.From.Area, entry.Index), (entry.Item.To.Area, entry.Index) })
            .ToLookup(border => border.Area, border => border.Index);
        Borders = Array.ConvertAll(areas, area => borders[area].ToArray());
        Openable = [.. Enumerable.Range(0, scene.Blockages.Length).Where(blockage => scene.Blockages[blockage].CanBeOpened)];
        Owned = Array.FindAll(Openable, blockage => scene.Blockages[blockage].Owner >= 0);
        var supplied = areas.Where(area => scene.HasDepot[area]).Select(GroupOf).ToHashSet();
        CutOff = Array.FindAll(areas, area => scene.People[area] > 0 && !scene.HasDepot[area] && supplied.Contains(GroupOf(area)));
        PossibleJoins = areas.Length - _groups.SetCount;
    }

    /// <summary>By area, the blockages that can be opened and lead out of it.</summary>
    public int[][] Borders { get; }

    public int[] Openable { get; }

    /// <summary>The blockages that can be opened and that a certain crew must open.</summary>
    public int[] Owned { get; }

    /// <summary>The areas that have sites and no depot, and can be linked to one.</summary>
    public int[] CutOff { get; }

    public int PossibleJoins { get; }

    /// <summary>The same for areas that can be joined.</summary>
    public int GroupOf(int area) => _groups.Find(area);

    private void RankBlockages(Scene scene)
    {
        var waiting = scene.Blockages.Where(blockage => blockage.Crews.Contains(true)).ToList();
        for (var rank = 0; ; rank++)
        {
            var crewsIn = scene.Crews.ToLookup(crew => GroupOf(crew.Start.Area));
            var reached = waiting.FindAll(blockage =>
                crewsIn[GroupOf(blockage.From.Area)].Concat(crewsIn[GroupOf(blockage.To.Area)]).Any(crew => crew.CanClear(blockage))
            );
            if (reached.Count == 0)
            {
                return;
            }

            foreach (var blockage in reached)
            {
                blockage.Rank = rank;
                _groups.Join(blockage.From.Area, blockage.To.Area);
            }

            waiting.RemoveAll(blockage => blockage.CanBeOpened);
        }
    }
}
