namespace Operations.Server.Accounts;

/// <summary>Each check gives the reason for a refusal, or null.</summary>
internal static class AccountRules
{
    public const int LongestName = 64;
    public const int LongestPassword = 256;
    private const int ShortestPassword = 12;
    private const int MostGrants = 1000;

    /// <summary>No colon: the senders <c>token:…</c> and <c>unit:…</c> can then never be mistaken for a person.</summary>
    public static bool FitsName(char letter) => char.IsLetterOrDigit(letter) || letter is '.' or '-' or '_' or '@' or '+' or ' ';

    public static string? FaultOfName(string? name) =>
        name is { Length: > 0 and <= LongestName } && name.All(FitsName) && name.Any(char.IsLetterOrDigit)
            ? null
            : $"name: use 1 to {LongestName} letters, digits, spaces and . - _ @ +";

    public static string? FaultOfPassword(string? password) =>
        password is { Length: >= ShortestPassword and <= LongestPassword }
            ? null
            : $"password: use {ShortestPassword} to {LongestPassword} characters.";

    public static string? FaultOfGrants(IReadOnlyList<Grant?>? grants) =>
        grants switch
        {
            null or { Count: > MostGrants } => $"grants: give a list of at most {MostGrants} roles.",
            _ when grants.Any(grant => grant is null) => "grants: each needs a role.",
            _ when grants.Any(grant => grant!.Role is Role.Unit || grant.Unit is not null) =>
                "grants: the role of unit is given only by joining a phone.",
            _ when grants.Any(grant =>
                    grant!.Incident is { } incident && (incident.Length is 0 or > 200 || incident.Any(char.IsControl))
                ) => "grants: incident is an incident's id; leave it out for all incidents.",
            _ => null,
        };
}
