using Operations.Planning.Scenes;
using Operations.Planning.Searching;

namespace Operations.Planning.Crews;

/// <summary>Estimates what a second's delay costs, for each cut-off area and each job. It guides insertion; the true cost judges it.</summary>
internal sealed class Urgencies(Scene scene, double[] ofBlockage)
{
    private readonly LinkForest _forest = new(scene);
    private readonly int[] _crewOf = new int[scene.Blockages.Length];
    private readonly double[] _behind = new double[scene.Areas.Count];

    public double[] OfArea { get; } = new double[scene.Areas.Count];

    /// <summary>For a job that links no site.</summary>
    public double Typical { get; private set; }

    public void Weigh(CrewRoutes routes, Weights weights, double needsShare)
    {
        WeighAreas(routes, weights, needsShare);
        foreach (var crew in scene.Crews)
        {
            foreach (var job in routes[crew])
            {
                (_crewOf[job >> 1], ofBlockage[job >> 1]) = (crew.Index, routes.Openings.IsLink(job >> 1) ? 0 : Typical);
            }
        }

        var branches = _forest.Grow(routes.Openings).Branches;
        Array.Clear(_behind, 0, branches.Count);
        for (var branch = branches.Count - 1; branch >= 0; branch--)
        {
            var (area, blockage, parent) = branches[branch];
            _behind[branch] += OfArea[area];
            ofBlockage[blockage] += OfArea[area];
            if (parent >= 0)
            {
                // A later job of the same crew is delayed with it anyway, and must not count twice.
                _behind[parent] += _behind[branch];
                ofBlockage[branches[parent].Blockage] += _crewOf[branches[parent].Blockage] == _crewOf[blockage] ? 0 : _behind[branch];
            }
        }
    }

    private void WeighAreas(CrewRoutes routes, Weights weights, double needsShare)
    {
        if (scene.JoinsEverything)
        {
            return;
        }

        for (var area = 0; area < OfArea.Length; area++)
        {
            OfArea[area] = weights.CutOff * scene.People[area];
        }

        foreach (var demand in needsShare > 0 && weights.Late > 0 ? scene.Demands : [])
        {
            // Only a deadline within the span of the clearance work is likely to be missed.
            var risk = Math.Min(1, Math.Pow((routes.Openings.LastJoin + 3600.0) / Math.Max(1, 2.0 * demand.Deadline), 2));
            OfArea[demand.Spot.Area] += needsShare * risk * weights.Late * demand.Weight * demand.Ration;
        }

        var total = 0.0;
        foreach (var area in scene.Reach.CutOff)
        {
            total += OfArea[area];
        }

        Typical = total > 0 ? total / scene.Reach.CutOff.Length : weights.CrewEffort;
    }
}
