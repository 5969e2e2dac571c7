using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Wolverine.Runtime.Agents;

namespace Operations.Server.Planners;

internal sealed class PlannersFeature : IServerFeature
{
    public void AddServices(WebApplicationBuilder builder, ServerOptions options) =>
        builder
            .Services.AddSingleton<PlannerServices>()
            .AddSingleton<PlannerFamily>()
            .AddSingleton<IAgentFamily>(services => services.GetRequiredService<PlannerFamily>());
}
