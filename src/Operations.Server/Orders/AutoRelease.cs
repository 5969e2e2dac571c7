using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using Operations.Incidents.Events;
using Operations.Incidents.Situations;
using Operations.Planning;
using Operations.Planning.Plans;
using Operations.Planning.Releases;
using Operations.Server.Desk;
using Operations.Server.Incidents;
using Operations.Server.Planners;

namespace Operations.Server.Orders;

/// <summary>Releases each settled plan of an incident that is set to do so.</summary>
internal sealed class AutoRelease(TimeProvider clock) : IPlanObserver
{
    private const string Sender = "planner";

    private readonly ConcurrentDictionary<string, long> _unsettledSince = new();

    public async Task PublishedAsync(LiveIncident incident, Situation situation, Plan plan, CancellationToken cancellation)
    {
        if (
            incident.Ledger.Settings is not { Release: ReleaseMode.Auto } settings
            || ReleaseGuard.Embargo(settings) is not null
            || !IsDue(incident.Id, situation, plan)
        )
        {
            return;
        }

        var now = clock.GetUtcNow();
        var orders = new Proposal(incident.Network, situation, plan).AutomaticOrders(Sender, now);
        var parts = orders.Select(order => new UnitPlan(order.Unit, order.Steps)).ToList();
        try
        {
            await incident.AppendAsync([.. orders.Select(order => order with { Id = DeskCall.NewId("order") })], ledger =>
                ledger.Settings.Release == ReleaseMode.Auto
                    ? ReleaseGuard.Conflict(ledger, plan, parts, situation.Sequence, now)
                    : "It is under review now."
            );
            _unsettledSince.TryRemove(incident.Id, out _);
        }
        catch (RefusedException refusal) when (refusal.Status == StatusCodes.Status409Conflict)
        {
            // The event that overtook this plan brings another.
        }
    }

    /// <summary>A steady stream of reports can keep a plan from ever settling, and the units must not stand idle for that.</summary>
    private bool IsDue(string incident, Situation situation, Plan plan) =>
        plan.Settled
        || clock.GetElapsedTime(_unsettledSince.GetOrAdd(incident, clock.GetTimestamp())) > 2 * Planner.SettlingTime(situation);
}
