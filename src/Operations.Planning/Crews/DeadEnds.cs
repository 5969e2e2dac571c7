using Operations.Planning.Scenes;

namespace Operations.Planning.Crews;

/// <summary>Removes the jobs that lead only into areas with no site, stock or unit.</summary>
internal sealed class DeadEnds
{
    private readonly Scene _scene;

    // By area, the jobs that touch it, and two more where there is something to go there for.
    private readonly int[] _reasons;

    public DeadEnds(Scene scene)
    {
        _scene = scene;
        _reasons = Array.ConvertAll(scene.People, people => people > 0 || scene.JoinsEverything ? 2 : 0);
        foreach (var vehicle in scene.Crews.Concat<Vehicle>(scene.Trucks))
        {
            _reasons[vehicle.Start.Area] = 2;
        }
    }

    public bool Prune(CrewRoutes routes)
    {
        CountJobs(routes, 1);
        var pruned = false;
        while (routes.RemoveAll(TakeIfDeadEnd) > 0)
        {
            pruned = true;
        }

        CountJobs(routes, -1);
        return pruned;
    }

    private bool TakeIfDeadEnd(int index)
    {
        var blockage = _scene.Blockages[index];
        if (_reasons[blockage.From.Area] > 1 && _reasons[blockage.To.Area] > 1)
        {
            return false;
        }

        Count(blockage, -1);
        return true;
    }

    private void CountJobs(CrewRoutes routes, int change)
    {
        foreach (var crew in _scene.Crews)
        {
            foreach (var job in routes[crew])
            {
                Count(_scene.Blockages[job >> 1], change);
            }
        }
    }

    private void Count(Blockage blockage, int change)
    {
        _reasons[blockage.From.Area] += change;
        _reasons[blockage.To.Area] += change;
    }
}
