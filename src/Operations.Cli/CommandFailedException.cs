namespace Operations.Cli;

/// <summary>A command cannot go on, for a reason that its user can mend. The message is shown as it is.</summary>
internal sealed class CommandFailedException(string message, Exception? cause = null) : Exception(message, cause);
