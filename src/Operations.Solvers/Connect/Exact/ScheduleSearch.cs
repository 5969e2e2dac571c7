using Operations.Solvers.Search;

namespace Operations.Solvers.Connect.Exact;

/// <summary>
/// Looks for orders and directions in which the crews do their assigned jobs by a target, with exact timing. An undecided edge that
/// some crew still has time for is taken as opening by itself, as early as that crew could clear it; so a failure holds for every
/// plan that adds shortcuts to the assignment.
/// </summary>
internal sealed class ScheduleSearch(ClearanceGraph graph, Assignment assignment, Meter meter)
{
    private const long Never = ClearanceGraph.Never;

    private readonly TimedPaths _paths = new(graph);
    private readonly List<ClearingJob> _jobs = [];

    // Assigned edges that are not yet timed are shut in the first, and open as early as they could be in the second.
    private readonly long[] _opensAt = graph.InitialOpenings();
    private readonly long[] _mayOpenAt = graph.InitialOpenings();
    private long _target;
    private long _visitsCharged;

    public ClearingJob[] Jobs => [.. _jobs];

    /// <summary>The openings that were assumed, in a copy for a <see cref="Timetable"/> of <see cref="Jobs"/>.</summary>
    public long[] AssumedOpenings()
    {
        var opensAt = (long[])_opensAt.Clone();
        _jobs.ForEach(job => opensAt[job.Arc >> 1] = Never);
        return opensAt;
    }

    public bool TryFind(long target)
    {
        _target = target;
        _jobs.Clear();
        AssumeOpenings();
        var crews = new CrewState[graph.Crews];
        for (var crew = 0; crew < crews.Length; crew++)
        {
            crews[crew] = new CrewState(graph.Depots[crew], 0, assignment.SetOf[crew]);
            if (!CanFinishAlone(crews[crew]))
            {
                return false;
            }
        }

        return Continue(crews);
    }

    private void AssumeOpenings()
    {
        Array.ForEach(graph.Blocked, edge => _opensAt[edge] = _mayOpenAt[edge] = Never);
        for (var crew = 0; crew < graph.Crews; crew++)
        {
            var spareTime = assignment.SpareTime(crew, _target);
            foreach (var edge in graph.Blocked)
            {
                if (!assignment.IsDecided[edge] && assignment.FinishWith(crew, edge, spareTime, _target) <= _target)
                {
                    // The crew that clears it is across at the end, as if it had entered one crossing earlier.
                    _opensAt[edge] = _mayOpenAt[edge] = Math.Min(_opensAt[edge], assignment.EarliestEnd(crew, edge) - graph.Time[edge]);
                }
            }

            foreach (var edge in assignment.SetOf[crew].Edges)
            {
                _mayOpenAt[edge] = assignment.EarliestEnd(crew, edge);
            }
        }

        meter.Spend(graph.Blocked.Length * graph.Crews);
    }

    private bool CanFinishAlone(CrewState crew)
    {
        Span<long> starts = stackalloc long[crew.Left.Rest.Length];
        FindHopefulStarts(crew, starts);
        for (int choice; (choice = TakeBest(crew.Left, starts, out var start)) >= 0;)
        {
            if (CanFinishAlone(After(crew, choice, start)))
            {
                return true;
            }
        }

        return starts.IsEmpty;
    }

    // Every crew with work left picks its next job. Then the job that can start first is timed: no later opening could hasten it.
    private bool Continue(CrewState[] crews)
    {
        var first = -1;
        for (var crew = 0; crew < crews.Length; crew++)
        {
            if (crews[crew].Left.Edges.Length > 0)
            {
                if (crews[crew].Choice < 0)
                {
                    return Pick(crews, crew);
                }

                first = first < 0 || crews[crew].Start < crews[first].Start ? crew : first;
            }
        }

        return first < 0 || (crews[first].Start < Never && Begin(crews, first));
    }

    private bool Pick(CrewState[] crews, int crew)
    {
        var state = crews[crew];
        Span<long> starts = stackalloc long[state.Left.Rest.Length];
        FindHopefulStarts(state, starts);
        for (int choice; (choice = TakeBest(state.Left, starts, out var start)) >= 0;)
        {
            if (CanFinishAlone(After(state, choice, start)))
            {
                crews[crew] = Timed(state with { Choice = choice });
                if (Continue(crews))
                {
                    return true;
                }
            }
        }

        crews[crew] = state;
        return false;
    }

    private bool Begin(CrewState[] crews, int crew)
    {
        var arc = crews[crew].Left.ArcOf(crews[crew].Choice);
        var (edge, hoped) = (arc >> 1, _mayOpenAt[arc >> 1]);
        var next = (CrewState[])crews.Clone();
        next[crew] = After(crews[crew], crews[crew].Choice, crews[crew].Start);
        _opensAt[edge] = _mayOpenAt[edge] = next[crew].FreeAt;
        _jobs.Add(new ClearingJob(crew, arc));
        for (var other = 0; other < next.Length; other++)
        {
            next[other] = next[other].Choice >= 0 && next[other].Start > _opensAt[edge] ? Timed(next[other]) : next[other];
        }

        if (Continue(next))
        {
            return true;
        }

        (_opensAt[edge], _mayOpenAt[edge]) = (Never, hoped);
        _jobs.RemoveAt(_jobs.Count - 1);
        return false;
    }

    private CrewState Timed(CrewState crew)
    {
        _paths.Start(crew.Node, crew.FreeAt, _opensAt);
        return crew with { Start = _paths.ArrivalAt(graph.Tail[crew.Left.ArcOf(crew.Choice)], _target - crew.Left.Rest[crew.Choice]) };
    }

    private void FindHopefulStarts(CrewState crew, Span<long> starts)
    {
        _paths.Start(crew.Node, crew.FreeAt, _mayOpenAt);
        for (var choice = 0; choice < starts.Length; choice++)
        {
            starts[choice] = _paths.ArrivalAt(graph.Tail[crew.Left.ArcOf(choice)], _target - crew.Left.Rest[choice]);
        }

        meter.Spend(5 + (3 * (_paths.Visits - _visitsCharged)));
        _visitsCharged = _paths.Visits;
    }

    private int TakeBest(JobSet left, Span<long> starts, out long start)
    {
        var (best, least) = (-1, Never);
        for (var choice = 0; choice < starts.Length && !meter.IsSpent; choice++)
        {
            if (starts[choice] + left.Rest[choice] < least)
            {
                (best, least) = (choice, starts[choice] + left.Rest[choice]);
            }
        }

        start = Never;
        if (best >= 0)
        {
            (start, starts[best]) = (starts[best], Never);
        }

        return best;
    }

    private CrewState After(CrewState crew, int choice, long start)
    {
        var arc = crew.Left.ArcOf(choice);
        return new CrewState(graph.Head(arc), start + graph.Duration[arc >> 1], crew.Left.Without[choice >> 1]);
    }

    /// <summary><paramref name="Start"/> is the earliest for the job chosen, over the edges timed so far.</summary>
    private readonly record struct CrewState(int Node, long FreeAt, JobSet Left, int Choice = -1, long Start = Never);
}
