using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Operations.Incidents;

namespace Operations.Server.Pushes;

internal sealed class PushesFeature : IServerFeature
{
    public void AddServices(WebApplicationBuilder builder, ServerOptions options) =>
        builder.Services.AddSingleton<Audiences>().AddSignalR().AddJsonProtocol(json => OpsJson.Configure(json.PayloadSerializerOptions));

    public void Map(IEndpointRouteBuilder routes) => routes.MapHub<OperationsHub>("/hubs/operations");
}
