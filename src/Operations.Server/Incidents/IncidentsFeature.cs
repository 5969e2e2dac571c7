using System.Security.Claims;
using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Server.Accounts;
using Operations.Server.Plans;

namespace Operations.Server.Incidents;

internal sealed class IncidentsFeature : IServerFeature
{
    public void AddServices(WebApplicationBuilder builder, ServerOptions options) =>
        builder.Services.AddSingleton<IncidentStore>().AddSingleton<IncidentHeads>().AddSingleton<IncidentNews>();

    public void ConfigureStore(StoreOptions store) => store.Schema.For<IncidentSummary>().DocumentAlias("incident");

    public void Map(IEndpointRouteBuilder routes)
    {
        var incidents = routes.MapGroup("/api/incidents").WithTags("Incidents");
        incidents
            .MapGet("", ListAsync)
            .WithMetadata(new NeedsAttribute(Right.SignedIn))
            .WithSummary("The incidents that the caller may see, the newest first.");

        var one = incidents.MapGroup("/{id}").WithMetadata(new NeedsAttribute(Right.Observe));
        one.MapGet("", (string id, IncidentStore store, CancellationToken cancellation) => store.SummaryAsync(id, cancellation))
            .WithSummary("An incident's name, settings and newest sequence.");
        one.MapGet("/situation", SituationAsync)
            .WithSummary("The situation: now, after the event `sequence`, or as the plan `version` was checked against it.");
    }

    private static async Task<IEnumerable<IncidentSummary>> ListAsync(
        IncidentStore store,
        ClaimsPrincipal user,
        CancellationToken cancellation
    ) => (await store.ListAsync(cancellation)).Where(incident => Caller.Of(user).May(Right.Observe, incident.Id));

    private static async Task<Situation> SituationAsync(
        string id,
        long? sequence,
        int? version,
        IncidentStore store,
        PlanStore plans,
        TimeProvider clock,
        CancellationToken cancellation
    )
    {
        if (sequence is not null && version is not null)
        {
            throw new BadInputException("Give either sequence or version, not both.");
        }

        // The plan is read first, so that the ledger is sure to have reached it.
        var plan = version is { } wanted ? (await plans.GetAsync(id, wanted, cancellation)).Plan : null;
        var ledger = (await store.GetAsync(id, cancellation)).Ledger;
        return (plan, sequence) switch
        {
            ({ }, _) => ledger.SituationAt(plan.BasedOnSequence, plan.AsOf),
            (_, null) => ledger.Current(clock.GetUtcNow()),
            (_, >= 1 and long past) when past <= ledger.Sequence => ledger.SituationAt(past, ledger[past].ReceivedAt),
            _ => throw RefusedException.NotFound(
                $"sequence: there is no event {sequence}. The incident's run from 1 to {ledger.Sequence}."
            ),
        };
    }
}
