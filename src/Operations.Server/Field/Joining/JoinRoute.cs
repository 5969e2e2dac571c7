using System.Security.Claims;
using System.Text;
using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Operations.Server.Accounts;
using Operations.Server.Accounts.Credentials;
using Operations.Server.Accounts.SignIn;

namespace Operations.Server.Field.Joining;

/// <param name="Secret">Random, and made by the phone: if the answer is lost it can ask again, though the code is spent.</param>
/// <param name="Device">What the desk is to call this phone.</param>
internal sealed record JoinRequest(string Code, string Secret, string Device);

internal sealed record Joined(string Incident, string Unit);

/// <summary>A phone trades a code for a credential, and may give that up again.</summary>
internal static class JoinRoute
{
    private const int LongestDevice = 60;
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(30);

    public static void Map(IEndpointRouteBuilder field, IEndpointRouteBuilder routes)
    {
        routes.MapPost("/auth/join", JoinAsync).WithTags(FieldFeature.Tag);
        field.MapDelete("credential", LeaveAsync);
    }

    private static async Task<Results<Ok<Joined>, ProblemHttpResult>> JoinAsync(
        JoinRequest request,
        HttpContext http,
        IDocumentSession session,
        SignInThrottle throttle,
        TimeProvider clock
    )
    {
        if (request.Secret.Length is < 43 or > 200 || !request.Secret.All(char.IsAsciiLetterOrDigit))
        {
            return Refusal.BadRequest("secret: give 43 to 200 random letters and digits.");
        }

        if (throttle.RefusalOf(http) is { } refusal)
        {
            return refusal;
        }

        var (id, now) = (Credential.IdOf(request.Secret), clock.GetUtcNow());
        var code = await session.RedeemAsync(CredentialKind.JoinCode, JoinCode.SecretOf(request.Code), now, http.RequestAborted);
        var phone = await session.LoadAsync<Credential>(id, http.RequestAborted);
        if (phone is null && code is not null)
        {
            var device = string.Concat(request.Device.EnumerateRunes().Where(rune => !Rune.IsControl(rune)).Take(LongestDevice));
            phone = code with { Id = id, Kind = CredentialKind.Phone, Device = device, IssuedAt = now, ExpiresAt = now + Lifetime };
            session.Insert(phone);
            await session.SaveChangesAsync(http.RequestAborted);
        }

        if (phone is not { Kind: CredentialKind.Phone, Grants: [var grant] } || phone.HasExpired(now))
        {
            return Refusal.Unauthorized("The code is wrong, used or expired.");
        }

        throttle.Forgive(http);
        return TypedResults.Ok(new Joined(grant.Incident!, grant.Unit!));
    }

    private static async Task<NoContent> LeaveAsync(
        ClaimsPrincipal user,
        IDocumentSession session,
        Callers callers,
        CancellationToken cancel
    )
    {
        session.Delete<Credential>(Caller.Of(user).Id);
        await callers.CommitChangeAsync(session, cancel);
        return TypedResults.NoContent();
    }
}
