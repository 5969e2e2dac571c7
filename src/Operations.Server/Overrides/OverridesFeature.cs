using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Operations.Server.Accounts;
using Operations.Server.Desk;
using Operations.Server.Reports;

namespace Operations.Server.Overrides;

internal sealed class OverridesFeature : IServerFeature
{
    public void AddServices(WebApplicationBuilder builder, ServerOptions options) => builder.Services.AddSingleton<OverridePreviews>();

    public void Map(IEndpointRouteBuilder routes)
    {
        var decisions = DeskCall.Routes(routes, "Orders", Right.Dispatch);
        decisions
            .MapPost("overrides/preview", (DeskCall call, OverrideRequest request, OverridePreviews previews) =>
                previews.PriceAsync(call, request)
            )
            .WithSummary("What an override would cost and violate. Nothing is stored.");
        decisions.MapPost("overrides", SetAsync).WithSummary("Binds the planner to a decision, until its event is retracted.");
    }

    private static Task<ReportsAnswer> SetAsync(DeskCall call, OverrideRequest request)
    {
        var asSeen = request.Sequence is null ? request : request with { Sequence = call.Sequence(request.Sequence) };
        return call.Incident.AppendAsync([request.ToEvent(call, call.Situation())], asSeen.Conflict);
    }
}
