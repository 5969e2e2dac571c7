using System.Security.Claims;

namespace Operations.Server.Accounts;

/// <summary>Who is asking: a person, a token or a unit's phone.</summary>
/// <param name="Id">That of the credential which it showed.</param>
/// <param name="Name">The sender of every event that it writes.</param>
internal sealed record Caller(string Id, string Name, IReadOnlyList<Grant> Grants)
{
    /// <summary>The id of a person's account; null for a token or a phone.</summary>
    public string? Account { get; init; }

    /// <summary>The caller of a request or hub method that has passed its rule.</summary>
    public static Caller Of(ClaimsPrincipal? user) => Find(user) ?? throw new InvalidOperationException("Nobody is signed in.");

    public static Caller? Find(ClaimsPrincipal? user) => user?.Identities.OfType<Identity>().FirstOrDefault()?.Caller;

    /// <param name="incident">Null asks whether it has the right on any incident.</param>
    public bool May(Right right, string? incident = null) =>
        right is Right.SignedIn ? Grants.All(grant => grant.Role is not Role.Unit) : Grants.Any(grant => grant.Gives(right, incident));

    /// <summary>The words of a refusal.</summary>
    public string Lacks(Right right, string? incident) =>
        $"{Name} has no role that gives the right '{right}'{(incident is null ? "" : $" on incident {incident}")}.";

    public ClaimsPrincipal ToPrincipal() => new(new Identity(this));

    private sealed class Identity(Caller caller)
        : ClaimsIdentity([new Claim(ClaimTypes.NameIdentifier, caller.Id), new Claim(ClaimTypes.Name, caller.Name)], "Operations")
    {
        public Caller Caller { get; } = caller;

        public override ClaimsIdentity Clone() => new Identity(Caller);
    }
}
