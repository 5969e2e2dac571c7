using Operations.Formats.Files;

namespace Operations.Formats.Tables;

/// <summary>Finds the table in the rows of a sheet: past any title, under its headings and HXL tags.</summary>
internal static class Grid
{
    /// <summary>The headings must be among this many rows that are not empty.</summary>
    public const int TopRows = 30;

    /// <summary>Stops at the limits, before the rest of a huge file is read.</summary>
    public static List<Row> Collect(IEnumerable<Row> source)
    {
        var (rows, cells) = (new List<Row>(), 0L);
        foreach (var row in source)
        {
            rows.Add(row);
            Limits.Require(rows.Count - TopRows, Limits.Rows, "rows");
            Limits.Require(Width(row), Limits.Columns, "columns");
            Limits.Require(cells += row.Cells.Length, Limits.Cells, "cells");
        }

        return rows;
    }

    /// <param name="countFields">Text files mark every field, so a row with too few or too many has slipped.</param>
    public static Table ToTable(string name, List<Row> rows, bool countFields)
    {
        if (rows.Count == 0)
        {
            return new Table(name, [], []);
        }

        var top = rows.Take(TopRows).ToList();
        var tagged = top.FindIndex(IsTagRow);
        var header = tagged == 0 ? 0 : top.IndexOf(top.Take(tagged < 0 ? TopRows : tagged).MaxBy(Likelihood)!);
        var width = Math.Max(Width(rows[header]), tagged >= 0 ? Width(rows[tagged]) : 0);
        var headings = new List<string>();
        for (var column = 0; column < width; column++)
        {
            var text = rows[header][column].Text.ReplaceLineEndings(" ");
            headings.Add(
                text == "" ? $"Column {column + 1}"
                : headings.Contains(text, StringComparer.OrdinalIgnoreCase) ? $"{text} ({column + 1})"
                : text
            );
        }

        var body = rows.Skip(Math.Max(header, tagged) + 1);
        Limits.Require(body.Count(), Limits.Rows, "rows");
        return new Table(name, headings, [.. countFields ? body.Select(row => Counted(row, width, rows[header].Cells.Length)) : body])
        {
            Tags = tagged < 0 ? [] : [.. rows[tagged].Cells.Select(cell => cell.Text)],
            Title = string.Join(' ', rows.Take(header).SelectMany(row => row.Cells).Select(cell => cell.Text)),
        };
    }

    /// <summary>How much a row looks like the headings: known names count first, then cells of text.</summary>
    public static (int Known, int Texts) Likelihood(Row row)
    {
        var known = row.Cells.Select(cell => ColumnNames.Match(cell.Text)?.Field).OfType<Field>().Distinct().Count();
        var texts = row.Cells.Count(cell => !cell.IsNumber && cell.Text.Any(char.IsLetter));
        var figures = row.Cells.Count(cell => !cell.IsEmpty) - texts;

        // One known word may be a value or a title, and so may several in a row that has figures too.
        return (known > 1 && known > figures ? known : 0, texts - figures);
    }

    private static bool IsTagRow(Row row) =>
        row.Cells.Where(cell => !cell.IsEmpty).ToList() is { Count: > 1 } filled && filled.TrueForAll(cell => IsTag(cell.Text));

    // A spreadsheet's errors start with a hash too.
    private static bool IsTag(string text) => text is ['#', var first, .., not ('!' or '?')] && char.IsAsciiLetter(first) && text != "#N/A";

    private static int Width(Row row) => Array.FindLastIndex(row.Cells, cell => !cell.IsEmpty) + 1;

    private static Row Counted(Row row, int headings, int fields) =>
        row.Fault is null && (row.Cells.Length < headings || Width(row) > Math.Max(headings, fields))
            ? row with
            {
                Fault = $"It has {row.Cells.Length} fields, and the header has {headings}.",
            }
            : row;
}
