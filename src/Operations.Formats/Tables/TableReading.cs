using NetTopologySuite.Geometries;
using Operations.Formats.Files;
using Operations.Formats.Layers;
using Operations.Formats.Spelling;

namespace Operations.Formats.Tables;

/// <summary>
/// What holds for a whole table: what its rows are, and how it spells dates and numbers. Each is settled when a row first needs it,
/// by the user's answer or the table's own clues, and is an open question where there is neither.
/// </summary>
internal sealed class TableReading
{
    private readonly bool _oneOfSeveral;
    private readonly Reading _reading;
    private readonly TableClues _clues;
    private readonly Dictionary<string, string?> _settled = [];
    private Func<Coordinate, Coordinate>? _toDegrees;

    public TableReading(Table table, string fileName, bool oneOfSeveral, Reading reading)
    {
        (Table, _oneOfSeveral, _reading) = (table, oneOfSeveral, reading);
        Columns = new ColumnMap(table, reading);
        _clues = new TableClues(table, Columns, fileName);
        NamedSiteKind = reading.AnswerTo(Own("siteKind"))?.ToLowerInvariant() ?? _clues.SiteKind();
    }

    public Table Table { get; }

    public ColumnMap Columns { get; }

    /// <summary>The kind of site that the user or the table's own words give.</summary>
    public string? NamedSiteKind { get; }

    /// <summary>Null while that is an open question.</summary>
    public RowKind? Kind => Settle(Own("rows"), AskKind) is { } answer ? Enum.Parse<RowKind>(answer, ignoreCase: true) : null;

    /// <summary>For sites whose row names no kind.</summary>
    public string SiteKind =>
        Settle(Own("siteKind"), key => new Question(
            key,
            "What kind of site is a row that names none?",
            Choices("settlement", "shelter", "hospital", "depot", "dump"),
            NamedSiteKind ?? "settlement"
        ))!;

    public string? Role =>
        Settle(Own("role"), key => new Question(
            key,
            "What is a unit whose row names no role?",
            Choices("crew", "truck", "scout", "hauler"),
            _clues.Role()
        ));

    public bool OneIsMostUrgent =>
        Settle("priority", key => new Question(key, "Which priority is the most urgent?", Choices("5", "1"), "5")) == "1";

    public bool OpenMeansCleared =>
        Settle("open", key => new Question(
            key,
            "Does \"open\" mean that the road is open, or that the report is still open?",
            Choices("road", "report"),
            _clues.StateIsTheRoads() ? "road" : null
        )) == "road";

    public bool DayFirst(string example) => Settle("dates", key => new Question(
            key,
            $"Does {Words.Quote(example)} give the day or the month first?",
            [new("dayFirst", $"{Dates.Parse(example, dayFirst: true)}"), new("monthFirst", $"{Dates.Parse(example, dayFirst: false)}")],
            _clues.DayFirst() switch
            {
                true => "dayFirst",
                false => "monthFirst",
                null => null,
            },
            example
        )) != "monthFirst";

    public char DecimalMark(string example) => Settle("decimal", key => new Question(
            key,
            $"Is the decimal mark a point or a comma? {Words.Quote(example)} could have either.",
            [
                new("point", Cell.Of(Numbers.Parse(example, '.')?.Value).Text),
                new("comma", Cell.Of(Numbers.Parse(example, ',')?.Value).Text),
            ],
            _clues.DecimalMark() switch
            {
                '.' => "point",
                ',' => "comma",
                _ => null,
            },
            example
        )) == "comma" ? ',' : '.';

    public bool ClearingInHours(string example) =>
        Settle("clearing", key => new Question(
            key,
            "Is the clearing time in minutes or in hours?",
            Choices("minutes", "hours"),
            null,
            example
        )) == "hours";

    public bool CapacityInTonnes(string example) =>
        Settle("capacity", key => new Question(
            key,
            "Is the capacity in kilograms or in tonnes?",
            Choices("kg", "tonnes"),
            _clues.CapacityIsInKg() ? "kg" : null,
            example
        )) == "tonnes";

    public Geometry ToDegrees(Geometry written)
    {
        if (_toDegrees is null)
        {
            var projected = _reading.AnswerTo("crs") is not null || (_clues.IsProjected() ?? Math.Abs(written.Coordinate.Y) > 1000);
            _toDegrees = Reprojection.From((projected ? Reprojection.Ask(written.Coordinate, _reading) : null) ?? "", _reading);
        }

        return written.Map(_toDegrees);
    }

    private static Choice[] Choices(params string[] values) => Array.ConvertAll(values, value => new Choice(value));

    private Question AskKind(string key) =>
        new(
            key,
            _oneOfSeveral ? $"What are the rows of {Words.Quote(Table.Name)}?" : "What are its rows?",
            Choices([.. Enum.GetValues<RowKind>().Select(Words.Camel)]),
            _clues.Kind(_oneOfSeveral) is { } kind ? Words.Camel(kind) : null
        );

    // Each of several tables has a key of its own, unless the user has answered for all at once.
    private string Own(string key)
    {
        var own = $"{key}:{Table.Name}";
        return _oneOfSeveral && (_reading.AnswerTo(own) is not null || _reading.AnswerTo(key) is null) ? own : key;
    }

    private string? Settle(string key, Func<string, Question> question) =>
        _settled.TryGetValue(key, out var answer) ? answer : _settled[key] = _reading.Ask(question(key));
}
