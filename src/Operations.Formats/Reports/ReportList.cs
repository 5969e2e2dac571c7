using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Operations.Formats.Files;
using Operations.Formats.Tables;
using Operations.Incidents.Events;

namespace Operations.Formats.Reports;

/// <summary>Collects what each row of a file gives, so that none goes unaccounted for.</summary>
internal sealed class ReportList(Reading reading, string timeZone)
{
    private readonly List<ImportedReport> _reports = [];
    private readonly List<SkippedRow> _skipped = [];
    private int _rows;

    public Reading Reading => reading;

    /// <summary>For the times that a feed gives with no offset.</summary>
    public string TimeZone => timeZone;

    public List<TableLayout> Tables { get; } = [];

    /// <summary>The table whose rows are being added, where the file has several.</summary>
    public string? Table { get; set; }

    public bool Partial { get; set; }

    public static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..12];

    public void Add(int row, Func<Outcome> read)
    {
        Limits.Require(++_rows, Limits.Rows, "rows");
        try
        {
            var outcome = read();
            _reports.AddRange(outcome.ImpliedSite is { } site ? [new ImportedReport(row, site, Table) { Implied = true }] : []);
            _reports.AddRange(
                outcome.Report is { } report ? [new ImportedReport(row, report, Table) { Periods = outcome.Periods ?? [] }] : []
            );
            _skipped.AddRange(outcome.Reason is { } reason ? [new SkippedRow(row, reason, Table)] : []);
        }
        catch (RowException error)
        {
            _skipped.Add(new SkippedRow(row, error.Message, Table, Faulty: true));
        }
    }

    public void AddEach<T>(IEnumerable<T> items, Func<T, Outcome> read)
    {
        foreach (var (index, item) in items.Index())
        {
            Add(index + 1, () => read(item));
        }
    }

    /// <summary>
    /// Ids follow from the whole file's content. The same file gives the same ids again, while tomorrow's list may repeat a row
    /// of today's and still be news.
    /// </summary>
    public ReportImport Finish(string format)
    {
        var sites = _reports
            .Where(report => !report.Implied && report.Json.TextOf("type") == nameof(SiteReported))
            .Select(report => report.Json.TextOf("site"))
            .ToHashSet();
        _reports.RemoveAll(report => report.Implied && !sites.Add(report.Json.TextOf("site")));

        var hashes = _reports.ConvertAll(report => Hash(report.Json.ToJsonString()));
        var fingerprint = Hash(string.Concat(hashes.Order(StringComparer.Ordinal)));
        var repeats = new Dictionary<string, int>();
        foreach (var (report, hash) in _reports.Zip(hashes).Where(pair => !pair.First.Json.ContainsKey("id")))
        {
            var repeat = repeats[hash] = repeats.GetValueOrDefault(hash) + 1;
            report.Json.Insert(0, "id", repeat == 1 ? $"{fingerprint}-{hash}" : $"{fingerprint}-{hash}-{repeat}");
        }

        if (_reports.Count(report => report.Periods.Count > 0) is > 0 and var scheduled)
        {
            reading.Warn($"{scheduled} closures have a schedule, and may not all be in force now.");
        }

        if (Partial)
        {
            reading.Warn("This is only the first page of the source's data.");
        }

        return new ReportImport(format, fingerprint, _reports, _skipped, reading.Warnings, reading.Questions, Tables, Partial);
    }
}

/// <summary>A row's report, or the reason why a row that was understood gives none.</summary>
internal readonly record struct Outcome(
    JsonObject? Report,
    string? Reason = null,
    IReadOnlyList<Period>? Periods = null,
    JsonObject? ImpliedSite = null
)
{
    public static implicit operator Outcome(JsonObject report) => new(report);

    public static Outcome Skip(string reason) => new(null, reason);
}
