using System.Security.Claims;
using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Net.Http.Headers;
using Operations.Incidents;
using Operations.Server.Incidents;

namespace Operations.Server.Field.Briefs;

internal static class BriefRoute
{
    public static void Map(IEndpointRouteBuilder field) =>
        field.MapGet("brief", GetAsync).Produces<Brief>().Produces(StatusCodes.Status304NotModified);

    public static (byte[] Json, string Tag) Written(Brief brief)
    {
        var json = JsonSerializer.SerializeToUtf8Bytes(brief, OpsJson.Options);
        return (json, $"\"{Convert.ToHexStringLower(SHA256.HashData(json), 0, 12)}\"");
    }

    /// <summary>A phone that has this brief already gets 304.</summary>
    private static async Task<IResult> GetAsync(ClaimsPrincipal user, IncidentStore incidents, Briefer briefer, CancellationToken cancel)
    {
        var phone = Phone.Of(user);
        var ledger = (await incidents.GetAsync(phone.Incident, cancel)).Ledger;
        var (json, tag) = Written(Briefer.For(phone, ledger, briefer.SituationOf(ledger)));
        return TypedResults.Bytes(json, "application/json", entityTag: new EntityTagHeaderValue(tag));
    }
}
