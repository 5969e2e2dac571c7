using System.Globalization;
using NetTopologySuite.Geometries;
using Operations.Formats.Files;

namespace Operations.Formats.Tables;

/// <summary>A sheet, a text table or a map layer. A layer's rows have a geometry.</summary>
internal sealed record Table(string Name, IReadOnlyList<string> Headings, IReadOnlyList<Row> Rows)
{
    /// <summary>Each column's HXL tag, where the table has a row of them.</summary>
    public IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>What stands above the headings.</summary>
    public string Title { get; init; } = "";

    public bool IsLayer { get; init; }

    /// <summary>The source says that it has more rows than it sent.</summary>
    public bool Partial { get; init; }

    /// <summary>The first column with one of these headings, separated by bars; -1 when there is none.</summary>
    public int ColumnNamed(string names)
    {
        var keys = Headings.Select(Words.Squeezed).ToList();
        return names.Split('|').Select(name => keys.IndexOf(Words.Squeezed(name))).FirstOrDefault(index => index >= 0, -1);
    }

    public IEnumerable<Cell> FilledCells(int column) => Rows.Select(row => row[column]).Where(cell => !cell.IsEmpty);
}

/// <param name="Number">As a spreadsheet or GIS program counts it, from 1.</param>
/// <param name="Fault">Why it cannot be read.</param>
internal sealed record Row(int Number, Cell[] Cells, Geometry? Geometry = null, string? Fault = null)
{
    public Cell this[int column] => (uint)column < Cells.Length && Cells[column].Text is not null ? Cells[column] : Cell.Empty;
}

/// <param name="IsNumber">The file stores it as a number, so its point is a decimal point for certain.</param>
internal readonly record struct Cell(string Text, bool IsNumber = false)
{
    public static Cell Empty { get; } = new("");

    public bool IsEmpty => Text.Length == 0;

    public static Cell Of(object? value) =>
        value switch
        {
            null or DBNull or byte[] => Empty,
            DateTime time => new(time.AddMilliseconds(500).ToString("s", CultureInfo.InvariantCulture)),
            TimeSpan span => new(FormattableString.Invariant($"{(int)span.TotalHours}:{span.Minutes:00}")),
            bool truth => new(truth ? "true" : "false"),
            double or float or decimal or int or long or short => new(
                ((IFormattable)value).ToString(null, CultureInfo.InvariantCulture),
                IsNumber: true
            ),
            _ => new(Words.Clean(value.ToString())),
        };
}

/// <summary>One row cannot be used; the others can.</summary>
internal sealed class RowException(string reason) : Exception(reason);
