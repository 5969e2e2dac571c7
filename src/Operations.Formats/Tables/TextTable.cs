using CsvHelper;
using Operations.Formats.Files;
using Operations.Roads;

namespace Operations.Formats.Tables;

/// <summary>CSV and TSV, with any of the usual separators.</summary>
internal static class TextTable
{
    /// <summary>A spreadsheet takes text that starts with one of these for a formula, unless an apostrophe goes first.</summary>
    private const string FormulaStarts = "=+-@\t\r\n＝＋－＠";

    public static Table Read(InputFile file, Reading reading)
    {
        var text = TextDecoder.Decode(file.AllBytes(), reading);
        if (text.Take(4000).Count(letter => letter is < '\t' and > '\0') > 10)
        {
            throw new BadInputException("This is neither text nor any known kind of table or map.");
        }

        var separator = ",;\t|".MaxBy(candidate => Fit(text[..Math.Min(text.Length, 200_000)], candidate));
        var rows = Grid.Collect(RowsOf(text, separator, linesInQuotes: true));

        // An unclosed quotation mark would swallow the rows after it.
        if (rows.Exists(row => row.Fault is not null))
        {
            rows = Grid.Collect(RowsOf(text, separator, linesInQuotes: false));
        }

        return Grid.ToTable(file.Name, rows, countFields: true);
    }

    public static string Guard(string text) => NeedsGuard(text) ? $"'{text}" : text;

    private static bool NeedsGuard(ReadOnlySpan<char> text) => text.TrimStart("' ") is [var first, ..] && FormulaStarts.Contains(first);

    private static (int KnownHeadings, int EvenRows) Fit(string text, char separator)
    {
        var rows = RowsOf(text, separator, linesInQuotes: true).Take(Grid.TopRows).ToList();
        var header = rows.MaxBy(Grid.Likelihood);
        return header is { Cells.Length: > 1 }
            ? (Grid.Likelihood(header).Known, rows.Count(row => row.Cells.Length == header.Cells.Length))
            : default;
    }

    private static IEnumerable<Row> RowsOf(string text, char separator, bool linesInQuotes)
    {
        CsvMalformedReason? flaw = null;
        using var csv = CsvReader.FromText(
            text,
            new CsvReaderOptions
            {
                Separator = separator,
                HasHeader = false,
                SkipEmptyLines = false,
                TrimWhitespace = true,
                WhitespaceCharacters = " ",
                AllowLineBreaksInQuotes = linesInQuotes,
                OnMalformedRecord = record => flaw = record.Reason,
            }
        );
        for (var number = 1; csv.Read(); number++, flaw = null)
        {
            // A wrong separator can make one wide row of a long note, so the limit on columns is left to the caller.
            var cells = new Cell[Math.Min(csv.FieldCount, Limits.Columns + 1)];
            for (var column = 0; column < cells.Length; column++)
            {
                var value = Words.Clean(csv.GetString(column));
                cells[column] = new Cell(value is ['\'', ..] && NeedsGuard(value) ? value[1..] : value);
            }

            var unclosed =
                flaw is CsvMalformedReason.UnterminatedQuote or CsvMalformedReason.LineBreakInQuotes
                || (flaw is CsvMalformedReason.TextAfterClosingQuote && csv.RawRecord.ContainsAny("\r\n"u8));
            if (Array.Exists(cells, cell => !cell.IsEmpty))
            {
                yield return new Row(number, cells, Fault: unclosed ? "A quotation mark is not closed." : null);
            }
        }
    }
}
