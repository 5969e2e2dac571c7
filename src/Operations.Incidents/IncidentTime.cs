using NodaTime;
using Operations.Roads;

namespace Operations.Incidents;

/// <summary>An incident's local time, from zone data that ships with the program: a host may have none, or an old one.</summary>
public static class IncidentTime
{
    public static bool IsZone(string zone) => DateTimeZoneProviders.Tzdb.GetZoneOrNull(zone) is not null;

    /// <summary>The same moment, with the offset that the zone has then.</summary>
    public static DateTimeOffset Local(DateTimeOffset time, string zone) => Instant.FromDateTimeOffset(time).InZone(Zone(zone)).ToDateTimeOffset();

    /// <summary>The moments at which the zone's clocks show this: none in the hour that spring skips, two in the one that autumn repeats.</summary>
    public static IReadOnlyList<DateTimeOffset> Moments(DateTime local, string zone) => Zone(zone).MapLocal(LocalDateTime.FromDateTime(local)) switch
    {
        { Count: 0 } => [],
        { Count: 1 } once => [once.Single().ToDateTimeOffset()],
        var twice => [twice.First().ToDateTimeOffset(), twice.Last().ToDateTimeOffset()],
    };

    private static DateTimeZone Zone(string zone) => DateTimeZoneProviders.Tzdb.GetZoneOrNull(zone)
        ?? throw new BadInputException($"timeZone: '{zone}' is not an IANA time zone such as Europe/Andorra.");
}
