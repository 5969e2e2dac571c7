using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Planning.Verification;
using Operations.Roads;
using Operations.Roads.Graphs;
using Operations.Solvers.Search;

namespace Operations.Planning.Tests.Sweeps;

/// <summary>Runs one side planner as the planner does, and has every answer verified.</summary>
internal sealed class SideDesk(RoadNetwork network, ISidePlanner planner, SidePlan? stored = null)
{
    private readonly TravelTimes _openRoads = new(network);
    private Situation _situation = Empty;

    public static Situation Empty { get; } = new() { Sequence = 1, AsOf = DateTimeOffset.UnixEpoch };

    public SidePlan Plan { get; private set; } = stored ?? new SidePlan([], [], CanImprove: false);

    public IEnumerable<PlanStep> Steps => Plan.Units.SelectMany(unit => unit.Steps);

    /// <summary>Every step of every unit as text, to compare plans by.</summary>
    public List<string> Outline =>
        [
            .. Plan.Units.SelectMany(unit =>
                unit.Steps.Select(step =>
                    $"{unit.Unit} {step.Kind} {step.End} {step.Road} {step.Quantity:F5} {string.Join(' ', step.Roads ?? [])}"
                )
            ),
        ];

    public IReadOnlyList<PlanStep> StepsOf(string unit) => Plan.Units.FirstOrDefault(plan => plan.Unit == unit)?.Steps ?? [];

    public List<Job> JobsOf(string unit) => [.. StepsOf(unit).Select(Job.Of).OfType<Job>()];

    public SideDesk Repair(Situation situation)
    {
        _situation = situation;
        _openRoads.Shut(situation.Roads.Select(condition => condition.Road));
        var previous = new Plan
        {
            Version = 1,
            BasedOnSequence = 1,
            AsOf = situation.AsOf,
            Settled = true,
            Score = new(0, 0, 0, 0, 0),
            Units = Plan.Units,
        };
        return Take(planner.Repair(new SideContext(network, _openRoads, situation, previous, new PlannerOptions())));
    }

    public SideDesk Improve(Budget budget) => Take(planner.Improve(budget) ?? Plan);

    public SideDesk Settle(Situation situation, int iterations = 2000) => Repair(situation).Improve(Budget.OfIterations(iterations));

    private SideDesk Take(SidePlan plan)
    {
        // Whether sites are cut off is not a side planner's business.
        PlanVerifier.Verify(
            network,
            _situation,
            plan.Units,
            [.. _situation.Sites.Select(site => new Problem(site.Id, SubjectKind.Site, ProblemKind.NoDepot, ""))]
        );
        Plan = plan;
        return this;
    }
}
