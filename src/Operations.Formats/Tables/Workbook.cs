using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Operations.Formats.Files;
using Operations.Roads;

namespace Operations.Formats.Tables;

/// <summary>The visible sheets of an .xlsx or .xls file. Formulas give the values that were last saved.</summary>
internal static class Workbook
{
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool Is(InputFile file)
    {
        using var zip = file.Kind == FileKind.Zip ? file.OpenZip() : null;
        return file.Kind == FileKind.OldExcel
            || zip?.Entries.Any(entry => entry.FullName.ToLowerInvariant().Replace('\\', '/') is "xl/workbook.xml") == true;
    }

    public static List<Table> Read(InputFile file, Reading reading)
    {
        using var book = Open(file);
        var tables = new List<Table>();
        do
        {
            if (book.VisibleState is not (null or "visible"))
            {
                reading.Warn($"The hidden sheet {Words.Quote(book.Name)} was not read.");
            }
            else if (Grid.Collect(RowsOf(book)) is [_, ..] rows)
            {
                tables.Add(Grid.ToTable(Words.Clean(book.Name), rows, countFields: false));
                Limits.Require(tables.Sum(table => table.Rows.Count), Limits.Rows, "rows");
            }
        } while (book.NextResult());
        return tables;
    }

    private static IExcelDataReader Open(InputFile file)
    {
        try
        {
            file.Content.Position = 0;
            return ExcelReaderFactory.CreateReader(file.Content, new ExcelReaderConfiguration { LeaveOpen = true });
        }
        catch (InvalidPasswordException error)
        {
            throw new BadInputException("The workbook has a password. Save a copy without one.", error);
        }
    }

    private static IEnumerable<Row> RowsOf(IExcelDataReader sheet)
    {
        var width = Math.Min(sheet.FieldCount, Limits.Columns + 1);
        for (var number = 1; sheet.Read(); number++)
        {
            var filled = width;
            while (filled > 0 && sheet.GetValue(filled - 1) is null)
            {
                filled--;
            }

            Cell[] cells = [.. Enumerable.Range(0, filled).Select(column => CellOf(sheet, column))];
            if (Array.Exists(cells, cell => !cell.IsEmpty))
            {
                yield return new Row(number, cells);
            }
        }
    }

    private static Cell CellOf(IExcelDataReader sheet, int column) =>
        sheet.GetValue(column) switch
        {
            DateTime { Year: <= 1900 } clock => Cell.Of(clock.AddMilliseconds(500).TimeOfDay),
            var value => Cell.Of(value),
        };
}
