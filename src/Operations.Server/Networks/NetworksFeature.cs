using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Operations.Formats;
using Operations.Server.Accounts;
using Weasel.Postgresql.Tables;

namespace Operations.Server.Networks;

internal sealed class NetworksFeature : IServerFeature
{
    public void AddServices(WebApplicationBuilder builder, ServerOptions options) =>
        builder.Services.AddSingleton<NetworkStore>().AddSingleton<NetworkUpload>();

    public void ConfigureStore(StoreOptions store)
    {
        store.Schema.For<NetworkSummary>().DocumentAlias("network");
        var files = new Table(NetworkStore.Table);
        files.AddColumn<string>("id").AsPrimaryKey();
        files.AddColumn("body", "bytea").NotNull();
        store.Storage.ExtendedSchemaObjects.Add(files);
    }

    public void Map(IEndpointRouteBuilder routes)
    {
        var networks = routes.MapGroup("/api/networks").WithTags("Networks");
        networks
            .MapPost("", ImportAsync)
            .WithMetadata(new NeedsAttribute(Right.Prepare), new RequestSizeLimitAttribute(NetworkReader.MaxFileBytes))
            .WithSummary("Imports a road network from the file in the body.");

        var reads = networks.MapGroup("").WithMetadata(new NeedsAttribute(Right.Observe));
        reads
            .MapGet("", (NetworkStore store, CancellationToken cancellation) => store.ListAsync(cancellation))
            .WithSummary("The imported networks, the newest first.");
        reads
            .MapGet("/{id}", (string id, NetworkStore store, CancellationToken cancellation) => store.SummaryAsync(id, cancellation))
            .WithSummary("One network's size, bounds and warnings.");
        reads
            .MapGet("/{id}/roads", async (string id, NetworkStore store, HttpResponse response, CancellationToken cancellation) =>
                await RoadsGeoJson.WriteAsync(await store.GetAsync(id, cancellation), response, cancellation)
            )
            .Produces<object>(contentType: RoadsGeoJson.ContentType)
            .WithSummary("Every road, as GeoJSON LineStrings.");
    }

    private static Task<NetworkSummary> ImportAsync(
        HttpRequest request,
        NetworkUpload upload,
        string? name,
        string? crs,
        string? layer,
        bool forbidWrongWay = false,
        bool joinCrossings = false
    ) =>
        upload.ImportAsync(
            request,
            name,
            new NetworkOptions
            {
                ForbidWrongWay = forbidWrongWay,
                JoinCrossings = joinCrossings,
                Crs = crs,
                Layer = layer,
            }
        );
}
