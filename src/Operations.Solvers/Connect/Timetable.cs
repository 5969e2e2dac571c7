using Operations.Solvers.Search;

namespace Operations.Solvers.Connect;

/// <summary>The crews' routes edge by edge, with exact times. Every plan that leaves a solver is timed here.</summary>
internal sealed class Timetable
{
    private readonly ClearanceGraph _graph;
    private readonly TimedPaths _paths;
    private readonly List<RouteStep>[] _steps;
    private readonly long[] _opensAt;
    private readonly int[] _nodeOf;
    private readonly long[] _freeAt;

    /// <param name="graph">The instance.</param>
    /// <param name="opensAt">When each edge opens if no crew clears it here; by default, a blocked edge never does.</param>
    public Timetable(ClearanceGraph graph, long[]? opensAt = null)
    {
        (_graph, _paths, _opensAt) = (graph, new TimedPaths(graph), opensAt ?? graph.InitialOpenings());
        (_nodeOf, _freeAt) = ([.. graph.Depots], new long[graph.Crews]);
        _steps = Array.ConvertAll(graph.Depots, _ => new List<RouteStep>());
    }

    public List<ClearingJob> Jobs { get; } = [];

    /// <summary>When the last job ends.</summary>
    public long Makespan { get; private set; }

    public Route[] Routes => Array.ConvertAll(_steps, steps => new Route(steps[..(steps.FindLastIndex(step => step.Work) + 1)]));

    public long FreeAt(int crew) => _freeAt[crew];

    public Timetable With(ClearingJob[] jobs)
    {
        foreach (var job in jobs)
        {
            PathsOf(job.Crew);
            Clear(job);
        }

        return this;
    }

    /// <summary>Starts a search from where and when the crew is free.</summary>
    public TimedPaths PathsOf(int crew)
    {
        _paths.Start(_nodeOf[crew], _freeAt[crew], _opensAt);
        return _paths;
    }

    /// <summary>Drives to a job by the search last started, and does it.</summary>
    public void Clear(ClearingJob job)
    {
        var start = _graph.Tail[job.Arc];
        if (_paths.ArrivalAt(start) == ClearanceGraph.Never)
        {
            throw new InvalidOperationException($"Crew {job.Crew} cannot reach edge {job.Arc >> 1}.");
        }

        foreach (var arc in _paths.PathTo(start))
        {
            Pass(job.Crew, arc);
        }

        Pass(job.Crew, job.Arc);
    }

    /// <summary>Crosses an edge: clears it if nobody has begun to, and otherwise waits until it is open.</summary>
    public void Pass(int crew, int arc)
    {
        var edge = arc >> 1;
        var work = _opensAt[edge] == ClearanceGraph.Never;
        var start = work ? _freeAt[crew] : Math.Max(_freeAt[crew], _opensAt[edge]);
        var end = start + (work ? _graph.Duration[edge] : _graph.Time[edge]);
        _steps[crew].Add(new RouteStep(edge, _graph.Tail[arc], _graph.Head(arc), work, start, end));
        (_nodeOf[crew], _freeAt[crew]) = (_graph.Head(arc), end);
        if (work)
        {
            (_opensAt[edge], Makespan) = (end, Math.Max(Makespan, end));
            Jobs.Add(new ClearingJob(crew, arc));
        }
    }

    public RoutedResult ToResult(long lowerBound, Budget budget) =>
        new(Routes)
        {
            Status = lowerBound >= Makespan ? SolveStatus.Optimal : SolveStatus.Feasible,
            Objective = Makespan,
            LowerBound = Math.Min(lowerBound, Makespan),
            Seconds = budget.Elapsed.TotalSeconds,
        };
}
