using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Operations.Incidents.Orders;
using Operations.Planning.Plans;
using Operations.Planning.Releases;
using Operations.Roads;
using Operations.Server.Accounts;
using Operations.Server.Desk;
using Operations.Server.Planners;
using Operations.Server.Plans;

namespace Operations.Server.Orders;

/// <param name="Sequence">The newest event that it takes account of; send it back with the release.</param>
/// <param name="OrdersScore">What the orders that stand would come to, if nothing more were released.</param>
/// <param name="Units">Only those that would get a new order.</param>
internal sealed record ProposalView(
    long Sequence,
    int PlanVersion,
    bool Settled,
    Score Score,
    Score OrdersScore,
    IReadOnlyList<UnitProposal> Units
);

/// <param name="Units">All those of the proposal when left out.</param>
/// <param name="Sequence">The newest event that the dispatcher has seen; the plan's own when left out.</param>
internal sealed record ReleaseRequest(int PlanVersion, IReadOnlyList<string>? Units = null, long? Sequence = null);

internal sealed record Released(long Sequence, IReadOnlyList<Order> Orders);

internal sealed class OrdersFeature : IServerFeature
{
    public void AddServices(WebApplicationBuilder builder, ServerOptions options) =>
        builder.Services.AddSingleton<IPlanObserver, AutoRelease>();

    public void Map(IEndpointRouteBuilder routes)
    {
        var reads = DeskCall.Routes(routes, "Orders", Right.Observe);
        reads.MapGet("orders", (DeskCall call, long? sequence) => call.Situation(sequence).Orders).WithSummary("Each unit's newest order.");
        reads.MapGet("proposal", ProposalAsync).WithSummary("What releasing the newest plan would change and gain.");
        DeskCall
            .Routes(routes, "Orders", Right.Dispatch)
            .MapPost("orders", ReleaseAsync)
            .WithSummary("Releases a plan, or some units' parts of it.");
    }

    private static async Task<ProposalView> ProposalAsync(DeskCall call, PlanStore plans)
    {
        var plan = await call.NewestPlanAsync(plans);

        // Orders just released must drop out at once, before the planner has caught up with them.
        var situation = call.Ledger.Current(plan.AsOf);
        var standing = StandingOrders.Score(call.Incident.Network, situation);
        return new ProposalView(
            situation.Sequence,
            plan.Version,
            plan.Settled,
            plan.Score,
            standing,
            new Proposal(call.Incident.Network, situation, plan).Units()
        );
    }

    private static async Task<Released> ReleaseAsync(DeskCall call, ReleaseRequest request, PlanStore plans)
    {
        if (ReleaseGuard.Embargo(call.Ledger.Settings) is { } embargo)
        {
            throw RefusedException.Conflict(embargo);
        }

        var plan = (await plans.GetAsync(call.Incident.Id, request.PlanVersion, call.Cancel)).Plan;
        var newest = await call.NewestPlanAsync(plans);
        var seen = Math.Max(plan.BasedOnSequence, call.Sequence(request.Sequence ?? plan.BasedOnSequence));
        var units = request.Units
            ?? [.. new Proposal(call.Incident.Network, call.Ledger.SituationAt(seen, plan.AsOf), plan).Units().Select(unit => unit.Unit)];
        var parts = units
            .Distinct()
            .Select(unit =>
                plan.Units.FirstOrDefault(part => part.Unit == unit)
                ?? throw new BadInputException($"units: plan {plan.Version} has no unit '{unit}'.")
            )
            .ToList();

        var proposal = new Proposal(call.Incident.Network, call.Situation(), plan);
        var outdated = parts.Find(part => !proposal.AgreesWith(newest, part));
        var answer = await call.Incident.AppendAsync(
            [.. parts.Select(part => proposal.Release(part, call.Caller.Name, call.Now) with { Id = DeskCall.NewId("order") })],
            ledger =>
                ReleaseGuard.Conflict(ledger, plan, parts, seen, call.Now)
                ?? (
                    outdated is null
                        ? null
                        : $"The plan for {outdated.Unit} has changed since version {plan.Version}. Look at the proposal again."
                )
        );
        return new Released(answer.Sequence, [.. call.Situation().Orders.Where(order => units.Contains(order.Unit))]);
    }
}
