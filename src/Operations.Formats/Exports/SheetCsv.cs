using System.Globalization;
using CsvHelper;
using Operations.Formats.Tables;

namespace Operations.Formats.Exports;

internal static class SheetCsv
{
    /// <summary>All the sheets' rows under the union of their headings, with the byte-order mark by which Excel knows UTF-8.</summary>
    public static ExportFile Write(IReadOnlyList<Sheet> sheets)
    {
        var bytes = new MemoryStream();
        var headings = sheets.SelectMany(sheet => sheet.Headings).Distinct().OrderBy(heading => heading == "note").ToArray();

        var options = new CsvWriterOptions
        {
            WriteByteOrderMark = true,
            Injection = CsvInjection.None,
            NewLine = "\r\n",
        };
        using (var csv = CsvWriter.Create(bytes, options))
        {
            csv.WriteRecord(headings);
            foreach (var (sheet, row) in sheets.SelectMany(sheet => sheet.Rows, (sheet, row) => (sheet, row)))
            {
                foreach (var heading in headings)
                {
                    // Quoted wherever some spreadsheet's separator occurs, or what follows it would start a cell of its own there.
                    var text = TextOf(row.Values.ElementAtOrDefault(Array.IndexOf(sheet.Headings, heading)));
                    csv.WriteField(text, text.AsSpan().ContainsAny(";\t") ? CsvQuoting.Always : CsvQuoting.WhenNeeded);
                }

                csv.EndRecord();
            }
        }

        return new ExportFile(bytes.ToArray(), "text/csv; charset=utf-8");
    }

    private static string TextOf(object? value) =>
        value switch
        {
            null => "",
            DateTimeOffset time => Sheet.TimeText(time),
            double number => number.ToString("0.#######", CultureInfo.InvariantCulture),
            int number => number.ToString(CultureInfo.InvariantCulture),
            _ => TextTable.Guard($"{value}"),
        };
}
