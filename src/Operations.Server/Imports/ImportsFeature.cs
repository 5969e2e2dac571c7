using System.Security.Claims;
using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Operations.Formats;
using Operations.Roads;
using Operations.Server.Accounts;
using Operations.Server.Networks;

namespace Operations.Server.Imports;

internal sealed class ImportsFeature : IServerFeature
{
    public void AddServices(WebApplicationBuilder builder, ServerOptions options) =>
        builder
            .Services.AddSingleton<ImportUpload>()
            .AddSingleton<ImportHistory>()
            .AddSingleton<TimelinePlayer>()
            .AddHostedService(services => services.GetRequiredService<TimelinePlayer>());

    public void ConfigureStore(StoreOptions store)
    {
        store.Schema.For<StoredImport>().DocumentAlias("import");
        store.Schema.For<StoredImportRows>().DocumentAlias("import_rows");
        store.Schema.For<RememberedMapping>().DocumentAlias("import_mapping");
    }

    public void Map(IEndpointRouteBuilder routes)
    {
        MapNetworks(routes.MapGroup("/api/networks").WithTags("Networks"));
        var imports = routes.MapGroup("/api/incidents/{id}/imports").WithTags("Imports");

        var reads = imports.MapGroup("").WithMetadata(new NeedsAttribute(Right.Observe));
        reads
            .MapGet("", (string id, ImportHistory history, CancellationToken cancellation) => history.ListAsync(id, cancellation))
            .WithSummary("The incident's imports, the newest first.");
        reads
            .MapGet("/{import}/skipped", (string id, string import, ImportHistory history, CancellationToken cancellation) =>
                history.SkippedAsync(id, import, cancellation)
            )
            .WithSummary("The rows of an import that gave no report, each with its reason.");

        var writes = imports.MapGroup("").WithMetadata(new NeedsAttribute(Right.Dispatch));
        writes
            .MapPost("/preview", async ([AsParameters] ImportRequest request, ImportUpload upload) =>
                (await upload.ReadAsync(request)).ToPreview(withMarks: true)
            )
            .WithMetadata(new RequestSizeLimitAttribute(ReportReader.MaxFileBytes))
            .WithSummary("What importing the file in the body would do. Nothing is stored.");
        writes
            .MapPost("", async ([AsParameters] ImportRequest request, ImportUpload upload, ImportHistory history, ClaimsPrincipal user) =>
                await history.ConfirmAsync(await upload.ReadAsync(request), request.Name!, Caller.Of(user).Name)
            )
            .WithMetadata(new RequestSizeLimitAttribute(ReportReader.MaxFileBytes))
            .WithSummary("Imports the file in the body. The same file again changes nothing.");
        writes
            .MapDelete("/{import}", async (string id, string import, ImportHistory history, ClaimsPrincipal user) =>
            {
                await history.UndoAsync(id, import, Caller.Of(user).Name);
                return TypedResults.NoContent();
            })
            .WithSummary("Undoes an import: all its reports are retracted.");
        writes
            .MapPost("/{import}/playback", async (string id, string import, PlayRequest request, TimelinePlayer player) =>
            {
                await player.ControlAsync(id, import, request);
                return TypedResults.NoContent();
            })
            .WithSummary("Plays, pauses or steps a timeline.");
    }

    private static void MapNetworks(RouteGroupBuilder networks)
    {
        networks
            .MapPost(
                "/preview",
                async (HttpRequest request, NetworkUpload upload, string? name, string? crs, string? layer, bool? joinCrossings) =>
                    NetworkPreview.Of(
                        await upload.ReadAsync(
                            request,
                            name,
                            new NetworkOptions
                            {
                                Crs = crs,
                                Layer = layer,
                                JoinCrossings = joinCrossings,
                            }
                        )
                    )
            )
            .WithMetadata(new NeedsAttribute(Right.Prepare), new RequestSizeLimitAttribute(NetworkReader.MaxFileBytes))
            .WithSummary("What importing the map in the body would give. Nothing is stored.");
        networks
            .MapGet("/{id}/breaks", async (string id, NetworkStore store, CancellationToken cancellation) =>
            {
                var network = await store.GetAsync(id, cancellation);
                return NetworkBreaks.Of(network, NetworkParts.Of(network));
            })
            .WithMetadata(new NeedsAttribute(Right.Observe))
            .WithSummary("The parts that no road joins to the rest, and where each comes closest to a larger one.");
    }
}
