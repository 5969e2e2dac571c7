using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Operations.Formats.Files;
using Operations.Incidents;

namespace Operations.Formats.Spelling;

/// <summary>A time as a file gives it. With no offset it is the incident's local time.</summary>
internal readonly record struct WrittenTime(DateTime Clock, TimeSpan? Offset)
{
    /// <summary>In the hour that a change of clocks repeats or skips, the earlier reading is taken.</summary>
    public DateTimeOffset In(string zone) =>
        Offset is { } offset ? new DateTimeOffset(Clock, offset)
        : IncidentTime.Moments(Clock, zone) is [var first, ..] ? first
        : IncidentTime.Moments(Clock.AddHours(-1), zone).DefaultIfEmpty(new DateTimeOffset(Clock, TimeSpan.Zero)).First();

    public override string ToString() =>
        Offset is { } offset
            ? (Clock - offset).ToString("s", CultureInfo.InvariantCulture) + "Z"
            : Clock.ToString("s", CultureInfo.InvariantCulture);
}

internal static partial class Dates
{
    private const int FirstYearOfReiwa = 2019;

    // The beginnings of the months' names in English, Spanish, French, German, Portuguese and Italian.
    private static readonly string[][] Months =
    [
        ["jan", "ene", "gen"],
        ["feb", "fev"],
        ["mar", "mrz"],
        ["apr", "abr", "avr"],
        ["may", "mai", "mag"],
        ["jun", "juin", "giu"],
        ["jul", "juil", "lug"],
        ["aug", "ago", "aou"],
        ["sep", "set"],
        ["oct", "okt", "out", "ott"],
        ["nov"],
        ["dec", "dic", "dez"],
    ];

    /// <summary>Whether the day comes first, if this date can be read one way only.</summary>
    public static bool? OrderShownBy(string text) =>
        (Parse(text, dayFirst: true), Parse(text, dayFirst: false)) switch
        {
            (not null, null) => true,
            (null, not null) => false,
            _ => null,
        };

    public static bool IsAmbiguous(string text) =>
        Parse(text, dayFirst: true) is { } one && Parse(text, dayFirst: false) is { } other && one != other;

    public static WrittenTime? Parse(string text, bool dayFirst)
    {
        text = Words.PlainDigits(text);
        if (text.Length > 80)
        {
            return null;
        }

        if (Serial().IsMatch(text))
        {
            return FromNumber(double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture));
        }

        var clock = ClockOf(
            text.Contains('年') ? JapaneseClock().Replace(text, FromJapanese) : Compact().Replace(text, "$1-$2-$3 $4:$5:$6"),
            out var rest
        );
        return clock is var (time, offset) && DateOf(rest, dayFirst) is { } date ? new WrittenTime(date + time, offset) : null;
    }

    // A spreadsheet's count of days, eight digits of a date, or Unix time in seconds or milliseconds.
    private static WrittenTime? FromNumber(double number) =>
        number switch
        {
            > 25_569 and < 80_000 => new WrittenTime(new DateTime(1899, 12, 30).AddSeconds(Math.Round(number * 86_400)), null),
            > 19_700_000 and < 22_000_000 when Valid((int)number / 10_000, (int)number / 100 % 100, (int)number % 100) is { } date =>
                new WrittenTime(date, null),
            > 1e9 and < 4e9 => new WrittenTime(new DateTime(1970, 1, 1).AddSeconds(number), TimeSpan.Zero),
            > 1e12 and < 4e12 => FromNumber(Math.Floor(number / 1000)),
            _ => null,
        };

    private static string FromJapanese(Match clock)
    {
        var half = clock.Groups["half"].Value switch
        {
            "午前" => " am",
            "午後" => " pm",
            _ => "",
        };
        return $" {clock.Groups["hour"]}:{clock.Groups["minute"].Value.PadLeft(2, '0')}{half}";
    }

    private static (TimeSpan Time, TimeSpan? Offset)? ClockOf(string text, out string date)
    {
        var match = Clock().Match(text);
        date = match.Success ? text[..match.Index] : text;
        int Part(string name) => match.Groups[name].Success ? int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : 0;

        var half = match.Groups["half"].Value.ToUpperInvariant();
        var time = new TimeSpan(half == "" ? Part("hour") : (Part("hour") % 12) + (half == "P" ? 12 : 0), Part("minute"), Part("second"));
        var offset = new TimeSpan(Part("east"), Part("eastMinutes"), 0) * (match.Groups["sign"].Value == "-" ? -1 : 1);
        var valid =
            time.TotalHours <= 24
            && Part("minute") < 60
            && Part("second") < 60
            && (half == "" || Part("hour") <= 12)
            && offset.Duration().TotalHours <= 14;
        return valid ? (time, match.Groups["zone"].Length > 0 ? offset : null) : null;
    }

    private static DateTime? DateOf(string text, bool dayFirst)
    {
        var digits = Digits().Matches(text).Select(match => match.Value).ToArray();
        var numbers = Array.ConvertAll(digits, part => int.Parse(part, CultureInfo.InvariantCulture));

        // The last match, since "mar" is also a Tuesday.
        var month = Words
            .Key(text)
            .Split(' ', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9')
            .Select(word =>
                1 + Array.FindIndex(Months, names => Array.Exists(names, name => word.StartsWith(name, StringComparison.Ordinal)))
            )
            .LastOrDefault(number => number > 0);
        var plain = Ascii.IsValid(text) && !text.TrimStart().SkipWhile(char.IsLetter).Any(char.IsLetter);
        return numbers switch
        {
            [var year, var day] when month > 0 && digits[0].Length == 4 => Valid(year, month, day),
            [var day, var year] when month > 0 => Valid(year, month, day),
            [var year, var middle, var day] when text.Contains("令和", StringComparison.Ordinal) => Valid(
                year + FirstYearOfReiwa - 1,
                middle,
                day
            ),
            [var year, var middle, var day] when digits[0].Length == 4 && (plain || text.Any(letter => letter > '\u3000')) => Valid(
                year,
                middle,
                day
            ),
            [var first, var second, var year] when plain && digits[2].Length is 2 or 4 => dayFirst
            || text.Count(letter => letter == '.') >= 2
                ? Valid(year, second, first)
                : Valid(year, first, second),
            _ => null,
        };
    }

    private static DateTime? Valid(int year, int month, int day)
    {
        year += year < 100 ? 2000 : 0;
        return year is >= 1900 and <= 9000 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateTime(year, month, day)
            : null;
    }

    [GeneratedRegex("^[0-9]+([.,][0-9]+)?$")]
    private static partial Regex Serial();

    [GeneratedRegex("^([0-9]{4})([0-9]{2})([0-9]{2})T([0-9]{2})([0-9]{2})([0-9]{2})")]
    private static partial Regex Compact();

    [GeneratedRegex("(?<half>午前|午後)? ?(?<hour>[0-9]{1,2})時((?<minute>[0-9]{1,2})分)?")]
    private static partial Regex JapaneseClock();

    [GeneratedRegex("[0-9]{1,8}")]
    private static partial Regex Digits();

    // A zone's abbreviation is not taken, since CST and IST each name several.
    [GeneratedRegex(
        @"(T|[ ,]+(at )?|(?<=日))(?<hour>[0-9]{1,2})"
            + @"(([:h](?<minute>[0-9]{2})(:(?<second>[0-9]{2})([.,][0-9]+)?)?)( ?(?<half>[ap])\.? ?m\.?)?| ?(?<half>[ap])\.?m\.?)( ?(h|Uhr))?"
            + @" ?(?<zone>(Z|UTC|GMT)?((?<sign>[-+])(?<east>[0-9]{1,2}?):?(?<eastMinutes>[0-9]{2})?)?)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Clock();
}
