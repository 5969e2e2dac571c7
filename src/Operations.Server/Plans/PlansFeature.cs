using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Operations.Planning.Plans;
using Operations.Server.Accounts;
using Operations.Server.Incidents;

namespace Operations.Server.Plans;

internal sealed class PlansFeature : IServerFeature
{
    private const int MostLooksForFirstPlan = 200;
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(50);

    public void AddServices(WebApplicationBuilder builder, ServerOptions options) => builder.Services.AddSingleton<PlanStore>();

    public void ConfigureStore(StoreOptions store) => store.Storage.ExtendedSchemaObjects.Add(PlanRows.Define());

    public void Map(IEndpointRouteBuilder routes) =>
        routes
            .MapGet("/api/incidents/{id}/plan", PlanAsync)
            .WithMetadata(new NeedsAttribute(Right.Observe))
            .Produces<Plan>()
            .WithTags("Incidents")
            .WithSummary("The newest plan, or that version as it was published.");

    private static async Task<IResult> PlanAsync(
        string id,
        int? version,
        PlanStore plans,
        IncidentHeads heads,
        CancellationToken cancellation
    )
    {
        var plan = await plans.GetAsync(id, version ?? await NewestVersionAsync(id, heads, cancellation), cancellation);
        return Results.Bytes(plan.Json, "application/json; charset=utf-8");
    }

    /// <summary>An incident that was just opened gets its first plan in a moment, which is worth waiting for.</summary>
    private static async Task<int> NewestVersionAsync(string id, IncidentHeads heads, CancellationToken cancellation)
    {
        for (var look = 0; look < MostLooksForFirstPlan; look++)
        {
            if ((await heads.GetAsync(id, cancellation)).PlanVersion is > 0 and var version)
            {
                return version;
            }

            await Task.Delay(BetweenLooks, cancellation);
        }

        throw new RefusedException(StatusCodes.Status503ServiceUnavailable, "The incident's first plan is still being made.");
    }
}
