using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Server.Incidents;

namespace Operations.Server.Planners;

/// <summary>
/// Is told of published plans, on the planner's node but off its thread. It is told only the newest when it falls behind, and
/// the newest again when a planner starts.
/// </summary>
internal interface IPlanObserver
{
    Task PublishedAsync(LiveIncident incident, Situation situation, Plan plan, CancellationToken cancellation);
}
