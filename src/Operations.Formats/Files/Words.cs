using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Operations.Formats.Files;

internal static class Words
{
    /// <summary>Text as a person sees it: composed, trimmed, with plain spaces and no control characters but tabs and line feeds.</summary>
    public static string Clean(string? text)
    {
        if (text is null || !text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text?.Trim() ?? "";
        }

        var clean = new StringBuilder(text.Length);
        foreach (var rune in text.ReplaceLineEndings("\n").EnumerateRunes())
        {
            if (Rune.GetUnicodeCategory(rune) == UnicodeCategory.SpaceSeparator)
            {
                clean.Append(' ');
            }
            else if (
                rune.Value is '\n' or '\t'
                || !(Rune.IsControl(rune) || rune.Value is 0xFEFF or 0xFFFE or 0xFFFF or 0x200B or 0x200E or 0x200F)
            )
            {
                clean.Append(rune.ToString());
            }
        }

        return clean.ToString().Normalize().Trim();
    }

    /// <summary>
    /// For comparing headings and keywords: <c>Pob_Total</c>, <c>pobTotal</c> and <c>Pób. total</c> all give <c>pob total</c>.
    /// </summary>
    public static string Key(string text)
    {
        var key = new StringBuilder(text.Length);
        var before = ' ';
        foreach (var letter in Clean(text).Normalize(NormalizationForm.FormKD).Where(letter => letter is < '\u0300' or > '\u036F'))
        {
            var kept = char.IsLetterOrDigit(letter) || char.GetUnicodeCategory(letter) == UnicodeCategory.NonSpacingMark;
            if (kept && key.Length > 0 && (before == ' ' || (char.IsLower(before) && char.IsUpper(letter))))
            {
                key.Append(' ');
            }

            before = kept ? letter : ' ';
            key.Append(kept ? [char.ToLowerInvariant(letter)] : ReadOnlySpan<char>.Empty);
        }

        return key.ToString();
    }

    /// <summary>The <see cref="Key"/> with no spaces either.</summary>
    public static string Squeezed(string text) => Key(text).Replace(" ", "", StringComparison.Ordinal);

    public static string Shorten(string text, int most) =>
        text.Length <= most ? text : string.Concat(text.AsSpan(0, char.IsHighSurrogate(text[most - 2]) ? most - 2 : most - 1), "…");

    /// <summary>As the API spells it.</summary>
    public static string Camel<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    /// <summary>With full-width digits and signs, Arabic digits and typographic minus signs as ASCII.</summary>
    public static string PlainDigits(string text) =>
        Ascii.IsValid(text)
            ? text
            : string.Concat(
                text.Select(letter =>
                    letter switch
                    {
                        >= '\uFF01' and <= '\uFF5E' => (char)(letter - 0xFEE0),
                        '−' or '–' or '‐' => '-',
                        '٫' => '.',
                        '٬' => ' ',
                        _ => char.IsDigit(letter) ? (char)('0' + (int)char.GetNumericValue(letter)) : letter,
                    }
                )
            );

    public static string Quote(string text) => $"\"{Shorten(text, 40)}\"";
}
