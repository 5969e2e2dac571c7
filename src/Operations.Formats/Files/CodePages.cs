using System.Text;
using System.Text.RegularExpressions;

namespace Operations.Formats.Files;

/// <summary>
/// Tells legacy encodings apart by how much the decoded words look like some language. Statistical detectors need
/// pages of prose; a table of shelters has a few names.
/// </summary>
internal static partial class CodePages
{
    private const int SampleBytes = 8000;
    private const string Symbols = "°ºª–—‘’“”„«»…€£·×²³µ№¿¡´\u00A0،";
    private const string KoreanSyllables =
        "이다의는에을하가고지로기서사한도리대자시인수정어나아있부일적구상전해주제스장원보과국들소화성"
        + "동학교관면마경공신산중남북초등회체육센터실내포항읍군천강양평광진안문길번호피난물식복청당";

    // For a Latin page, each language's letters beyond ASCII; for another script, its commonest letters.
    private static readonly (int Page, bool Latin, string[] Alphabets)[] SingleByte =
    [
        (1252, true, ["áàâãçéèêíïóòôõúüñ", "àâæçéèêëîïôœùûüÿ", "äöüßéè", "àèéìòóù", "åäöé", "åæøé"]),
        (1250, true, ["ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíľňóôšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"]),
        (1254, true, ["çğıİöşüâî"]),
        (1257, true, ["ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"]),
        (1251, false, ["оеаинтсрвлкмдпуяіб"]),
        (1253, false, ["αοιετσνηυρπκμλςάίόέή"]),
        (1255, false, ["יוהלארתבמשנםעדק"]),
        (1256, false, ["اليمونرتبةعدسفهح"]),
        (874, false, ["านรอกเงมยลวดทสตะปบคหัิี่้"]),
    ];

    // The byte pairs of each page's everyday characters.
    private static readonly (int Page, Func<byte, byte, bool> Everyday)[] DoubleByte =
    [
        (949, (lead, trail) => lead is >= 0xB0 and <= 0xC8 && trail >= 0xA1),
        (932, (lead, _) => lead is (>= 0x81 and <= 0x83) or (>= 0x88 and <= 0x98)),
        (936, (lead, trail) => lead is (>= 0xA1 and <= 0xA3) or (>= 0xB0 and <= 0xD7) && trail >= 0xA1),
        (950, (lead, _) => lead is 0xA1 or (>= 0xA4 and <= 0xC6)),
    ];

    /// <summary>The likeliest first; not sure when the next reads differently and about as well.</summary>
    public static (List<(Encoding Encoding, string Example)> Ranked, bool Sure) Rank(ReadOnlySpan<byte> bytes)
    {
        var sample = Sample(bytes);
        var guesses = SingleByte
            .Select(page =>
                Guess(page.Page, sample, (_, words) => page.Alphabets.Max(alphabet => ScoreLetters(words, alphabet, page.Latin)))
            )
            .Concat(DoubleByte.Select(page => Guess(page.Page, sample, (encoding, words) => ScorePairs(words, encoding, page.Everyday))))
            .OrderByDescending(guess => Math.Round(guess.Score, 2))
            .DistinctBy(guess => guess.Text)
            .ToList();

        // Western text always fits another page too, whereas other text rarely fits the Western one throughout. So with Korean and Chinese.
        var (best, second) = (guesses[0], guesses[1]);
        var korean = best.Text.Count(KoreanSyllables.Contains) * 2 > best.Text.Count(letter => letter > 127);
        var sure =
            (best.Score > 0.99 && (best.Encoding.CodePage == 1252 || korean)) || (best.Score > 0.7 && best.Score - second.Score > 0.08);
        return ([.. guesses.Select(guess => (guess.Encoding, Words.Shorten(Words.Clean(guess.Text), 40)))], sure);
    }

    // The fields that hold a byte beyond ASCII. No byte below 0x30 is ever half of a pair.
    private static byte[] Sample(ReadOnlySpan<byte> bytes)
    {
        var sample = new List<byte>();
        while (sample.Count < SampleBytes && bytes.IndexOfAnyExceptInRange((byte)0, (byte)127) is var found and >= 0)
        {
            var start = bytes[..found].LastIndexOfAnyInRange((byte)0, (byte)0x2F) + 1;
            var end = bytes[found..].IndexOfAnyInRange((byte)0, (byte)0x2F) is var after and >= 0 ? found + after : bytes.Length;
            start = Math.Max(start, found - 40);
            sample.AddRange(bytes[start..Math.Min(end, start + SampleBytes)]);
            sample.Add((byte)' ');
            bytes = bytes[end..];
        }

        return [.. sample];
    }

    private static (Encoding Encoding, string Text, double Score) Guess(int page, byte[] sample, Func<Encoding, string[], double> score)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(
            page,
            EncoderFallback.ReplacementFallback,
            new DecoderReplacementFallback("\uFFFD")
        )!;
        var text = encoding.GetString(sample);
        var words = Word().Matches(text).Select(match => match.Value).Where(word => !Ascii.IsValid(word)).ToArray();
        var broken = text.Any(letter => letter is '\uFFFD' or (>= '\u0080' and <= '\u009F') or (>= '\uE000' and <= '\uF8FF'));
        return (encoding, text, score(encoding, words) * (broken ? 0.3 : 1));
    }

    private static double ScoreLetters(string[] words, string alphabet, bool latin)
    {
        var (good, common, all) = (0.0, 0.0, 0);
        foreach (var word in words)
        {
            var letters = word.Where(letter => letter > 127).ToArray();
            var inside =
                word.Length > 2
                && word[1..^1].Any(letter => letter is '²' or '³' or '£' or '€' or '¿' or '¡' or '«' or '»' or 'º' or 'ª')
                && !word.Any(char.IsAsciiDigit);
            var fits =
                !inside
                && !OddSpelling().IsMatch(word)
                && (latin ? letters.Length == 1 || letters.Length < word.Length * 0.7 : !word.Any(char.IsAsciiLetter));
            all += letters.Length;
            foreach (var letter in fits ? letters : [])
            {
                var known = alphabet.Contains(char.ToLowerInvariant(letter)) || alphabet.Contains(letter) || Symbols.Contains(letter);
                (good, common) = (good + (known || (!latin && char.IsLetter(letter)) ? 1 : 0), common + (known ? 1 : 0));
            }
        }

        // In running text about four letters in five are among a script's commonest.
        return (latin ? good : Math.Min(good, common / 0.8)) / Math.Max(1, all);
    }

    private static double ScorePairs(string[] words, Encoding encoding, Func<byte, byte, bool> everyday) =>
        words
            .SelectMany(word =>
                word.Index()
                    .Where(entry => entry.Item > 127)
                    .Select(entry =>
                    {
                        var amongAscii = word.Any(char.IsAsciiLetterLower) && word.Count(letter => letter > 127) * 2 < word.Length;
                        return encoding.GetBytes([entry.Item]) is [var lead, var trail] && everyday(lead, trail) && !amongAscii ? 1 : 0.2;
                    })
            )
            .DefaultIfEmpty()
            .Average();

    [GeneratedRegex(@"[0-9A-Za-z\u0080-\uFFFF]+")]
    private static partial Regex Word();

    // Capitals inside a word, and what the Slavic č and ć look like in the Western page.
    [GeneratedRegex(@"\p{Ll}[\p{Lu}-[A-Z]]|[\p{Lu}-[A-Z]]{2}\p{Ll}|[èÈ][aeouíá]|^È\p{Ll}|i[æè]$")]
    private static partial Regex OddSpelling();
}
