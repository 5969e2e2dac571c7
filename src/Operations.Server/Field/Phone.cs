using System.Security.Claims;
using Operations.Server.Accounts;

namespace Operations.Server.Field;

/// <summary>The caller of a field route. Its incident and unit come from its credential and never from the request.</summary>
internal sealed record Phone(string Incident, string Unit, string Sender)
{
    public static Phone Of(ClaimsPrincipal? user)
    {
        var caller = Caller.Of(user);
        var grant = caller.Grants.Single(grant => grant.Role is Role.Unit);
        return new Phone(grant.Incident!, grant.Unit!, caller.Name);
    }
}
