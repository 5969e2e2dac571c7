using System.Security.Claims;
using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;

namespace Operations.Server.Accounts.Credentials;

/// <param name="Days">How long it lasts; for ever when left out.</param>
internal sealed record NewToken(string Name, IReadOnlyList<Grant> Grants, int? Days = null);

internal sealed record TokenView(
    string Id,
    string Name,
    IReadOnlyList<Grant> Grants,
    DateTimeOffset IssuedAt,
    string? IssuedBy,
    DateTimeOffset? ExpiresAt
);

internal static class TokenRoutes
{
    private const int MostDays = 3650;

    public static void Map(IEndpointRouteBuilder routes)
    {
        var tokens = routes.MapGroup("/api/tokens").WithTags("Accounts").WithMetadata(new NeedsAttribute(Right.Administer));
        tokens.MapGet("", ListAsync);
        tokens.MapPost("", IssueAsync);
        tokens.MapDelete("{id}", RevokeAsync);
    }

    private static async Task<IEnumerable<TokenView>> ListAsync(IQuerySession session, CancellationToken cancel) =>
        (await session.Query<Credential>().Where(token => token.Kind == CredentialKind.ApiToken).ToListAsync(cancel))
            .OrderBy(token => token.IssuedAt)
            .Select(token => new TokenView(token.Id, token.Subject, token.Grants, token.IssuedAt, token.IssuedBy, token.ExpiresAt));

    private static async Task<Results<Ok<IssuedToken>, ProblemHttpResult>> IssueAsync(
        NewToken token,
        ClaimsPrincipal user,
        ApiTokens tokens,
        CancellationToken cancel
    )
    {
        var fault = AccountRules.FaultOfName(token.Name)
            ?? AccountRules.FaultOfGrants(token.Grants)
            ?? token switch
            {
                { Grants.Count: 0 } => "grants: a token needs at least one role.",
                { Days: < 1 or > MostDays } => $"days: give 1 to {MostDays}, or leave it out.",
                _ when token.Name.Equals("admin", StringComparison.OrdinalIgnoreCase) => "name: admin is the name of OPS_ADMIN_TOKEN.",
                _ => null,
            };
        return fault is not null
            ? Refusal.BadRequest(fault)
            : TypedResults.Ok(
                await tokens.IssueAsync(token.Name, token.Grants, Caller.Of(user).Name, token.Days * TimeSpan.FromDays(1), cancel)
            );
    }

    private static async Task<Results<NoContent, ProblemHttpResult>> RevokeAsync(
        string id,
        IDocumentSession session,
        Callers callers,
        CancellationToken cancel
    )
    {
        if (await session.LoadAsync<Credential>(id, cancel) is not { Kind: CredentialKind.ApiToken } token)
        {
            return Refusal.NotFound("There is no such token.");
        }

        session.Delete(token);
        await callers.CommitChangeAsync(session, cancel);
        return TypedResults.NoContent();
    }
}
