using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Operations.Incidents.Events;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Server.Accounts;
using Operations.Server.Desk;
using Operations.Server.Incidents;
using Operations.Server.Plans;
using Operations.Server.Replay;

namespace Operations.Server.Forks;

/// <param name="Sequence">The last event to copy; the newest when left out.</param>
internal sealed record ForkRequest(long? Sequence = null, string? Name = null);

internal sealed record Outcome(string Incident, string Name, Plan Plan);

/// <param name="EventsSince">How many events the copy has had since it was taken.</param>
internal sealed record Comparison(Outcome Before, Outcome After, long EventsSince);

internal sealed class ForksFeature : IServerFeature
{
    public void Map(IEndpointRouteBuilder routes)
    {
        DeskCall
            .Routes(routes, "Replay", Right.Dispatch)
            .MapPost("forks", ForkAsync)
            .WithMetadata(new OpensIncidentAttribute())
            .WithSummary("Makes a what-if copy, which sends no orders and whose wall clock stands still.");
        DeskCall
            .Routes(routes, "Replay", Right.Observe)
            .MapGet("comparison", CompareAsync)
            .WithSummary("A what-if copy's newest plan beside its plan before any change, or beside another incident's newest.");
    }

    private static async Task<IncidentCreated> ForkAsync(
        DeskCall call,
        ForkRequest request,
        IncidentStore incidents,
        PlanIndex index,
        PlanStore plans
    )
    {
        var (ledger, sequence) = (call.Ledger, call.Sequence(request.Sequence));
        var origin = new ForkOrigin(call.Incident.Id, sequence, call.Situation(request.Sequence).AsOf);
        var name = DeskCall.Line(request.Name, "name") ?? $"What if: {ledger.Settings.Name}";
        var events = ledger
            .Through(sequence)
            .Select(entry =>
                entry switch
                {
                    IncidentOpened opened => opened with { Name = name, Release = ReleaseMode.Review, ForkOf = origin },
                    IncidentChanged change => change with { Name = null, Release = null, Closed = null },
                    _ => entry,
                }
            );

        // Starting from the plan of that moment, the copy differs by what is changed in it and not by the luck of a new search.
        PublishedPlan[] start = PlanIndex.After(await index.OfAsync(call.Incident.Id, call.Cancel), sequence) is { } mark
            ?
            [
                new(
                    (await plans.GetAsync(call.Incident.Id, mark.Version, call.Cancel)).Plan with
                    {
                        Version = 1,
                        Settled = false,
                    },
                    call.Now
                ),
            ]
            : [];
        return new IncidentCreated(await incidents.CreateAsync([.. events], start.ToAsyncEnumerable(), call.Cancel));
    }

    private static async Task<Comparison> CompareAsync(
        DeskCall call,
        string? with,
        IncidentStore incidents,
        PlanIndex index,
        PlanStore plans
    )
    {
        var origin = call.Ledger.Settings.ForkOf;
        var after = await OutcomeAsync(call, plans);
        var since = call.Ledger.Sequence - (origin?.Sequence ?? call.Ledger.Sequence);
        if (with is not null)
        {
            return call.Caller.May(Right.Observe, with)
                ? new Comparison(
                    await OutcomeAsync(call with { Incident = await incidents.GetAsync(with, call.Cancel) }, plans),
                    after,
                    since
                )
                : throw new RefusedException(StatusCodes.Status403Forbidden, call.Caller.Lacks(Right.Observe, with));
        }

        if (origin is null)
        {
            throw new BadInputException("with: this incident is no what-if copy, so name the incident to compare it with.");
        }

        var unchanged = PlanIndex.After(await index.OfAsync(call.Incident.Id, call.Cancel), origin.Sequence)?.Version ?? 1;
        var before = (await plans.GetAsync(call.Incident.Id, unchanged, call.Cancel)).Plan;
        var name = call.Caller.May(Right.Observe, origin.Incident)
            ? (await incidents.ListAsync(call.Cancel)).FirstOrDefault(other => other.Id == origin.Incident)?.Name
            : null;
        return new Comparison(new Outcome(origin.Incident, name ?? after.Name, before), after, since);
    }

    private static async Task<Outcome> OutcomeAsync(DeskCall call, PlanStore plans) =>
        new(call.Incident.Id, call.Ledger.Settings.Name, await call.NewestPlanAsync(plans));
}
