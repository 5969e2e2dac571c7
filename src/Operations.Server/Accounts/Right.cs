namespace Operations.Server.Accounts;

/// <summary>What a route or hub method asks of its caller.</summary>
internal enum Right
{
    /// <summary>Any person or token, but no unit's phone. The route itself shows only what the caller may see.</summary>
    SignedIn,

    /// <summary>Read an incident, and the networks.</summary>
    Observe,

    /// <summary>Send reports.</summary>
    Report,

    /// <summary>Decide: orders, overrides, held reports, imports, forks, joining phones.</summary>
    Dispatch,

    /// <summary>Import networks, open incidents and restore archives.</summary>
    Prepare,

    /// <summary>Manage people, tokens and the server.</summary>
    Administer,

    /// <summary>Act as one unit, from its phone.</summary>
    Field,
}

/// <summary>
/// The rule of a route or hub method; one without a rule is refused to everybody. Under <c>/api/incidents/{…}</c> the right is
/// needed on that incident, in a hub method on its first argument, and elsewhere on any incident.
/// </summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class)]
internal sealed class NeedsAttribute(Right right) : Attribute
{
    public Right Right { get; } = right;
}
