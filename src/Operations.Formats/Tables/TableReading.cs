using NetTopologySuite.Geometries;
using Operations.Formats.Files;
using Operations.Formats.Layers;
using Operations.Formats.Spelling;

namespace Operations.Formats.Tables;

/// <summary>
/// What holds for a whole table: what its rows are, and how it spells dates and numbers. Each is settled when a row first needs it,
/// from the table's own evidence, and becomes a question where there is none.
/// </summary>
internal sealed class TableReading(Table table, string fileName, bool oneOfSeveral, Reading reading)
{
    private static readonly Field[] DateFields = [Field.ObservedAt, Field.Deadline, Field.ShiftEnd, Field.EarliestStart];
    private static readonly Field[] NumberFields = [Field.Quantity, Field.Capacity, Field.CapacityCubicMetres, Field.Clearing, Field.Lat, Field.Lon, Field.People];

    private readonly Dictionary<string, string?> _settled = [];
    private Func<Coordinate, Coordinate>? _toDegrees;

    public Table Table => table;

    public Reading Reading => reading;

    public ColumnMap Columns { get; } = new(table, reading);

    /// <summary>Null while that is an open question.</summary>
    public RowKind? Kind => Settle(Own("rows"), key => new Question(
        key,
        oneOfSeveral ? $"What are the rows of {Words.Quote(table.Name)}?" : "What are its rows?",
        [.. Enum.GetValues<RowKind>().Select(kind => new Choice(Words.Camel(kind)))],
        GuessKind() is { } guess ? Words.Camel(guess) : null)) is { } answer ? Enum.Parse<RowKind>(answer, ignoreCase: true) : null;

    /// <summary>For sites whose row names no kind.</summary>
    public string SiteKind => Settle(Own("siteKind"), key => new Question(
        key, "What kind of site is a row that names none?", Choices("settlement", "shelter", "hospital", "depot", "dump"), NamedSiteKind ?? "settlement"))!;

    public string? NamedSiteKind => _settled.TryGetValue("named site kind", out var known) ? known : _settled["named site kind"] = reading.AnswerTo(Own("siteKind"))?.ToLowerInvariant()
        ?? ((string[])[Columns.HeadingOf(Field.Name), Columns.HeadingOf(Field.Site), .. Titles, .. table.Headings.Where(heading => heading is [>= '\u3000', ..])])
            .Select(Keywords.SiteKinds.FindIn).FirstOrDefault(kind => kind is not null);

    public string? Role => Settle(Own("role"), key => new Question(
        key,
        "What is a unit whose row names no role?",
        Choices("crew", "truck", "scout", "hauler"),
        Titles.Prepend(Columns.HeadingOf(Field.Unit)).Select(Keywords.Roles.FindIn).FirstOrDefault(role => role is not null)));

    private string[] Titles => [table.Name, table.Title, fileName];

    public bool DayFirst(string example) => Settle("dates", key => new Question(
        key,
        $"Does {Words.Quote(example)} give the day or the month first?",
        [new Choice("dayFirst", Dates.Parse(example, dayFirst: true).ToString()), new Choice("monthFirst", Dates.Parse(example, dayFirst: false).ToString())],
        Columns.CellsOf(DateFields).Select(cell => Dates.OrderShownBy(cell.Text)).OfType<bool>().Distinct().ToList() is [var dayFirst] ? (dayFirst ? "dayFirst" : "monthFirst") : null,
        example)) != "monthFirst";

    public char DecimalMark(string example) => Settle("decimal", key => new Question(
        key,
        $"Is the decimal mark a point or a comma? {Words.Quote(example)} could have either.",
        [.. ".,".Select(mark => new Choice(mark == '.' ? "point" : "comma", FormattableString.Invariant($"{Numbers.Parse(example, mark)?.Value}")))],
        Columns.CellsOf(NumberFields).Where(cell => !cell.IsNumber).Select(cell => Numbers.MarkShownBy(cell.Text)).OfType<char>().Distinct().ToList() is [var shown]
            ? (shown == '.' ? "point" : "comma")
            : null,
        example)) == "comma" ? ',' : '.';

    public bool ClearingInHours(string example) =>
        Settle("clearing", key => new Question(key, "Is the clearing time in minutes or in hours?", Choices("minutes", "hours"), null, example)) == "hours";

    /// <summary>No truck carries as little as 60 kg, so such a column may be in tonnes.</summary>
    public bool CapacityInTonnes(string example) => Settle("capacity", key => new Question(
        key,
        "Is the capacity in kilograms or in tonnes?",
        Choices("kg", "tonnes"),
        Columns.CellsOf(Field.Capacity).Any(cell => Numbers.Parse(cell.Text, '.')?.Value > 60 || Numbers.Parse(cell.Text, ',')?.Value > 60) ? "kg" : null,
        example)) == "tonnes";

    public bool OneIsMostUrgent => Settle("priority", key => new Question(key, "Which priority is the most urgent?", Choices("5", "1"), "5")) == "1";

    /// <summary>In a list of tickets, "open" means that nobody has dealt with the blockage yet.</summary>
    public bool OpenMeansCleared => Settle("open", key => new Question(
        key,
        "Does \"open\" mean that the road is open, or that the report is still open?",
        Choices("road", "report"),
        Words.Key(Columns.HeadingOf(Field.State)).Contains("road", StringComparison.Ordinal)
            || Columns.CellsOf(Field.State).Any(cell => Keywords.RoadStates.Match(cell.Text)?.Meaning == nameof(Incidents.Events.RoadBlocked)) ? "road" : null)) == "road";

    /// <summary>Where most of a table's positions are beyond any degrees, they are in some projection, and that is asked for.</summary>
    public Geometry ToDegrees(Geometry written)
    {
        if (_toDegrees is null)
        {
            var sizes = Columns.CellsOf(Field.Lat, Field.Lon).Select(cell => Positions.Parse(cell.Text)?.Value).OfType<double>().DefaultIfEmpty(written.Coordinate.Y).ToList();
            var projected = sizes.Count(size => Math.Abs(size) > 1000) * 2 > sizes.Count;
            _toDegrees = Reprojection.From(projected || reading.AnswerTo("crs") is not null ? Reprojection.Ask(written.Coordinate, reading) ?? "" : "", reading);
        }

        return written.Map(_toDegrees);
    }

    private static Choice[] Choices(params string[] values) => Array.ConvertAll(values, value => new Choice(value));

    private string Own(string key) => oneOfSeveral && (reading.AnswerTo($"{key}:{table.Name}") is not null || reading.AnswerTo(key) is null) ? $"{key}:{table.Name}" : key;

    private string? Settle(string key, Func<string, Question> question) => _settled.TryGetValue(key, out var answer) ? answer : _settled[key] = reading.Ask(question(key));

    private RowKind? GuessKind()
    {
        var named = Titles.Select(Keywords.RowKinds.FindIn).FirstOrDefault(kind => kind is not null);
        var onRoads = named is RowKind.Closures or RowKind.Survey ? named : RowKind.Blockages;
        var placed = table.IsLayer || Columns.Has(Field.Lat, Field.Position, Field.Address, Field.RoadId, Field.Road);
        return Columns switch
        {
            _ when Columns.Has(Field.Type) => RowKind.Mixed,
            _ when Columns.Has(Field.Commodity) && Columns.Has(Field.Quantity) && Columns.Has(Field.Site, Field.Name, Field.Address) => GuessGoods(named),
            _ when Columns.Has(Field.Role) => RowKind.Units,
            _ when oneOfSeveral && !placed => RowKind.Ignore,
            _ when Columns.Has(Field.Kind, Field.People) && !Columns.Has(Field.Clearing, Field.RoadId) => RowKind.Sites,
            _ when Columns.Has(Field.Clearing, Field.RoadId) => onRoads,
            _ when named is RowKind.Blockages or RowKind.Closures or RowKind.Survey or RowKind.Units or RowKind.Sites => named,
            _ when NamedSiteKind is not null => RowKind.Sites,
            _ when Columns.Has(Field.Unit) && !Columns.Has(Field.Cause) => RowKind.Units,
            _ when Columns.Has(Field.Cause, Field.Road) || Columns.CellsOf(Field.State).Any(cell => Keywords.RoadStates.Match(cell.Text) is not null) => onRoads,
            _ when Columns.Has(Field.Site) => RowKind.Sites,
            _ when table.Rows.Any(row => row.Geometry?.Dimension > 0) => onRoads,
            _ => null,
        };
    }

    private RowKind? GuessGoods(RowKind? named) => Columns.Has(Field.Deadline, Field.Priority, Field.Need)
        ? RowKind.Needs
        : (Keywords.RowKinds.FindIn(Columns.HeadingOf(Field.Quantity)) ?? Keywords.RowKinds.FindIn(Columns.HeadingOf(Field.Commodity)) ?? named) switch
        {
            (RowKind.Needs or RowKind.Stock) and var kind => kind,
            _ => Keywords.SiteKinds.FindIn(Columns.HeadingOf(Field.Site)) == "depot" ? RowKind.Stock : null,
        };
}
