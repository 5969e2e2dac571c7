using System.Globalization;
using System.Text.RegularExpressions;
using Operations.Formats.Files;

namespace Operations.Formats.Spelling;

/// <summary>Numbers with a decimal point or comma, grouped in thousands or not, and perhaps followed by a unit.</summary>
internal static partial class Numbers
{
    private const string SpacedOrPlain = "[1-9][0-9]{0,2}([ '’][0-9]{3})+|[0-9]*";
    private const string PowerAndUnit = @"(?<power>[eE][-+]?[0-9]{1,3})? ?(?<unit>\p{L}+[³3.]?)?$";

    /// <summary>The decimal mark that this spelling proves: a point for <c>1.5</c> and <c>1,000,000</c>, none for <c>1,000</c>.</summary>
    public static char? MarkShownBy(string text) =>
        (Parse(text, '.'), Parse(text, ',')) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => null,
        };

    public static bool IsAmbiguous(string text) => Parse(text, '.') is { } point && Parse(text, ',') is { } comma && point != comma;

    public static (double Value, string Unit)? Parse(string text, char mark)
    {
        var match = (mark == '.' ? WithPoint() : WithComma()).Match(Words.PlainDigits(text));
        if (!match.Success)
        {
            return null;
        }

        var digits = string.Concat(match.Groups["whole"].Value.Where(char.IsAsciiDigit));
        var value = double.Parse(
            $"{match.Groups["sign"]}0{digits}.{match.Groups["part"]}0{match.Groups["power"]}",
            NumberStyles.Float,
            CultureInfo.InvariantCulture
        );
        return double.IsFinite(value) ? (value, match.Groups["unit"].Value) : null;
    }

    // Groups of two before the last are India's: 12,34,567.
    [GeneratedRegex(
        @"^(?<sign>[-+]?)(?=\.?[0-9])(?<whole>[1-9][0-9]{0,2}((,[0-9]{2})*|(,[0-9]{3})*),[0-9]{3}|"
            + SpacedOrPlain
            + @")"
            + @"(\.(?<part>[0-9]*))?"
            + PowerAndUnit
    )]
    private static partial Regex WithPoint();

    [GeneratedRegex(
        @"^(?<sign>[-+]?)(?=,?[0-9])(?<whole>[1-9][0-9]{0,2}(\.[0-9]{3})+|" + SpacedOrPlain + @")(,(?<part>[0-9]*))?" + PowerAndUnit
    )]
    private static partial Regex WithComma();
}
