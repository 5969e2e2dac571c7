using Operations.Formats.Files;
using Operations.Roads;

namespace Operations.Formats;

public static class Answers
{
    /// <summary>Reads answers written as <c>KEY=VALUE</c>. One with no value is none, and of two for a key the later holds.</summary>
    public static Dictionary<string, string> Parse(IEnumerable<string> pairs)
    {
        var answers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var pair in pairs.Where(pair => !pair.EndsWith('=')))
        {
            // A heading may hold an equals sign; a field's name never does.
            var split = pair.StartsWith("column:", StringComparison.OrdinalIgnoreCase) ? pair.LastIndexOf('=') : pair.IndexOf('=');
            if (split < 1)
            {
                throw new BadInputException($"The answer {Words.Quote(pair)} must be written KEY=VALUE.");
            }

            answers[Words.Clean(pair[..split])] = Words.Clean(pair[(split + 1)..]);
        }

        return answers;
    }
}
