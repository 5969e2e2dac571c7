using Operations.Planning.Scenes;

namespace Operations.Planning.Crews;

/// <summary>Each crew's jobs, as the crossings that it clears in order, and the openings that follow from them.</summary>
internal sealed class CrewRoutes(Scene scene)
{
    private readonly List<int>[] _jobs = Array.ConvertAll(scene.Crews, _ => new List<int>());

    public Openings Openings { get; } = new(scene);

    public List<int> this[Crew crew] => _jobs[crew.Index];

    public void CopyFrom(CrewRoutes other)
    {
        CopyJobsFrom(other);
        Openings.CopyFrom(other.Openings);
    }

    /// <summary>Leaves the openings stale, for a caller that will time the routes anyway.</summary>
    public void CopyJobsFrom(CrewRoutes other)
    {
        for (var crew = 0; crew < _jobs.Length; crew++)
        {
            _jobs[crew].Clear();
            _jobs[crew].AddRange(other._jobs[crew]);
        }
    }

    /// <summary>Where and when the crew is free before the job at <paramref name="position"/>.</summary>
    public (Spot Spot, int Seconds) Before(Crew crew, int position) =>
        position == 0
            ? (crew.Start, crew.Available)
            : (scene.Crossings[this[crew][position - 1]].Exit, Openings[this[crew][position - 1] >> 1]);

    public int EndOf(Crew crew) => this[crew].Count == 0 ? 0 : Openings[this[crew][^1] >> 1];

    /// <summary>How many of the crew's first jobs are pinned there.</summary>
    public int PinnedOf(Crew crew)
    {
        var (jobs, count) = (this[crew], 0);
        while (count < jobs.Count && crew.Pins.Contains(jobs[count] >> 1))
        {
            count++;
        }

        return count;
    }

    /// <summary>Whether the crew's pinned jobs come first, after nothing but the blockages that wall it off from them.</summary>
    public bool KeepsPins(Crew crew)
    {
        var (jobs, position, area) = (this[crew], 0, crew.Start.Area);
        foreach (var pin in crew.Pins)
        {
            var (at, blockage) = (Math.Max(jobs.IndexOf(2 * pin), jobs.IndexOf((2 * pin) + 1)), scene.Blockages[pin]);
            if (at < 0)
            {
                continue;
            }

            var walledOff = position < at;
            for (; position < at; area = scene.Crossings[jobs[position++]].Exit.Area)
            {
                var crossing = scene.Crossings[jobs[position]];
                if (area == blockage.From.Area || area == blockage.To.Area || crossing.Entry.Area != area || crossing.Exit.Area == area)
                {
                    return false;
                }
            }

            if (position > at || (walledOff && area != scene.Crossings[jobs[at]].Entry.Area))
            {
                return false;
            }

            area = scene.Crossings[jobs[position++]].Exit.Area;
        }

        return true;
    }

    public int RemoveAll(Predicate<int> isUnwantedBlockage)
    {
        bool IsUnwanted(int crossing) => scene.Blockages[crossing >> 1].Owner < 0 && isUnwantedBlockage(crossing >> 1);
        Predicate<int> unwanted = IsUnwanted;
        var removed = 0;
        foreach (var jobs in _jobs)
        {
            removed += jobs.RemoveAll(unwanted);
        }

        return removed;
    }
}
