using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Operations.Server;

/// <summary>A part of the server. Every implementation in this assembly is switched on.</summary>
internal interface IServerFeature
{
    /// <summary>Lower goes first, in every hook.</summary>
    int Order => 0;

    void AddServices(WebApplicationBuilder builder, ServerOptions options) { }

    void ConfigureStore(StoreOptions store) { }

    /// <summary>Adds middleware. Routing has run by then, so the endpoint and its route values are known.</summary>
    void Use(WebApplication app) { }

    /// <summary>Adds routes other than Wolverine endpoints, which are found by themselves.</summary>
    void Map(IEndpointRouteBuilder routes) { }

    /// <summary>Runs once the schema is in place and the server listens.</summary>
    Task StartedAsync(WebApplication app) => Task.CompletedTask;
}
