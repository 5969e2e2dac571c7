using Operations.Planning.Crews;
using Operations.Planning.Scenes;
using Operations.Planning.Trucks;

namespace Operations.Planning.Searching;

/// <summary>Counts how far routes differ from the last settled plan. Work that is new, or for an idle unit, is no change.</summary>
internal sealed class Reference
{
    // Against 1 for a unit's next job: a later one is still only a line on its list.
    private const double LaterJob = 0.2;
    private const double LaterDrop = 0.1;

    private readonly int[] _crewOf;
    private readonly int[][] _jobs;
    private readonly int[][] _demands;

    public Reference(Scene scene, Sketch settled)
    {
        _jobs = Array.ConvertAll(scene.Crews, crew => settled.Jobs[crew.Unit.Id].Select(job => job.CrossingIn(scene, crew) >> 1).Where(at => at >= 0).ToArray());
        _demands = Array.ConvertAll(scene.Trucks, truck =>
            settled.Drops[truck.Unit.Id].Select(drop => scene.DemandOf.GetValueOrDefault(drop.Need, -1)).Where(at => at >= 0).Distinct().ToArray());
        _crewOf = [.. Enumerable.Repeat(-1, scene.Blockages.Length)];
        foreach (var (crew, jobs) in _jobs.Index())
        {
            Array.ForEach(jobs, blockage => _crewOf[blockage] = crew);
        }
    }

    public double ChangesTo(Crew crew, CrewRoutes routes)
    {
        var (before, jobs) = (_jobs[crew.Index], routes[crew]);
        var changes = LaterJob * before.Length;
        foreach (var job in jobs)
        {
            changes -= _crewOf[job >> 1] == crew.Index ? LaterJob : 0;
        }

        return Math.Round(changes, 6) + (before.Length > 0 && (jobs.Count == 0 || jobs[0] >> 1 != before[0]) ? 1 : 0);
    }

    public double ChangesByGiving(Crew crew, int blockage, int position, List<int> jobs)
    {
        var next = position == 0 && _jobs[crew.Index].Length > 0 ? _jobs[crew.Index][0] : -1;
        return (_crewOf[blockage] == crew.Index ? -LaterJob : 0) + (blockage == next ? -1 : jobs.Count > 0 && jobs[0] >> 1 == next ? 1 : 0);
    }

    public double ChangesTo(Truck truck, Drop[] drops)
    {
        var before = _demands[truck.Index];
        var lost = 0;
        foreach (var demand in before)
        {
            var at = 0;
            while (at < drops.Length && drops[at].Demand != demand)
            {
                at++;
            }

            lost += at == drops.Length ? 1 : 0;
        }

        return (LaterDrop * lost) + (before.Length > 0 && (drops.Length == 0 || drops[0].Demand != before[0]) ? 1 : 0);
    }
}
