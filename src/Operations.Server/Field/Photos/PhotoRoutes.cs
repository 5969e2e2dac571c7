using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Operations.Roads;
using Operations.Server.Accounts;
using Operations.Server.Accounts.Credentials;
using Operations.Server.Incidents;

namespace Operations.Server.Field.Photos;

/// <param name="Id">That of its report, which a fork of the incident shares.</param>
/// <param name="Holder">The incident and unit against whose allowance it counts.</param>
internal sealed record Photo(string Id, string Holder, byte[] Jpeg);

/// <summary>A photo follows its report, so that on a bad line the report is not kept waiting.</summary>
internal static class PhotoRoutes
{
    private const int MostBytes = 500_000;
    private const int MostForOneUnit = 1000;
    private const string Jpeg = "image/jpeg";

    public static void Map(IEndpointRouteBuilder field, IEndpointRouteBuilder routes)
    {
        field.MapPut("photos/{photo}", StoreAsync).Accepts<Stream>(Jpeg).WithMetadata(new RequestSizeLimitAttribute(MostBytes));
        routes
            .MapGet("/api/incidents/{id}/photos/{photo}", ShowAsync)
            .Produces<Stream>(contentType: Jpeg)
            .WithTags(FieldFeature.Tag)
            .WithMetadata(new NeedsAttribute(Right.Observe));
    }

    private static async Task<NoContent> StoreAsync(
        string photo,
        HttpContext http,
        IncidentStore incidents,
        IDocumentSession session,
        CancellationToken cancel
    )
    {
        var phone = Phone.Of(http.User);
        var ledger = (await incidents.GetAsync(phone.Incident, cancel)).Ledger;
        if (ledger.SequenceOf(photo) is not { } sequence || ledger[sequence].Sender != phone.Sender || ledger[sequence].Photo != photo)
        {
            throw RefusedException.NotFound("This unit has sent no report with that photo.");
        }

        using var body = new MemoryStream();
        await http.Request.Body.CopyToAsync(body, cancel);
        if (body.ToArray() is not [0xFF, 0xD8, 0xFF, ..] jpeg)
        {
            throw new BadInputException("The photo is not a JPEG image.");
        }

        var holder = $"{phone.Incident}/{phone.Unit}";
        await session.LockAsync(holder, cancel);
        if (!await session.Query<Photo>().AnyAsync(stored => stored.Id == photo, cancel))
        {
            if (await session.Query<Photo>().CountAsync(stored => stored.Holder == holder, cancel) >= MostForOneUnit)
            {
                throw RefusedException.Conflict($"A unit may keep {MostForOneUnit} photos in one incident.");
            }

            session.Insert(new Photo(photo, holder, jpeg));
            await session.SaveChangesAsync(cancel);
        }

        return TypedResults.NoContent();
    }

    private static async Task<FileContentHttpResult> ShowAsync(
        string id,
        string photo,
        HttpContext http,
        IncidentStore incidents,
        IQuerySession session
    )
    {
        var ledger = (await incidents.GetAsync(id, http.RequestAborted)).Ledger;
        if (ledger.SequenceOf(photo) is null || await session.LoadAsync<Photo>(photo, http.RequestAborted) is not { } found)
        {
            throw RefusedException.NotFound("There is no such photo. It may still be on its way from the phone.");
        }

        http.Response.Headers.CacheControl = "private, max-age=86400, immutable";
        return TypedResults.Bytes(found.Jpeg, Jpeg);
    }
}
