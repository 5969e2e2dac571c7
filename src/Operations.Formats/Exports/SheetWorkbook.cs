using ClosedXML.Excel;
using Operations.Formats.Files;

namespace Operations.Formats.Exports;

internal static class SheetWorkbook
{
    private const int LongestCell = 32_000;

    public static ExportFile Write(IReadOnlyList<Sheet> sheets)
    {
        using var book = new XLWorkbook();
        foreach (var sheet in sheets)
        {
            var page = book.AddWorksheet(sheet.Name);
            var widths = new int[sheet.Headings.Length];
            foreach (var (row, values) in sheet.Rows.Select(row => row.Values).Prepend([.. sheet.Headings]).Index())
            {
                foreach (var (column, value) in values.Index().Where(entry => entry.Item is not null))
                {
                    Fill(page.Cell(row + 1, column + 1), value!);
                    widths[column] = Math.Max(widths[column], value is double ? 10 : $"{value}".Length);
                }
            }

            // Widths by counting letters: measuring them needs fonts, which a server may lack.
            foreach (var (column, width) in widths.Index())
            {
                page.Column(column + 1).Width = Math.Min(60, width + 3);
            }

            page.Row(1).Style.Font.Bold = true;
            page.SheetView.FreezeRows(1);
        }

        var bytes = new MemoryStream();
        book.SaveAs(bytes);
        return new ExportFile(bytes.ToArray(), "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
    }

    // Text is stored as text and formatted as text, so that it stays so when someone edits the cell. Times keep their offset as text too.
    private static void Fill(IXLCell cell, object value)
    {
        if (value is double or int)
        {
            cell.Value = value is int whole ? whole : (double)value;
            return;
        }

        // The library takes one leading apostrophe for Excel's mark of text, and drops it.
        var text = value is DateTimeOffset time ? Sheet.TimeText(time) : Words.Shorten(Words.Clean($"{value}"), LongestCell);
        cell.Value = text.StartsWith('\'') ? $"'{text}" : text;
        cell.Style.NumberFormat.NumberFormatId = (int)XLPredefinedFormat.Number.Text;
    }
}
