using Operations.Solvers.Search;

namespace Operations.Planning.Searching;

/// <summary>Improves a draft in stages, each a walk with a share of the budget. It can stop after any stage, and resume in a later scene.</summary>
internal sealed class Search
{
    private static readonly Stage[] CrewsAlone =
    [
        new(WalkKind.Crews, 0.06, 0.02),
        new(WalkKind.Crews, 0.5, 0.2),
        new(WalkKind.Crews, 0.44, 0.06, LateFactor: 100),
    ];
    private static readonly Stage[] TrucksAlone =
    [
        new(WalkKind.Trucks, 0.1, 0.02),
        new(WalkKind.Trucks, 0.5, 0.3),
        new(WalkKind.Trucks, 0.4, 0.1, LateFactor: 100),
    ];
    private static readonly Stage[] OneAfterTheOther =
    [
        .. CrewsAlone.Concat(TrucksAlone).Select(stage => stage with { Share = stage.Share / 2 }),
    ];

    private static readonly Stage[] Together =
    [
        new(WalkKind.Joint, 0.06, 0.01),
        new(WalkKind.Trucks, 0.1, 0.1),
        new(WalkKind.Crews, 0.24, 0.15),
        new(WalkKind.Trucks, 0.12, 0.1),
        new(WalkKind.Joint, 0.3, 0.1),
        new(WalkKind.Joint, 0.18, 0.02, LateFactor: 1000),
    ];

    private readonly Workshop _shop;
    private readonly Stage[] _stages;
    private readonly double _resumedAt;
    private readonly long _mostIterations;
    private Draft? _proposal;
    private int _stage;
    private double _progress;

    /// <param name="resumeAt">The share of the search that is done already.</param>
    public Search(Workshop shop, Draft start, double resumeAt)
    {
        (_shop, Best, _progress, _resumedAt) = (shop, start, resumeAt, resumeAt);
        Judge = Weights.For(shop.Scene, start.Cost, shop.Options.ChangePrice);
        var clears =
            shop.Scene.Reach.Openable.Length > 0 && (shop.LinksStock || shop.Scene.JoinsEverything || shop.Scene.Reach.CutOff.Length > 0);
        _stages =
            !shop.HasDeliveries ? (clears ? CrewsAlone : [])
            : !clears ? TrucksAlone
            : shop.IsJoint ? Together
            : OneAfterTheOther;

        // A small plan is as good as it gets long before the time is up.
        var size = (long)start.Crews.Openings.Blockages.Count + start.Trucks.Sum(route => route.Drops.Length);
        _mostIterations = 20_000 + (300 * size * size);
    }

    public Draft Best { get; private set; }

    /// <summary>Decides whether a gain is worth its changes.</summary>
    public Weights Judge { get; }

    /// <summary>The share of the search that is done, from 0 to 1.</summary>
    public double Reached => IsDone ? 1 : Math.Min(0.99, Math.Max(_progress, EndOf(_stage - 1)));

    public bool IsDone => _stage == _stages.Length;

    /// <summary>Takes a draft from elsewhere, if it is better than the best.</summary>
    public void Offer(Draft draft) => Best = draft.Cost.Beats(Best.Cost, Judge) ? draft : Best;

    public void RunStage(Budget budget)
    {
        var (stage, end) = (_stages[_stage], EndOf(_stage));
        var (first, most) = (_progress, stage.Share * _mostIterations);
        if (first < end && !budget.IsSpent)
        {
            var walk = new Walk(_shop, _proposal ?? Best, stage.Kind, stage.Heat, stage.LateFactor);
            var best = stage.Kind == WalkKind.Crews ? walk.Snapshot() : Best;
            for (var iteration = 0; iteration < most && _progress < end && budget.TryIterate(); iteration++)
            {
                if (walk.Step(Math.Max(iteration / most, (_progress - first) / (end - first))) && walk.Cost.Beats(best.Cost, Judge))
                {
                    best = walk.Snapshot();
                }

                _progress = _resumedAt + budget.ShareUsed;
            }

            Adopt(best, stage.Kind, budget);
        }

        _stage =
            budget.Cancellation.IsCancellationRequested ? _stage
            : budget.IsSpent ? _stages.Length
            : _stage + 1;
    }

    private double EndOf(int stage) => stage == _stages.Length - 1 ? 1 : _stages[..(stage + 1)].Sum(earlier => earlier.Share);

    private void Adopt(Draft best, WalkKind kind, Budget budget)
    {
        _proposal = null;
        if (kind != WalkKind.Crews || !_shop.HasDeliveries)
        {
            Offer(best);
        }
        else if (
            !budget.Cancellation.IsCancellationRequested && !_shop.Scene.Crews.All(crew => best.Crews[crew].SequenceEqual(Best.Crews[crew]))
        )
        {
            // Planned together, new crew routes get the next stage to show that trucks can make more of them.
            var combined = _shop.Combine(best.Crews, best.Trucks, Judge);
            (Best, _proposal) = _shop.IsJoint ? (Best, combined) : (combined, null);
            Offer(combined);
        }
    }

    private readonly record struct Stage(WalkKind Kind, double Share, double Heat, double LateFactor = 1);
}
