using Operations.Incidents.Events;

namespace Operations.Server.Field.Reports;

/// <summary>
/// Puts a phone's reports on the server's clock. A wrong clock still measures how long ago a report was made, so a report that waited
/// three hours for signal is three hours old, and does not outvote what others have seen since.
/// </summary>
/// <param name="sentAt">What the phone's clock said when it sent the batch.</param>
internal sealed class PhoneClock(DateTimeOffset sentAt, DateTimeOffset now)
{
    private static readonly TimeSpan Tolerance = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan LongestWait = TimeSpan.FromDays(30);

    private DateTimeOffset _last = DateTimeOffset.MinValue;

    /// <summary>Later reports stay later than this one, however slowly it travelled and whatever the clock did in between.</summary>
    public void Follow(IncidentEvent earlier) => _last = earlier.ObservedAt > _last ? earlier.ObservedAt : _last;

    public IncidentEvent Correct(IncidentEvent report)
    {
        var claimed = report.SuspectObservedAt ?? (report.Undated is true ? sentAt : report.ObservedAt);

        // The phone's age for it is nonsense if its clock was set between the making and the sending.
        var age =
            IsPossible(sentAt - claimed) ? sentAt - claimed
            : IsPossible(now - claimed) ? now - claimed
            : TimeSpan.Zero;
        _last = now - age > _last ? now - age : _last.AddMilliseconds(1);
        return report with
        {
            ObservedAt = _last,
            Undated = null,
            SuspectObservedAt = (_last - claimed).Duration() > Tolerance ? claimed : null,
        };
    }

    private static bool IsPossible(TimeSpan age) => age >= TimeSpan.Zero && age <= LongestWait;
}
