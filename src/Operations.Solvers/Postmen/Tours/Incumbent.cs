namespace Operations.Solvers.Postmen.Tours;

/// <summary>The best plan and the best bound so far, shared by every thread of a solve.</summary>
internal sealed class Incumbent(TourProblem problem, Tour[] start, Action<long, long>? onProgress = null)
{
    private readonly Lock _gate = new();
    private volatile Entry _best = new(start, problem.Score(start));
    private long _lowerBound;

    public Tour[] Tours => _best.Tours;

    public TourScore Score => _best.Score;

    public long Objective => _best.Score.Objective;

    public long LowerBound => Volatile.Read(ref _lowerBound);

    public bool IsProved => LowerBound >= Objective;

    public void Offer(Tour[] tours)
    {
        var score = problem.Score(tours);
        lock (_gate)
        {
            var before = _best.Score;
            _best = score.Beats(before) ? new Entry(tours, score) : _best;
            if (score.Objective < before.Objective)
            {
                onProgress?.Invoke(Objective, LowerBound);
            }
        }
    }

    /// <summary>Takes a bound on the plans that beat this one; above the objective, it says that there are none. True once proved.</summary>
    public bool RaiseBound(long bound)
    {
        lock (_gate)
        {
            if (Math.Min(bound, Objective) > _lowerBound)
            {
                Volatile.Write(ref _lowerBound, Math.Min(bound, Objective));
                onProgress?.Invoke(Objective, LowerBound);
            }
        }

        return IsProved;
    }

    private sealed record Entry(Tour[] Tours, TourScore Score);
}
