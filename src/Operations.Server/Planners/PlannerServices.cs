using Microsoft.Extensions.Logging;
using Operations.Server.Incidents;
using Operations.Server.Monitoring;
using Operations.Server.Plans;

namespace Operations.Server.Planners;

/// <summary>What the planners of a node share.</summary>
internal sealed record PlannerServices(
    IncidentStore Incidents,
    IncidentHeads Heads,
    IncidentNews News,
    PlanStore Plans,
    IEnumerable<IPlanObserver> Observers,
    Telemetry Telemetry,
    TimeProvider Clock,
    ILogger<PlannerAgent> Log
);
