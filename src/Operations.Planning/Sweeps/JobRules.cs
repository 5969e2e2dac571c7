using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;

namespace Operations.Planning.Sweeps;

/// <summary>Who may and who must survey, or haul from, each road: accepted work and the dispatcher's overrides.</summary>
internal sealed class JobRules
{
    private readonly Situation _situation;
    private readonly JobKind _kind;
    private readonly HashSet<(RoadId Road, string? Unit)> _forbidden = [];
    private readonly Dictionary<RoadId, string> _owner = [];
    private readonly List<(RoadId Road, string Unit)> _pins = [];

    /// <param name="situation">The units and overrides.</param>
    /// <param name="kind">The jobs in question.</param>
    /// <param name="isAble">Whether a unit could do a road's job. A job given to one that cannot stays open to all.</param>
    public JobRules(Situation situation, JobKind kind, Func<string, RoadId, bool> isAble)
    {
        (_situation, _kind) = (situation, kind);
        _forbidden.UnionWith(Decisions(OverrideKind.Forbid));
        Named.UnionWith(_forbidden.Select(decision => decision.Road));

        // The newest word holds, and a dispatcher's outranks a unit's acceptance.
        var accepted = situation
            .Units.Select(unit => (Road: RoadOf(unit.Job), unit.Id))
            .Where(job => job.Road is not null)
            .Select(job => (Road: job.Road!.Value, Unit: (string?)job.Id))
            .ToList();
        foreach (var (road, unit) in Decisions(OverrideKind.Assign, OverrideKind.Pin).Reverse().Concat(accepted))
        {
            if (unit is not null && Allows(unit, road) && isAble(unit, road))
            {
                _owner[road] = unit;
                Named.Add(road);
            }
        }

        _pins.AddRange(
            accepted
                .Concat(Decisions(OverrideKind.Pin))
                .Distinct()
                .Where(pin => pin.Unit is not null && _owner.GetValueOrDefault(pin.Road) == pin.Unit)
                .Select(pin => (pin.Road, pin.Unit!))
        );
    }

    /// <summary>The roads that any rule speaks of.</summary>
    public HashSet<RoadId> Named { get; } = [];

    public bool Allows(string unit, RoadId road) =>
        !Named.Contains(road)
        || (!_forbidden.Contains((road, null)) && !_forbidden.Contains((road, unit)) && _owner.GetValueOrDefault(road, unit) == unit);

    public bool IsFixed(RoadId road) => _owner.ContainsKey(road);

    /// <summary>What the unit does first, in order.</summary>
    public IEnumerable<RoadId> PinsOf(string unit) => _pins.Where(pin => pin.Unit == unit).Select(pin => pin.Road);

    public bool IsBegun(Unit unit, RoadId road) => RoadOf(unit.Job) == road;

    /// <summary>The assignments and pins that the plan does not follow.</summary>
    public IEnumerable<Problem> Violations(IReadOnlyList<UnitPlan> plans) =>
        from decision in _situation.Overrides
        where decision is { Kind: OverrideKind.Assign or OverrideKind.Pin } && decision.Job?.Kind == _kind
        where !plans.Any(plan => plan.Unit == decision.Unit && plan.Steps.Any(step => Job.Of(step) == decision.Job))
        select new Problem(
            decision.Id,
            SubjectKind.Override,
            ProblemKind.OverrideViolated,
            $"{decision.Unit} cannot {(_kind == JobKind.Survey ? "survey" : "haul from")} road {decision.Job!.Subject}: it is out of service, time or reach, or another decision rules it out.",
            "Give the job to another unit, or lift the override."
        );

    private RoadId? RoadOf(Job? job) => job?.Kind == _kind && RoadId.TryParse(job.Subject, out var road) ? road : null;

    private IEnumerable<(RoadId Road, string? Unit)> Decisions(params OverrideKind[] kinds) =>
        _situation
            .Overrides.Where(decision => kinds.Contains(decision.Kind) && RoadOf(decision.Job) is not null)
            .Select(decision => (RoadOf(decision.Job)!.Value, decision.Unit));
}
