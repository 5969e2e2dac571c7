using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Operations.Server.Accounts;
using Operations.Server.Accounts.Credentials;
using Operations.Server.Field.Https;
using Operations.Server.Incidents;

namespace Operations.Server.Field.Joining;

internal sealed record InvitationRequest(string Unit);

/// <param name="Fingerprint">Of the server's own authority, to compare with what the phone shows before it is trusted.</param>
internal sealed record Invitation(
    string Code,
    DateTimeOffset IssuedAt,
    DateTimeOffset ExpiresAt,
    IReadOnlyList<JoinLink> Links,
    string? Fingerprint
);

internal sealed record PhoneView(string Id, string Unit, string Device, DateTimeOffset JoinedAt, string InvitedBy);

/// <summary>The desk's side of joining: codes, and the phones that have used them.</summary>
internal static class PhoneRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        var incident = routes.MapGroup("/api/incidents/{id}").WithTags(FieldFeature.Tag).WithMetadata(new NeedsAttribute(Right.Dispatch));
        incident.MapPost("join-codes", InviteAsync);
        incident.MapGet("phones", ListAsync);
        incident.MapDelete("phones/{phone}", RevokeAsync);
    }

    private static async Task<Invitation> InviteAsync(
        string id,
        InvitationRequest request,
        HttpContext http,
        IncidentStore incidents,
        IDocumentSession session,
        TimeProvider clock
    )
    {
        var (incident, now) = (await incidents.GetAsync(id, http.RequestAborted), clock.GetUtcNow());
        if (incident.Ledger.Settings.ForkOf is not null)
        {
            throw RefusedException.Conflict("This is a what-if copy, which gives no orders. Join the phone to the real incident.");
        }

        if (!incident.Ledger.Current(now).Units.Any(unit => unit.Id == request.Unit))
        {
            throw RefusedException.NotFound($"unit: the incident has no unit '{request.Unit}' with a role and a place.");
        }

        var code = JoinCode.New();
        session.Insert(
            new Credential
            {
                Id = Credential.IdOf(JoinCode.SecretOf(code)),
                Kind = CredentialKind.JoinCode,
                Subject = request.Unit,
                Grants = [new Grant(Role.Unit, id, request.Unit)],
                IssuedAt = now,
                IssuedBy = Caller.Of(http.User).Name,
                ExpiresAt = now + JoinCode.Lifetime,
            }
        );
        await session.SaveChangesAsync(http.RequestAborted);
        var authority = http.RequestServices.GetService<LocalAuthority>();
        var links = JoinLinks.For(code, ServerAddresses.Of(http), authority is not null);
        return new Invitation(code, now, now + JoinCode.Lifetime, links, authority?.Fingerprint);
    }

    private static async Task<IEnumerable<PhoneView>> ListAsync(
        string id,
        string? unit,
        IQuerySession session,
        TimeProvider clock,
        CancellationToken cancel
    ) =>
        (await session.Query<Credential>().Where(phone => phone.Kind == CredentialKind.Phone).ToListAsync(cancel))
            .Where(phone =>
                phone.Grants[0].Incident == id && (unit is null || phone.Subject == unit) && !phone.HasExpired(clock.GetUtcNow())
            )
            .OrderBy(phone => phone.IssuedAt)
            .Select(phone => new PhoneView(phone.Id, phone.Subject, phone.Device ?? "", phone.IssuedAt, phone.IssuedBy ?? ""));

    private static async Task<NoContent> RevokeAsync(
        string id,
        string phone,
        IDocumentSession session,
        Callers callers,
        CancellationToken cancel
    )
    {
        if (
            await session.LoadAsync<Credential>(phone, cancel) is not { Kind: CredentialKind.Phone } found
            || found.Grants[0].Incident != id
        )
        {
            throw RefusedException.NotFound("The incident has no such phone.");
        }

        session.Delete(found);
        await callers.CommitChangeAsync(session, cancel);
        return TypedResults.NoContent();
    }
}
