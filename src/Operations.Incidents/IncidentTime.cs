using System.Globalization;
using NodaTime;
using Operations.Roads;

namespace Operations.Incidents;

/// <summary>An incident's local time, from zone data that ships with the program: a host may have none, or an old one.</summary>
public static class IncidentTime
{
    private static readonly string[] Formats =
    [
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzz",
        "yyyyMMdd'T'HHmmssK",
        "yyyy-MM-dd",
    ];

    public static bool IsZone(string zone) => DateTimeZoneProviders.Tzdb.GetZoneOrNull(zone) is not null;

    /// <summary>The same moment, with the offset that the zone has then.</summary>
    public static DateTimeOffset Local(DateTimeOffset time, string zone) =>
        Instant.FromDateTimeOffset(time).InZone(Zone(zone)).ToDateTimeOffset();

    /// <summary>
    /// The moments at which the zone's clocks show this: none in the hour that spring skips, two in the one that autumn repeats.
    /// </summary>
    public static IReadOnlyList<DateTimeOffset> Moments(DateTime local, string zone) =>
        Zone(zone).MapLocal(LocalDateTime.FromDateTime(local)) switch
        {
            { Count: 0 } => [],
            { Count: 1 } once => [once.Single().ToDateTimeOffset()],
            var twice => [twice.First().ToDateTimeOffset(), twice.Last().ToDateTimeOffset()],
        };

    /// <summary>
    /// The moments, in UTC, that an ISO 8601 time can mean; null if it is not one. Without an offset it is the zone's local time.
    /// </summary>
    /// <param name="doubt">Why there is not exactly one.</param>
    public static IReadOnlyList<DateTimeOffset>? Read(string text, string zone, out string doubt)
    {
        var iso = Normalised(text);
        if (!DateTimeOffset.TryParseExact(iso, Formats, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time))
        {
            doubt = "must be an ISO 8601 time such as 2026-03-01T08:00:00Z.";
            return null;
        }

        // In the first and last years, a zone's offset could push the time off the calendar.
        var hasOffset = iso.IndexOf('T') is > 0 and var clock && iso.AsSpan(clock).ContainsAny("Z+-");
        var moments = hasOffset || time.Year is 1 or 9999 ? [time] : Moments(time.DateTime, zone);
        doubt = moments switch
        {
            [] => $"{text} does not exist in {zone}, where the clocks skip that hour. Give the offset.",
            [var first, var second] => string.Create(
                CultureInfo.InvariantCulture,
                $"{text} is ambiguous: it comes twice in {zone}, at offsets {first:zzz} and {second:zzz}. Give the offset."
            ),
            _ => "",
        };
        return [.. moments.Select(moment => moment.ToUniversalTime())];
    }

    /// <summary>For an argument that must be one moment, within the years that an incident can have.</summary>
    public static DateTimeOffset Parse(string text, string zone, string argument) =>
        Read(text, zone, out var doubt) switch
        {
            [{ Year: >= 1970 and <= 2200 } only] => only,
            [_] => throw new BadInputException($"{argument}: must lie between the years 1970 and 2200."),
            _ => throw new BadInputException($"{argument}: {doubt}"),
        };

    /// <summary>The local time to the minute, with its offset only in the hour that comes twice.</summary>
    public static string Text(DateTimeOffset time, string zone)
    {
        var local = Local(time, zone);
        return local.ToString(
            Moments(local.DateTime, zone).Count > 1 ? "yyyy-MM-dd HH:mmzzz" : "yyyy-MM-dd HH:mm",
            CultureInfo.InvariantCulture
        );
    }

    /// <summary>Allows a space for the T, and drops the digits beyond the seventh of a second's fraction.</summary>
    private static string Normalised(string text)
    {
        var iso = text.Trim().ToUpperInvariant().Replace(' ', 'T');
        var fraction = iso.IndexOf('.') + 1;
        var digits = fraction > 0 ? iso.Skip(fraction).TakeWhile(char.IsAsciiDigit).Count() : 0;
        return digits > 7 ? iso.Remove(fraction + 7, digits - 7) : iso;
    }

    private static DateTimeZone Zone(string zone) =>
        DateTimeZoneProviders.Tzdb.GetZoneOrNull(zone)
        ?? throw new BadInputException($"timeZone: '{zone}' is not an IANA time zone such as Europe/Andorra.");
}
