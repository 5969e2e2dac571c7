using System.Text.Json.Nodes;
using Operations.Formats.Tables;

namespace Operations.Formats;

/// <summary>What a file of reports gives. Every row of it is among <paramref name="Reports"/> or <paramref name="Skipped"/>.</summary>
/// <param name="Fingerprint">The same for any two files that give the same reports, however they are saved.</param>
/// <param name="Partial">The source says that it holds more than it sent.</param>
public sealed record ReportImport(
    string Format,
    string Fingerprint,
    IReadOnlyList<ImportedReport> Reports,
    IReadOnlyList<SkippedRow> Skipped,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<Question> Questions,
    IReadOnlyList<TableLayout> Tables,
    bool Partial
)
{
    /// <summary>Why the file cannot be imported as it stands: an open question, or no usable row.</summary>
    public string? Obstacle => ObstacleOf(Questions, Reports.Count, Skipped);

    internal static string? ObstacleOf(IReadOnlyList<Question> questions, int reports, IReadOnlyList<SkippedRow> skipped) =>
        questions.FirstOrDefault(question => question.Answer is null) is { } open ? Explain(open)
        : reports == 0 ? WhyEmpty(skipped)
        : null;

    private static string Explain(Question open)
    {
        var choices = open.Choices.Select(choice => $"{open.Key}={choice.Value}{(choice.Example is null ? "" : $" ({choice.Example})")}");
        return $"{open.Text} Answer {string.Join(" or ", choices.DefaultIfEmpty($"{open.Key}=…"))}.";
    }

    private static string WhyEmpty(IReadOnlyList<SkippedRow> skipped) =>
        skipped.Count == 0
            ? "It holds no rows, so there is nothing to import."
            : "None of its rows can be imported. "
                + string.Join(
                    ' ',
                    skipped
                        .GroupBy(row => row.Reason)
                        .OrderByDescending(group => group.Count())
                        .Take(3)
                        .Select(group =>
                            $"Row {group.First().Row}{(group.Count() > 1 ? $" and {group.Count() - 1} more" : "")}: {group.Key}"
                        )
                );
}

/// <param name="Row">The row of a table, or the position of a feature or event; from 1.</param>
/// <param name="Json">As POST /api/incidents/{id}/reports takes it.</param>
/// <param name="Table">Given where the file has several.</param>
public sealed record ImportedReport(int Row, JsonObject Json, string? Table = null)
{
    /// <summary>When a scheduled closure is in force; empty for always.</summary>
    public IReadOnlyList<Period> Periods { get; init; } = [];

    /// <summary>A site that a row of needs or stock only mentions. It must not overwrite one that the incident knows.</summary>
    internal bool Implied { get; init; }
}

public sealed record Period(DateTimeOffset? From, DateTimeOffset? Until)
{
    public bool Covers(DateTimeOffset time) => !(time < From) && !(time >= Until);
}

/// <param name="Faulty">It could not be read, as against being read and found to be of no concern.</param>
public sealed record SkippedRow(int Row, string Reason, string? Table = null, bool Faulty = false);

/// <param name="Signature">The same for tables with the same headings, so that a mapping can be remembered.</param>
public sealed record TableLayout(string Name, string Signature, int Rows, IReadOnlyList<TableColumn> Columns);

public sealed record TableColumn(string Heading, Field Field, IReadOnlyList<string> Examples);
