namespace Operations.Formats.Files;

/// <summary>The words, separated by bars, that people use for each of some meanings. Earlier meanings and words win.</summary>
internal sealed class Vocabulary<T>
{
    private readonly (string Word, T Meaning)[] _words;
    private readonly Dictionary<string, (T Meaning, int Rank)> _exact = [];

    public Vocabulary(params (T Meaning, string Words)[] entries)
    {
        _words =
        [
            .. entries.SelectMany(entry =>
                entry.Words.Split('|', StringSplitOptions.TrimEntries).Select(word => (Words.Key(word), entry.Meaning))
            ),
        ];
        foreach (var (rank, (word, meaning)) in _words.Index())
        {
            _exact.TryAdd(Words.Squeezed(word), (meaning, rank));
        }
    }

    /// <summary>The meaning of a text that is one of the words, with the word's place in the order.</summary>
    public (T Meaning, int Rank)? Match(string text) => _exact.TryGetValue(Words.Squeezed(text), out var match) ? match : null;

    /// <summary>The first meaning of which the text holds a word, or its plural; null or the default when there is none.</summary>
    public T? FindIn(string text)
    {
        var spaced = $" {Words.Key(text)} ";
        return Array.Find(_words, entry => Holds(spaced, entry.Word)).Meaning;
    }

    // Chinese and Japanese put no spaces between words.
    private static bool Holds(string spaced, string word) =>
        word[0] >= '\u3000'
            ? spaced.Contains(word, StringComparison.Ordinal)
            : spaced.Contains($" {word} ", StringComparison.Ordinal) || spaced.Contains($" {word}s ", StringComparison.Ordinal);
}
