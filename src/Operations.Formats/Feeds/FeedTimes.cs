using Operations.Formats.Files;
using Operations.Formats.Reports;
using Operations.Formats.Spelling;
using Operations.Formats.Tables;

namespace Operations.Formats.Feeds;

internal static class FeedTimes
{
    public static DateTimeOffset? Time(this ReportList list, string text) => Written(text)?.In(list.TimeZone);

    /// <summary>For a report's <c>observedAt</c>.</summary>
    public static string? Iso(string text) => Written(text)?.ToString();

    public static Period[] Between(this ReportList list, string from, string until) =>
        from == "" && until == "" ? [] : [new Period(list.Time(from), list.Time(until))];

    private static WrittenTime? Written(string text) =>
        text == "" ? null
        : Dates.Parse(text, dayFirst: true) is { } time && !Dates.IsAmbiguous(text) ? time
        : throw new RowException($"{Words.Quote(text)} is not an ISO 8601 time.");
}
