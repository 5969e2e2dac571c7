using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Operations.Server.Incidents;
using Wolverine.Runtime;
using Wolverine.Runtime.Agents;

namespace Operations.Server.Planners;

/// <summary>Tells Wolverine that every incident needs one planner, to be spread evenly over the nodes.</summary>
internal sealed class PlannerFamily : IAgentFamily
{
    private readonly IServiceProvider _services;
    private readonly ServerOptions _options;
    private readonly IHostApplicationLifetime _lifetime;
    private readonly ConcurrentDictionary<string, PlannerAgent> _agents = new();

    public PlannerFamily(IServiceProvider services, ServerOptions options, IHostApplicationLifetime lifetime, IncidentNews news)
    {
        (_services, _options, _lifetime) = (services, options, lifetime);
        news.EventsStored += (incident, _) => Wake(incident);
    }

    public string Scheme => "planner";

    /// <summary>Those that run on this node.</summary>
    public IEnumerable<PlannerAgent> Running => _agents.Values.Where(agent => agent.IsRunning);

    public async ValueTask<IReadOnlyList<Uri>> AllKnownAgentsAsync() =>
        [.. (await _services.GetRequiredService<IncidentHeads>().ListAsync()).Select(head => UriOf(head.Incident))];

    public ValueTask<IReadOnlyList<Uri>> SupportedAgentsAsync() => AllKnownAgentsAsync();

    public ValueTask<IAgent> BuildAgentAsync(Uri uri, IWolverineRuntime wolverineRuntime) =>
        ValueTask.FromResult<IAgent>(AgentOf(uri.Segments[^1]));

    public ValueTask EvaluateAssignmentsAsync(AssignmentGrid assignments)
    {
        assignments.DistributeEvenly(Scheme);
        return ValueTask.CompletedTask;
    }

    private Uri UriOf(string incident) => new($"{Scheme}://incident/{incident}");

    private PlannerAgent AgentOf(string incident) =>
        _agents.GetOrAdd(incident, id => new PlannerAgent(
            id,
            UriOf(id),
            _services.GetRequiredService<PlannerServices>(),
            _lifetime.ApplicationStopping
        ));

    private void Wake(string incident)
    {
        if (_agents.TryGetValue(incident, out var agent))
        {
            agent.Wake();
        }
        else if (!_options.Clustered)
        {
            // A node that is alone need not wait for Wolverine's next round to know whose the planner is.
            _ = AgentOf(incident).StartAsync(CancellationToken.None);
        }
    }
}
