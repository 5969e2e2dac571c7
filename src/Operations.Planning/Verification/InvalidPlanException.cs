namespace Operations.Planning.Verification;

/// <summary>A plan breaks a rule of its situation; the message names the unit, the step and the rule.</summary>
public sealed class InvalidPlanException(string message) : Exception(message);
