namespace Operations.Formats;

/// <summary>Something that a file leaves to its reader. Without an answer the file cannot be imported.</summary>
/// <param name="Key">What to answer under: <c>dates</c>, or <c>kind:Sheet2</c> for one table of several.</param>
/// <param name="Choices">Empty where the answer is free text.</param>
/// <param name="Answer">The user's, or what the file itself shows; the user may change either.</param>
/// <param name="Example">The value that raised the question.</param>
public sealed record Question(string Key, string Text, IReadOnlyList<Choice> Choices, string? Answer, string? Example = null);

/// <param name="Example">How the file reads under this choice.</param>
public sealed record Choice(string Value, string? Example = null);
