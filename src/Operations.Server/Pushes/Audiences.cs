using System.Collections.Concurrent;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.Logging;
using Operations.Server.Incidents;
using Operations.Server.Plans;

namespace Operations.Server.Pushes;

/// <summary>Who follows which incident on this node. SignalR's groups will not do: a send to one waits for its slowest member.</summary>
internal sealed class Audiences
{
    private readonly IHubContext<OperationsHub> _hub;
    private readonly PlanStore _plans;
    private readonly ILogger _log;
    private readonly Lock _changing = new();
    private readonly ConcurrentDictionary<string, Audience> _byIncident = new();

    public Audiences(IHubContext<OperationsHub> hub, PlanStore plans, IncidentNews news, ILogger<Audiences> log)
    {
        (_hub, _plans, _log) = (hub, plans, log);
        news.EventsStored += (incident, sequence) => _byIncident.GetValueOrDefault(incident)?.TellOfEvents(sequence);
        news.PlanStored += (incident, version) => _byIncident.GetValueOrDefault(incident)?.TellOfPlan(version);
    }

    public void Join(IncidentHead head, string connection)
    {
        lock (_changing)
        {
            var audience = _byIncident.GetOrAdd(head.Incident, incident => new Audience(incident, _plans, _log));
            audience.Add(connection, new Follower(_hub.Clients.Client(connection), _log));
            audience.TellOfPlan(head.PlanVersion);
        }
    }

    /// <param name="incident">Null for all that it follows.</param>
    public void Leave(string connection, string? incident = null)
    {
        lock (_changing)
        {
            foreach (var (id, audience) in _byIncident.Where(entry => incident is null || entry.Key == incident))
            {
                audience.Remove(connection);
                if (audience.IsEmpty && _byIncident.TryRemove(id, out _))
                {
                    audience.Dispose();
                }
            }
        }
    }
}
