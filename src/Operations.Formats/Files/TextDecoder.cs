using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Operations.Roads;

namespace Operations.Formats.Files;

/// <summary>The one place where bytes become text.</summary>
internal static class TextDecoder
{
    static TextDecoder() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static string Decode(byte[] bytes, Reading reading)
    {
        var encoding = EncodingOf(bytes, reading);
        return (encoding is UTF8Encoding && !Utf8.IsValid(bytes) ? MendUtf8(bytes, reading) : encoding.GetString(bytes)).TrimStart(
            '\uFEFF'
        );
    }

    public static Encoding EncodingOf(ReadOnlySpan<byte> bytes, Reading reading)
    {
        if (Marked(bytes) is { } marked)
        {
            return marked;
        }

        if (IsMostlyUtf8(bytes))
        {
            return Encoding.UTF8;
        }

        var given = reading.AnswerTo("encoding");
        var (ranked, sure) = CodePages.Rank(bytes);
        List<Choice> choices = [.. ranked.Select(guess => new Choice(guess.Encoding.WebName, guess.Example))];
        if (given is not null && !choices.Exists(choice => choice.Value.Equals(given, StringComparison.OrdinalIgnoreCase)))
        {
            choices.Add(new Choice(given));
        }

        var name = reading.Ask(
            new Question("encoding", "The text is not Unicode. Which encoding spells it right?", choices, sure ? choices[0].Value : null)
        );
        return Named(name ?? choices[0].Value) ?? throw new BadInputException($"{Words.Quote(name!)} is not the name of an encoding.");
    }

    /// <summary>By a name or a code page's number, as in a Shapefile's .cpg.</summary>
    public static Encoding? Named(string name)
    {
        name = name.Trim().ToUpperInvariant().Replace("ANSI ", "", StringComparison.Ordinal);
        try
        {
            return name is "UTF8" ? Encoding.UTF8
                : int.TryParse(name.StartsWith("CP", StringComparison.Ordinal) ? name[2..] : name, out var page) && page > 0
                    ? Encoding.GetEncoding(page)
                : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static Encoding? Marked(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    // Text in a code page forms valid sequences by chance too. A stray Western letter, though, stands alone between ASCII ones.
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> bytes)
    {
        var (valid, doubt) = (0, 0);
        while (bytes.IndexOfAnyExceptInRange((byte)0, (byte)127) is var next and >= 0)
        {
            var isValid = Rune.DecodeFromUtf8(bytes[next..], out _, out var length) == OperationStatus.Done;
            var alone = next > 0 && bytes[next] >= 0xC0 && bytes[(next + 1)..] is [] or [< 0x80, ..];
            (valid, doubt) = isValid ? (valid + 1, doubt) : (valid, doubt + (alone ? 1 : 10));
            bytes = bytes[(next + length)..];
        }

        return valid >= doubt;
    }

    private static string MendUtf8(ReadOnlySpan<byte> bytes, Reading reading)
    {
        reading.Warn("A few letters are not UTF-8 like the rest, and were read as Windows-1252.");
        var western = Encoding.GetEncoding(1252);
        var text = new StringBuilder(bytes.Length);
        Span<char> letters = stackalloc char[4096];
        while (!bytes.IsEmpty)
        {
            var status = Utf8.ToUtf16(bytes, letters, out var read, out var written, replaceInvalidSequences: false);
            var stray = status == OperationStatus.InvalidData ? 1 : 0;
            text.Append(letters[..written]).Append(western.GetString(bytes.Slice(read, stray)));
            bytes = bytes[(read + stray)..];
        }

        return text.ToString();
    }
}
