using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Server.Incidents;
using Operations.Server.Monitoring;
using Operations.Server.Plans;

namespace Operations.Server.Planners;

/// <summary>Another planner wrote the version that this one was about to.</summary>
internal sealed class PlanFencedException : Exception;

/// <summary>Numbers, stores and announces one incident's plans.</summary>
internal sealed class PlanPublisher : IDisposable
{
    private const int MostCauses = 50;

    private readonly LiveIncident _incident;
    private readonly PlannerServices _services;
    private readonly Action _published;
    private readonly Mailbox<(Situation Situation, Plan Plan)> _toObservers;
    private StoredPlan? _newest;
    private long _settledSequence;

    public PlanPublisher(LiveIncident incident, StoredPlan? newest, PlannerServices services, Action published, CancellationToken stopping)
    {
        (_incident, _newest, _services, _published) = (incident, newest, services, published);
        _toObservers = new(capacity: 1, services.Log, async news =>
        {
            foreach (var observer in services.Observers)
            {
                await observer.PublishedAsync(incident, news.Situation, news.Plan, stopping);
            }
        });

        _settledSequence = Newest is null ? 1 : Newest.BasedOnSequence - (Newest.Settled ? 0 : Newest.Causes.Count);
        if (Newest is { Settled: true } plan && plan.BasedOnSequence == incident.Ledger.Sequence)
        {
            // The planner before this one may have died between storing the plan and telling of it.
            _toObservers.Post((incident.Ledger.SituationAt(plan.BasedOnSequence, plan.AsOf), plan));
        }
    }

    public Plan? Newest => _newest?.Plan;

    public void Publish(Situation situation, Plan proposal)
    {
        var plan = proposal with { Version = (Newest?.Version ?? 0) + 1, Causes = CausesUpTo(proposal.BasedOnSequence) };
        using var span = Telemetry
            .Spans.StartActivity("publish")
            ?.SetTag("ops.incident", _incident.Id)
            .SetTag("ops.plan.version", plan.Version);
        var next = StoredPlan.Of(plan, _services.Clock.GetUtcNow());
        if (!_services.Plans.TryAddAsync(_incident.Id, _newest, next).GetAwaiter().GetResult())
        {
            throw new PlanFencedException();
        }

        _services.News.TellOfPlan(_incident.Id, plan.Version);
        _toObservers.Post((situation, plan));
        var oldestNews = Newest?.BasedOnSequence < plan.BasedOnSequence ? _incident.Ledger[Newest.BasedOnSequence + 1] : null;
        _services.Telemetry.Published(_incident.Id, plan, _services.Clock.GetUtcNow() - oldestNews?.ReceivedAt);
        (_newest, _settledSequence) = (next, plan.Settled ? plan.BasedOnSequence : _settledSequence);
        _published();
    }

    public void Dispose() => _toObservers.Dispose();

    private string[] CausesUpTo(long sequence)
    {
        var count = (int)Math.Clamp(sequence - _settledSequence, 0, MostCauses);
        return [.. Enumerable.Range(1, count).Select(index => _incident.Ledger[sequence - count + index].Id)];
    }
}
