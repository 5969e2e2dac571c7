using Operations.Planning.Crews;
using Operations.Planning.Scenes;
using Operations.Planning.Trucks;

namespace Operations.Planning.Searching;

/// <summary>Counts how far routes differ from what is left of the last settled plan. Work for an idle unit is no change.</summary>
internal sealed class Reference
{
    // Against 1 for another next job. Any difference means a new order to read and answer; a later job is only a line of it.
    public const double NewOrder = 1;
    private const double LaterJob = 0.2;
    private const double LaterDrop = 0.1;

    private readonly int[] _crewOf;
    private readonly int[][] _jobs;
    private readonly Drop[][] _drops;

    public Reference(Scene scene, Sketch settled)
    {
        _jobs = Array.ConvertAll(scene.Crews, crew =>
            settled.Jobs[crew.Unit.Id].Select(job => job.CrossingIn(scene, crew) >> 1).Where(at => at >= 0).ToArray()
        );
        _drops = KeptDrops.From(settled, scene);
        _crewOf = [.. Enumerable.Repeat(-1, scene.Blockages.Length)];
        foreach (var (crew, jobs) in _jobs.Index())
        {
            Array.ForEach(jobs, blockage => _crewOf[blockage] = crew);
        }
    }

    public double ChangesTo(Crew crew, CrewRoutes routes)
    {
        var (before, jobs) = (_jobs[crew.Index], routes[crew]);
        var (lost, same) = (before.Length, 0);
        for (var position = 0; position < jobs.Count; position++)
        {
            lost -= _crewOf[jobs[position] >> 1] == crew.Index ? 1 : 0;
            same += same == position && position < before.Length && jobs[position] >> 1 == before[position] ? 1 : 0;
        }

        return Price(before.Length, jobs.Count, same, LaterJob * lost);
    }

    public double ChangesByGiving(Crew crew, int blockage, int position, List<int> jobs)
    {
        var next = position == 0 && _jobs[crew.Index].Length > 0 ? _jobs[crew.Index][0] : -1;
        return (_crewOf[blockage] == crew.Index ? -LaterJob : 0)
            + (
                blockage == next ? -1
                : jobs.Count > 0 && jobs[0] >> 1 == next ? 1
                : 0
            );
    }

    public double ChangesTo(Truck truck, Drop[] drops)
    {
        var before = _drops[truck.Index];
        var (lost, same) = (0, 0);
        foreach (var earlier in before)
        {
            var at = 0;
            while (at < drops.Length && drops[at].Demand != earlier.Demand)
            {
                at++;
            }

            lost += at == drops.Length ? 1 : 0;
        }

        while (
            same < Math.Min(before.Length, drops.Length)
            && drops[same] with { Trip = before[same].Trip } == before[same]
            && (same == 0 || drops[same].Trip == drops[same - 1].Trip == (before[same].Trip == before[same - 1].Trip))
        )
        {
            same++;
        }

        // More or less for the same need is a new order, but not another job.
        var sameNextJob = same == 0 && before.Length > 0 && drops.Length > 0 && drops[0].Demand == before[0].Demand;
        return Price(before.Length, drops.Length, same, (LaterDrop * lost) - (sameNextJob ? 1 : 0));
    }

    /// <param name="same">How many jobs at the start are as they were.</param>
    private static double Price(int before, int now, int same, double more) =>
        before == 0 || (same == before && same == now) ? 0 : NewOrder + (same == 0 ? 1 : 0) + more;
}
