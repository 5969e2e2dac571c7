using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Planning.Publishing;
using Operations.Planning.Searching;
using Operations.Solvers.Search;

namespace Operations.Planning;

/// <summary>The work on one situation, from its repaired draft until it settles or news ends it.</summary>
internal sealed class Round(Workshop shop, Sketch start, Draft repaired, Exception? failure, IReadOnlySet<string>? conflicting)
{
    private readonly PlanWriter _writer = new(shop) { Conflicting = conflicting ?? new HashSet<string>() };
    private Search? _search;
    private Draft _written = repaired;
    private Draft _tidied = repaired;
    private Sketch _sketch = start;
    private double _resumedAt;
    private bool _seeded;

    public Situation Situation => shop.Scene.Situation;

    public Exception? Failure { get; private set; } = failure;

    /// <summary>Small enough to rank every detour and check without delaying a repaired plan.</summary>
    public bool IsSmall => shop.Scene.Blockages.Length <= 400;

    /// <summary>Needs that are proved not to be all met in time.</summary>
    public IReadOnlySet<string> Conflicting => _writer.Conflicting;

    public bool IsDone => _search?.IsDone ?? true;

    /// <summary>The share of the search that is done, from 0 to 1.</summary>
    public double Progress => _search?.Reached ?? 1;

    public double ProgressMade => Progress - _resumedAt;

    private Draft Best => _search?.Best ?? _written;

    public void StartSearch(double resumeAt) =>
        (_resumedAt, _seeded, _search) = (resumeAt, resumeAt > 0, resumeAt < 1 ? new Search(shop, _written, resumeAt) : null);

    /// <summary>Runs one stage of the search; true when the best draft then scores better than the one last written.</summary>
    public bool Advance(Budget budget, ExactSolvers exact)
    {
        _search!.RunStage(budget);
        if (!_seeded && !budget.IsSpent)
        {
            _seeded = true;
            try
            {
                _writer.Conflicting = exact.Consult(shop, _search, budget);
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                Failure ??= error;
            }
        }

        return Best.Cost.CompareScore(_written.Cost) < 0;
    }

    public List<Recall> AdviseRecalls(Budget budget) => RecallAdvisor.Advise(shop, BestSketch(), Best.Cost.CutOff / 3600, budget);

    public Plan Write(IReadOnlyList<SidePlan> sides, bool topUp)
    {
        var tidy = Best == _written ? _tidied : Tidying.Tidy(Best, shop);
        var plan = _writer.Write(tidy, _sketch, topUp, sides);
        (_written, _tidied, _sketch) = (Best, tidy, Sketch.Of(plan));
        return plan;
    }

    /// <summary>The plan last written, with the detour jobs and checks that a large repair leaves out.</summary>
    public Plan ToppedUp(Plan written, IReadOnlyList<SidePlan> sides) =>
        IsSmall || Failure is not null ? written : Write(sides, topUp: true);

    /// <summary>Where the next repair starts: what the search had found when news stopped it, published or not.</summary>
    public Sketch BestSketch() => _sketch.With(shop.Scene, Best == _written ? _tidied : Best);

    public void Abandon(Exception error) => (Failure, _search) = (error, null);
}
