using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Operations.Server.Accounts;
using Operations.Server.Incidents;

namespace Operations.Server.Archives;

internal sealed class ArchivesFeature : IServerFeature
{
    private const string Zip = "application/zip";

    public void AddServices(WebApplicationBuilder builder, ServerOptions options) =>
        builder.Services.AddSingleton<ArchiveWriter>().AddSingleton<ArchiveRestorer>();

    public void Map(IEndpointRouteBuilder routes)
    {
        routes
            .MapGet("/api/incidents/{id}/archive", DownloadAsync)
            .WithMetadata(new NeedsAttribute(Right.Observe))
            .Produces<Stream>(contentType: Zip)
            .WithTags("Replay")
            .WithSummary("One file with the network, every event, every plan and every photo.");
        routes
            .MapPost("/api/archives", RestoreAsync)
            .WithMetadata(
                new NeedsAttribute(Right.Prepare),
                new OpensIncidentAttribute(),
                new RequestSizeLimitAttribute(ArchiveReader.MostBytes)
            )
            .WithTags("Replay")
            .WithSummary("Restores the archive whose bytes are the body, as a new incident.");
    }

    /// <summary>The file is finished before the answer begins, so that a failure is an error and not a short download.</summary>
    private static async Task<FileStreamHttpResult> DownloadAsync(string id, ArchiveWriter writer, HttpContext http)
    {
        var file = Scratch(http);
        await writer.WriteAsync(id, file, http.RequestAborted);
        file.Position = 0;
        return TypedResults.File(file, Zip, $"incident-{id}.zip");
    }

    private static async Task<IncidentCreated> RestoreAsync(ArchiveRestorer restorer, HttpContext http)
    {
        var file = Scratch(http);
        await http.Request.Body.CopyToAsync(file, http.RequestAborted);
        return new IncidentCreated(await restorer.RestoreAsync(file, http.RequestAborted));
    }

    private static FileStream Scratch(HttpContext http)
    {
        var file = new FileStream(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            1 << 16,
            FileOptions.DeleteOnClose
        );
        http.Response.RegisterForDisposeAsync(file);
        return file;
    }
}
