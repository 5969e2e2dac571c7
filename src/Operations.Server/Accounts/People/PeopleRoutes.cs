using Marten;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Operations.Server.Accounts.Credentials;
using Operations.Server.Accounts.SignIn;

namespace Operations.Server.Accounts.People;

/// <param name="Password">When left out, the person comes in by a sign-in link and chooses one.</param>
internal sealed record NewPerson(string Name, IReadOnlyList<Grant> Grants, string? Password = null);

internal sealed record PersonChange(IReadOnlyList<Grant> Grants, bool Disabled = false);

internal sealed record PersonView(string Name, IReadOnlyList<Grant> Grants, bool Disabled, bool HasPassword, bool External)
{
    public static PersonView Of(Account account) =>
        new(account.Id, account.Grants, account.Disabled, account.PasswordHash is not null, account.ExternalId is not null);
}

/// <summary>People are disabled, never deleted, so that a name in the log always means one person.</summary>
internal static class PeopleRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        var people = routes.MapGroup("/api/people").WithTags("Accounts").WithMetadata(new NeedsAttribute(Right.Administer));
        people.MapGet("", ListAsync);
        people.MapPost("", AddAsync);
        people.MapPut("{name}", ChangeAsync);
    }

    private static async Task<IEnumerable<PersonView>> ListAsync(IQuerySession session, CancellationToken cancel) =>
        (await session.Query<Account>().OrderBy(account => account.Id).ToListAsync(cancel)).Select(PersonView.Of);

    private static async Task<Results<Ok<PersonView>, ProblemHttpResult>> AddAsync(
        NewPerson person,
        IDocumentSession session,
        CancellationToken cancel
    )
    {
        var id = Account.IdOf(person.Name);
        var fault = AccountRules.FaultOfName(id)
            ?? AccountRules.FaultOfGrants(person.Grants)
            ?? (person.Password is null ? null : AccountRules.FaultOfPassword(person.Password));
        if (fault is not null)
        {
            return Refusal.BadRequest(fault);
        }

        var account = new Account { Id = id, Grants = [.. person.Grants.Distinct()] };
        account = person.Password is null ? account : account.WithPassword(person.Password);
        await session.LockAsync(Account.WriteLock, cancel);
        if (await session.LoadAsync<Account>(id, cancel) is not null)
        {
            return Refusal.Conflict($"name: {id} is taken.");
        }

        session.Insert(account);
        await session.SaveChangesAsync(cancel);
        return TypedResults.Ok(PersonView.Of(account));
    }

    private static async Task<Results<Ok<PersonView>, ProblemHttpResult>> ChangeAsync(
        string name,
        PersonChange change,
        IDocumentSession session,
        Callers callers,
        CancellationToken cancel
    )
    {
        if (AccountRules.FaultOfGrants(change.Grants) is { } fault)
        {
            return Refusal.BadRequest(fault);
        }

        await session.LockAsync(Account.WriteLock, cancel);
        var everybody = await session.Query<Account>().ToListAsync(cancel);
        if (everybody.FirstOrDefault(account => account.Id == Account.IdOf(name)) is not { } before)
        {
            return Refusal.NotFound($"There is nobody called {name}.");
        }

        var after = before with { Grants = [.. change.Grants.Distinct()], Disabled = change.Disabled };
        if (before.RunsTheServer() && !after.RunsTheServer() && everybody.Count(account => account.RunsTheServer()) == 1)
        {
            return Refusal.Conflict($"{before.Id} is the last administrator. Appoint another first.");
        }

        session.Update(after);
        if (after.Disabled)
        {
            Sessions.EndAll(session, after.Id);
        }

        await callers.CommitChangeAsync(session, cancel);
        return TypedResults.Ok(PersonView.Of(after));
    }
}
