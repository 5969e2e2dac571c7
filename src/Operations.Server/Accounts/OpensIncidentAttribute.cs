namespace Operations.Server.Accounts;

/// <summary>Marks a route that answers with the <c>id</c> of a new incident, of which its maker becomes a dispatcher.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class OpensIncidentAttribute : Attribute;
