using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Roads.Graphs;
using Operations.Solvers.Search;

namespace Operations.Planning;

/// <summary>Plans the units of one role, which use open roads only and so neither wait for crews nor delay them.</summary>
internal interface ISidePlanner
{
    /// <summary>Adapts the previous plan in a few milliseconds. With no news it keeps every assignment.</summary>
    SidePlan Repair(SideContext context);

    /// <summary>Searches on from the last repair; null when it finds nothing worth the change.</summary>
    SidePlan? Improve(Budget budget);
}

/// <param name="OpenRoads">Has the situation's blocked and closed roads shut.</param>
/// <param name="Previous">The newest plan, which may have been stored before a restart.</param>
internal sealed record SideContext(RoadNetwork Network, TravelTimes OpenRoads, Situation Situation, Plan? Previous, PlannerOptions Options);

/// <param name="Units">Idle units may be left out.</param>
/// <param name="CanImprove">False when there is no work or no news, so that no time is set aside for a search.</param>
internal sealed record SidePlan(IReadOnlyList<UnitPlan> Units, IReadOnlyList<Problem> Problems, bool CanImprove);
