namespace Operations.Roads;

/// <summary>A user's file or argument cannot be used. The message names the cause and is shown as it is.</summary>
public sealed class BadInputException(string message, Exception? cause = null) : Exception(message, cause);
