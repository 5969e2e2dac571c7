using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using Operations.Formats.Files;
using Operations.Formats.Spelling;

namespace Operations.Formats.Tables;

/// <summary>One row's fields as values. What cannot be read is a <see cref="RowException"/> that names the column and the cell.</summary>
internal sealed partial class RowValues(Row row, TableReading table)
{
    private static readonly Vocabulary<double?> Kilograms = new(
        (1000, "t|ton|tons|tonne|tonnes|mt|tonelada|toneladas|tonnen|トン"),
        (0.45359237, "lb|lbs|pounds"),
        (1, "kg|kgs|kilo|kilos|kilograms")
    );

    private static readonly Vocabulary<double?> Minutes = new(
        (1, "m|min|mins|minute|minutes|minuto|minutos|minuten|分"),
        (60, "h|hr|hrs|hour|hours|hora|horas|heures|std|stunden|時間"),
        (1440, "d|day|days|dia|dias|日")
    );

    private static readonly Vocabulary<bool> Multipliers = new((true, "k|m|mil|million|thousand|千|万"));

    public TableReading Table => table;

    public string? Text(Field field, int most = Limits.NameLength) =>
        Raw(field) is { IsEmpty: false } cell && WithoutMarkup(cell.Text) is { Length: > 0 } text ? Words.Shorten(text, most) : null;

    /// <summary>The first of these fields that the row fills, as a name to refer to it by.</summary>
    public string Id(params Field[] fields) => OptionalId(fields) ?? throw Missing(fields[0]);

    public string? OptionalId(params Field[] fields) =>
        fields.Select(field => Text(field, 120)).FirstOrDefault(text => text is not null)?.Replace('\n', ' ').Replace('\t', ' ');

    public int? People()
    {
        var text = Raw(Field.People).Text;

        // People come whole, so 1.200 and 1,200 can only be twelve hundred.
        var people =
            Numbers.IsAmbiguous(text) && !Raw(Field.People).IsNumber
                ? Math.Max(Numbers.Parse(text, '.')!.Value.Value, Numbers.Parse(text, ',')!.Value.Value)
                : Number(Field.People)?.Value;
        return people is null or <= int.MaxValue ? (int?)(people + 0.5) : throw Unreadable(Field.People, "is too many people");
    }

    /// <summary>Weights become kilograms; any other measure is the commodity's own.</summary>
    public double Quantity()
    {
        var (value, unit) = Number(Field.Quantity) ?? throw Missing(Field.Quantity);

        // Beside needs or stock, a column called "unit" holds the measure; in a table of mixed types, the vehicle.
        var beside = table.Columns.Has(Field.Type) ? null : Text(Field.Unit);
        return value * (Kilograms.FindIn(unit != "" ? unit : beside ?? table.Columns.HeadingOf(Field.Quantity)) ?? 1);
    }

    public double? CubicMetres() => Number(Field.CapacityCubicMetres)?.Value;

    public double? CapacityKg() =>
        Number(Field.Capacity) is var (value, unit)
            ? value
                * (Factor(Field.Capacity, unit, Kilograms) ?? (value > 0 && table.CapacityInTonnes(Raw(Field.Capacity).Text) ? 1000 : 1))
            : null;

    public double? ClearingMinutes()
    {
        var text = Raw(Field.Clearing).Text;
        if (HoursAndMinutes().Match(text) is { Success: true } span)
        {
            int Part(int group) => int.Parse(span.Groups[group].Value, CultureInfo.InvariantCulture);
            return (60 * Part(1)) + Part(2);
        }

        return Number(Field.Clearing) is var (value, unit)
            ? value * (Factor(Field.Clearing, unit, Minutes) ?? (table.ClearingInHours(text) ? 60 : 1))
            : null;
    }

    public int? Priority() =>
        Keywords.Priorities.Match(Raw(Field.Priority).Text)?.Meaning
        ?? Number(Field.Priority)?.Value switch
        {
            null => null,
            (1 or 2 or 3 or 4 or 5) and var level => (int)(table.OneIsMostUrgent ? 6 - level : level),
            _ => throw Unreadable(Field.Priority, "is not a priority from 1 to 5"),
        };

    public string? Time(Field field)
    {
        var text = Raw(field).Text;
        if (Keywords.Nothing.Contains(text))
        {
            return null;
        }

        var dayFirst = Dates.OrderShownBy(text) ?? (!Dates.IsAmbiguous(text) || table.DayFirst(text));
        var time = Dates.Parse(text, dayFirst) ?? throw Unreadable(field, "is not a date such as 2026-03-01 14:30");
        if (field == Field.ObservedAt && time.Clock.TimeOfDay == TimeSpan.Zero && Text(Field.TimeOfDay) is { } clock)
        {
            time = Dates.Parse($"{time.ToString()[..10]} {clock}", dayFirst)
                ?? throw Unreadable(Field.TimeOfDay, "is not a time such as 14:30");
        }

        return time.ToString();
    }

    /// <summary>In WGS 84; null when the row gives no position.</summary>
    public Geometry? Shape() => row.Geometry ?? (Written() is { IsEmpty: false } written ? table.ToDegrees(written) : null);

    public RowException Unreadable(Field field, string problem) =>
        new($"{table.Columns.HeadingOf(field)}: {Words.Quote(Raw(field).Text)} {problem}.");

    public RowException Missing(Field field) =>
        new(
            table.Columns.Has(field)
                ? $"{table.Columns.HeadingOf(field)}: a value is needed."
                : $"No column gives the {Words.Key(field.ToString())}."
        );

    [GeneratedRegex("^([0-9]{1,3}) ?[:h] ?([0-5][0-9])(:00| ?min)?$")]
    private static partial Regex HoursAndMinutes();

    [GeneratedRegex("</?[a-zA-Z][^<>]*>")]
    private static partial Regex Markup();

    private Cell Raw(Field field) => row[table.Columns[field]];

    // Layers made for web maps keep their pop-ups' HTML in their attributes.
    private string WithoutMarkup(string text) =>
        table.Table.IsLayer && Markup().IsMatch(text) ? Words.Clean(WebUtility.HtmlDecode(Markup().Replace(text, " "))) : text;

    private double? Factor(Field field, string unit, Vocabulary<double?> units) =>
        unit == ""
            ? units.FindIn(table.Columns.HeadingOf(field))
            : units.FindIn(unit) ?? throw Unreadable(field, "has a unit that is not known");

    private (double Value, string Unit)? Number(Field field)
    {
        var (text, isNumber) = Raw(field);
        if (Keywords.Nothing.Contains(text))
        {
            return null;
        }

        var mark = isNumber ? '.' : Numbers.MarkShownBy(text) ?? (Numbers.IsAmbiguous(text) ? table.DecimalMark(text) : '.');
        return Numbers.Parse(text, mark) switch
        {
            { Value: < 0 } => throw Unreadable(field, "is negative"),
            { } number when field == Field.Clearing || Multipliers.Match(number.Unit) is null => number,
            _ => throw Unreadable(field, "is not a number"),
        };
    }

    private Geometry? Written()
    {
        if (Raw(Field.Position).Text is var both && Positions.IsWellKnownText(both))
        {
            return WellKnown(both);
        }

        if (!Keywords.Nothing.Contains(Raw(Field.Lat).Text) || !Keywords.Nothing.Contains(Raw(Field.Lon).Text))
        {
            var (lat, lon) = Positions.Ordered(Coordinate(Field.Lat), Coordinate(Field.Lon));
            return new Point(lon, lat);
        }

        return Keywords.Nothing.Contains(both) ? null
            : Positions.ParsePair(both) is var (north, east) ? new Point(east, north)
            : throw Unreadable(Field.Position, "is not a position such as 42.51, 1.52");
    }

    private (double Value, char? Axis) Coordinate(Field field) =>
        Raw(field).IsEmpty
            ? throw Missing(field)
            : Positions.Parse(Raw(field).Text) ?? throw Unreadable(field, "is not a coordinate such as -33.45 or 33°27'S");

    private Geometry WellKnown(string text)
    {
        try
        {
            return new WKTReader().Read(text);
        }
        catch (Exception error) when (error is ParseException or ArgumentException)
        {
            throw Unreadable(Field.Position, "is not valid well-known text");
        }
    }
}
