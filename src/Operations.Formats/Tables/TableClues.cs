using Operations.Formats.Files;
using Operations.Formats.Spelling;
using Operations.Incidents.Events;

namespace Operations.Formats.Tables;

/// <summary>What a table shows about itself, through its name, its headings and its values. Null wherever it shows nothing.</summary>
internal sealed class TableClues(Table table, ColumnMap columns, string fileName)
{
    private const double MostTonnes = 60;

    private readonly string[] _titles = [table.Name, table.Title, fileName];

    public string? SiteKind()
    {
        // Japanese shelter lists name no kind, but have a column for their capacity.
        string[] texts =
        [
            columns.HeadingOf(Field.Name),
            columns.HeadingOf(Field.Site),
            .. _titles,
            .. table.Headings.Where(heading => heading is [>= '\u3000', ..]),
        ];
        return texts.Select(Keywords.SiteKinds.FindIn).FirstOrDefault(kind => kind is not null);
    }

    public string? Role() =>
        _titles.Prepend(columns.HeadingOf(Field.Unit)).Select(Keywords.Roles.FindIn).FirstOrDefault(role => role is not null);

    public bool? DayFirst() =>
        Unanimous(
            columns
                .CellsOf(Field.ObservedAt, Field.Deadline, Field.ShiftEnd, Field.EarliestStart)
                .Select(cell => Dates.OrderShownBy(cell.Text))
        );

    public char? DecimalMark() =>
        Unanimous(
            columns
                .CellsOf(Field.Quantity, Field.Capacity, Field.CapacityCubicMetres, Field.Clearing, Field.Lat, Field.Lon, Field.People)
                .Where(cell => !cell.IsNumber)
                .Select(cell => Numbers.MarkShownBy(cell.Text))
        );

    public bool CapacityIsInKg() =>
        columns.CellsOf(Field.Capacity).Any(cell => ".,".Any(mark => Numbers.Parse(cell.Text, mark)?.Value > MostTonnes));

    /// <summary>In a list of tickets, "open" means that nobody has dealt with the blockage yet.</summary>
    public bool StateIsTheRoads() =>
        Words.Key(columns.HeadingOf(Field.State)).Contains("road", StringComparison.Ordinal) || States().Contains(nameof(RoadBlocked));

    /// <summary>Most of its coordinates are beyond any degrees. Null when it has no columns of them.</summary>
    public bool? IsProjected()
    {
        var sizes = columns.CellsOf(Field.Lat, Field.Lon).Select(cell => Positions.Parse(cell.Text)?.Value).OfType<double>().ToList();
        return sizes.Count == 0 ? null : sizes.Count(size => Math.Abs(size) > 1000) * 2 > sizes.Count;
    }

    /// <param name="oneOfSeveral">A workbook's sheet of notes is left out, where a lone table would be asked about.</param>
    public RowKind? Kind(bool oneOfSeveral)
    {
        var named = _titles.Select(Keywords.RowKinds.FindIn).FirstOrDefault(kind => kind is not null);
        var onRoads = named is RowKind.Closures or RowKind.Survey ? named : RowKind.Blockages;
        var placed = table.IsLayer || columns.Has(Field.Lat, Field.Position, Field.Address, Field.RoadId, Field.Road);
        var goods = columns.Has(Field.Commodity) && columns.Has(Field.Quantity) && columns.Has(Field.Site, Field.Name, Field.Address);
        return named switch
        {
            _ when columns.Has(Field.Type) => RowKind.Mixed,
            _ when goods => KindOfGoods(named),
            _ when columns.Has(Field.Role) => RowKind.Units,
            _ when oneOfSeveral && !placed && named is null => RowKind.Ignore,
            _ when columns.Has(Field.Clearing, Field.RoadId) => onRoads,
            RowKind.Blockages or RowKind.Closures when !columns.Has(Field.Kind) && columns.Has(Field.Cause, Field.Road) => named,
            _ when columns.Has(Field.Kind, Field.People) => RowKind.Sites,
            not (null or RowKind.Needs or RowKind.Stock) => named,
            _ when SiteKind() is not null && !columns.Has(Field.Cause) => RowKind.Sites,
            _ when columns.Has(Field.Unit) && !columns.Has(Field.Cause) => RowKind.Units,
            _ when SiteKind() is not null => null,
            _ when columns.Has(Field.Cause, Field.Road) || States().Any() => onRoads,
            _ when columns.Has(Field.Site) => RowKind.Sites,
            _ when table.Rows.Any(row => row.Geometry?.Dimension > 0) => onRoads,
            _ => null,
        };
    }

    private static T? Unanimous<T>(IEnumerable<T?> votes)
        where T : struct => votes.OfType<T>().Distinct().ToList() is [var only] ? only : null;

    private IEnumerable<string> States() =>
        columns.CellsOf(Field.State).Select(cell => Keywords.RoadStates.Match(cell.Text)?.Meaning).OfType<string>();

    private RowKind? KindOfGoods(RowKind? named)
    {
        if (columns.Has(Field.Deadline, Field.Priority, Field.Need))
        {
            return RowKind.Needs;
        }

        var headed = Keywords.RowKinds.FindIn($"{columns.HeadingOf(Field.Quantity)} {columns.HeadingOf(Field.Commodity)}");
        return new[] { headed, named }.FirstOrDefault(kind => kind is RowKind.Needs or RowKind.Stock)
            ?? (Keywords.SiteKinds.FindIn(columns.HeadingOf(Field.Site)) == "depot" ? RowKind.Stock : null);
    }
}
