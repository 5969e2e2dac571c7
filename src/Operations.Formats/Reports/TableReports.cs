using Operations.Formats.Files;
using Operations.Formats.Tables;

namespace Operations.Formats.Reports;

/// <summary>Reads a file's tables or layers: by a publisher's known scheme where one fits, and else by their columns.</summary>
internal static class TableReports
{
    /// <summary>Returns the name of the scheme, if there is one.</summary>
    public static string? Read(List<Table> tables, string fileName, ReportList list)
    {
        string? scheme = null;
        foreach (var table in tables)
        {
            list.Table = tables.Count > 1 ? table.Name : null;
            list.Partial |= table.Partial;
            var reading = new TableReading(table, fileName, tables.Count > 1, list.Reading);
            var (name, read) =
                Copernicus.ReaderOf(table) is { } graded ? ("Copernicus EMS", graded)
                : Ushahidi.ReaderOf(reading) is { } crowd ? ("Ushahidi", crowd)
                : (null, ByColumns(reading, list));
            scheme ??= name;
            foreach (var row in table.Rows)
            {
                list.Add(row.Number, () => row.Fault is { } fault ? throw new RowException(fault) : read(row));
            }
        }

        return scheme;
    }

    private static Func<Row, Outcome> ByColumns(TableReading reading, ReportList list)
    {
        var table = reading.Table;
        var columns = table.Headings.Select(
            (heading, column) =>
                new TableColumn(
                    heading,
                    reading.Columns.FieldOf(column),
                    [.. table.FilledCells(column).Take(50).Select(cell => Words.Shorten(cell.Text, 60)).Distinct().Take(3)]
                )
        );
        var signature = ReportList.Hash(
            string.Join('|', table.Headings.Select(heading => heading.ToUpperInvariant()).Order(StringComparer.Ordinal))
        );
        list.Tables.Add(new TableLayout(table.Name, signature, table.Rows.Count, [.. columns]));
        return new RowReports(reading).Read;
    }
}
