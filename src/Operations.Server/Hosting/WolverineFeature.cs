using JasperFx.CodeGeneration;
using JasperFx.CodeGeneration.Model;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Operations.Server.Cluster;
using Wolverine;
using Wolverine.Http;

namespace Operations.Server.Hosting;

internal sealed class WolverineFeature : IServerFeature
{
    public int Order => -1900;

    public void AddServices(WebApplicationBuilder builder, ServerOptions options)
    {
        builder.Services.AddWolverineHttp();
        builder.Host.UseWolverine(
            wolverine =>
            {
                wolverine.ServiceName = "ops";
                wolverine.ApplicationAssembly = options.EndpointCode ?? typeof(OpsServer).Assembly;
                wolverine.CodeGeneration.TypeLoadMode = options.EndpointCode is null ? TypeLoadMode.Dynamic : TypeLoadMode.Static;
                wolverine.ServiceLocationPolicy = ServiceLocationPolicy.AlwaysAllowed;
                wolverine.Discovery.DisableConventionalDiscovery().IncludeAssembly(typeof(OpsServer).Assembly);
                wolverine.Services.AddSingleton(new ThisNode(wolverine.UniqueNodeId));
                ClusterFeature.Tune(wolverine.Durability, options.Clustered);
            },
            ExtensionDiscovery.ManualOnly
        );
    }

    public void Map(IEndpointRouteBuilder routes) => routes.MapWolverineEndpoints(http => http.RejectUnparseableQueryValues = true);
}
