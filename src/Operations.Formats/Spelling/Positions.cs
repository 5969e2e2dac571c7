using System.Globalization;
using System.Text.RegularExpressions;
using Operations.Formats.Files;

namespace Operations.Formats.Spelling;

/// <summary>Coordinates in degrees, or with minutes and seconds; signed, or with a letter before or after.</summary>
internal static partial class Positions
{
    private static readonly char[] Separators = [',', ';', '/', ' '];

    /// <summary>The number, and 'N' or 'E' if its letter shows which axis it lies on.</summary>
    public static (double Value, char? Axis)? Parse(string text)
    {
        text = Words.PlainDigits(text).Trim();

        // No coordinate in degrees has thousands, so a lone comma is the decimal mark.
        if (double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var plain))
        {
            return double.IsFinite(plain) ? (plain, null) : null;
        }

        var match = text.Length > 60 ? Match.Empty : Angle().Match(text);
        var side = (match.Groups["before"].Value + match.Groups["after"].Value).ToUpperInvariant();
        var parts = match
            .Groups["part"]
            .Captures.Select(part => double.Parse(part.Value.Replace(',', '.'), CultureInfo.InvariantCulture))
            .ToArray();
        var negative = match.Groups["sign"].Value == "-";
        if (
            !match.Success
            || side.Length > 1
            || (negative && side is "N" or "E")
            || parts.Skip(1).Any(part => part >= 60)
            || !parts.SkipLast(1).All(double.IsInteger)
        )
        {
            return null;
        }

        var degrees = parts.Select((part, index) => part / Math.Pow(60, index)).Sum();
        return (
            negative || side is "S" or "W" ? -degrees : degrees,
            side switch
            {
                "N" or "S" => 'N',
                "E" or "W" => 'E',
                _ => null,
            }
        );
    }

    /// <summary>Both coordinates in one cell, latitude first unless their letters say otherwise.</summary>
    public static (double Lat, double Lon)? ParsePair(string text)
    {
        text = Words.PlainDigits(text).Replace("geo:", "", StringComparison.Ordinal).Trim('(', ')', '[', ']', ' ');

        // Survey apps add the height and the accuracy.
        text =
            text.Split(' ') is [var lat, var lon, _, _] all
            && all.All(part => double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
            && lat.Contains('.')
                ? $"{lat} {lon}"
                : text;

        // 42,51 is one number.
        if (text.Length > 120 || (!text.Contains(' ') && Parse(text) is not null))
        {
            return null;
        }

        var readings = Enumerable
            .Range(1, Math.Max(0, text.Length - 1))
            .Where(index => Separators.Contains(text[index]))
            .Select(index => (First: Parse(text[..index].TrimEnd(Separators)), Second: Parse(text[(index + 1)..].TrimStart(Separators))))
            .Where(pair => pair is ({ } first, { } second) && (first.Axis, second.Axis) is (null, null) or ('N', 'E') or ('E', 'N'))
            .Select(pair => Ordered(pair.First!.Value, pair.Second!.Value))
            .Distinct()
            .ToList();
        return readings is [var only] ? only : null;
    }

    public static (double Lat, double Lon) Ordered((double Value, char? Axis) first, (double Value, char? Axis) second) =>
        first.Axis == 'E' && second.Axis == 'N' ? (second.Value, first.Value) : (first.Value, second.Value);

    public static bool IsWellKnownText(string text) => WellKnownText().IsMatch(text);

    public static bool LooksLikeOne(string text) =>
        IsWellKnownText(text) || (text.Any(letter => letter is '.' or '°') && ParsePair(text) is not null);

    // O is left out: it is west in Spanish and French, and east in German.
    [GeneratedRegex(
        "^(?<before>[NSEW])? ?(?<sign>[-+]?)(?<part>[0-9]+([.,][0-9]+)?)"
            + "([ °º˚:d度'′’´m分]+(?<part>[0-9]+([.,][0-9]+)?)){0,2}[ °º˚度'′’´分\"″”秒]*(?<after>[NSEW])?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Angle();

    [GeneratedRegex(@"^(SRID=[0-9]+;)?(MULTI)?(POINT|LINESTRING|POLYGON) ?(Z|M|ZM)? ?\(", RegexOptions.IgnoreCase)]
    private static partial Regex WellKnownText();
}
