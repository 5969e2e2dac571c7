using System.Text.Json.Serialization;

namespace Operations.Server.Accounts;

/// <summary>Stored by name.</summary>
internal enum Role
{
    Administrator,
    Dispatcher,
    Observer,
    Unit,
    Feed,
}

/// <param name="Incident">Null for every incident, those to come too.</param>
/// <param name="Unit">With the role of unit: which one.</param>
internal sealed record Grant([property: JsonRequired] Role Role, string? Incident = null, string? Unit = null)
{
    public bool Gives(Right right, string? incident) =>
        (incident is null || Incident is null || Incident == incident)
        && Role switch
        {
            // Running the server is not a matter of one incident, so only a grant on all of them gives it.
            Role.Administrator => right is not Right.Field && (right is not Right.Administer || Incident is null || incident is not null),
            Role.Dispatcher => right is Right.Observe or Right.Report or Right.Dispatch or Right.Prepare,
            Role.Observer => right is Right.Observe,
            Role.Feed => right is Right.Report,
            Role.Unit => right is Right.Field,
            _ => false,
        };
}
