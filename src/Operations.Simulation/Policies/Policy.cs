using Operations.Incidents.Situations;
using Operations.Planning;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Solvers.Search;

namespace Operations.Simulation.Policies;

/// <summary>What every unit should do from now on.</summary>
internal delegate Plan Dispatcher(Situation situation);

/// <summary>The planner's settings in a simulation. A budget of iterations makes every run repeat exactly.</summary>
/// <param name="Iterations">For each new plan; the first gets ten times as many.</param>
internal sealed record Effort(int Iterations = 150, double ChangePrice = 1);

/// <summary>A way of running the response.</summary>
/// <param name="Omniscient">It is told the truth about every road at once.</param>
internal sealed record Policy(string Id, string Name, Func<RoadNetwork, Effort, Dispatcher> Start, bool Omniscient = false)
{
    private const int FirstPlanFactor = 10;

    public static Policy Planner { get; } =
        new("planner", "Planner", (network, effort) => Planning(network, effort, searchAgain: true)) { Checks = true, Recalls = true };

    public static Policy Nearest { get; } = new("nearest", "Nearest blockage first", ByRule(CrewRule.Nearest));

    public static Policy PeoplePerHour { get; } = new("people", "Most people per hour", ByRule(CrewRule.PeoplePerHour));

    public static Policy Patched { get; } =
        new("patched", "One plan, patched", (network, effort) => Planning(network, effort, searchAgain: false));

    public static Policy Perfect { get; } = Planner with { Id = "perfect", Name = "Perfect knowledge", Omniscient = true, Checks = false };

    public static IReadOnlyList<Policy> All { get; } = [Planner, Nearest, PeoplePerHour, Patched, Perfect];

    /// <summary>With those that show where the planner's gain comes from, which run only when they are named.</summary>
    public static IReadOnlyList<Policy> Known { get; } =
    [
        .. All,
        Planner with
        {
            Id = "no-recalls",
            Name = "Planner, recalls ignored",
            Recalls = false,
        },
        Planner with
        {
            Id = "no-checks",
            Name = "Planner, no checks",
            Checks = false,
        },
        PeoplePerHour with
        {
            Id = "people-checks",
            Name = "Most people per hour, with checks",
            Checks = true,
        },
    ];

    /// <summary>Trucks and scouts are sent to confirm the way to sites.</summary>
    public bool Checks { get; init; }

    /// <summary>The dispatcher follows the plan's advice to take a crew off its job.</summary>
    public bool Recalls { get; init; }

    private static Dispatcher Planning(RoadNetwork network, Effort effort, bool searchAgain)
    {
        var planner = new Planner(network, new PlannerOptions { ChangePrice = effort.ChangePrice });
        return situation =>
            planner.Settle(
                situation,
                Budget.OfIterations(
                    (long)effort.Iterations
                        * (
                            planner.Current is null ? FirstPlanFactor
                            : searchAgain ? 1
                            : 0
                        )
                )
            );
    }

    /// <summary>Crews follow a rule. All other units are still routed by the planner, over the roads that are open.</summary>
    private static Func<RoadNetwork, Effort, Dispatcher> ByRule(CrewRule rule) =>
        (network, effort) =>
        {
            var others = Planning(network, effort, searchAgain: true);
            return situation =>
            {
                var plan = others(situation with { Units = [.. situation.Units.Where(unit => unit.Role != UnitRole.Crew)] });
                return plan with { Units = [.. new CrewSchedule(network, situation, rule).Build(), .. plan.Units] };
            };
        };
}
