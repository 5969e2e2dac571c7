using Operations.Formats.Files;
using Operations.Formats.Spelling;
using Operations.Roads;

namespace Operations.Formats.Tables;

/// <summary>Which column holds which field: the user's choice, or else what the tags, headings and values show.</summary>
internal sealed class ColumnMap
{
    private const int Sampled = 200;

    private readonly Table _table;
    private readonly Dictionary<Field, int> _columns = [];
    private readonly HashSet<Field> _chosen = [];

    public ColumnMap(Table table, Reading reading)
    {
        _table = table;
        var guesses = new List<(Field Field, int Rank, int Column)>();
        foreach (var (column, heading) in table.Headings.Index())
        {
            if (reading.AnswerTo($"column:{heading}") is { } answer)
            {
                Choose(column, answer);
            }
            else if ((ColumnNames.MatchTag(table.Tags.ElementAtOrDefault(column) ?? "") ?? ColumnNames.Match(heading)) is var (field, rank))
            {
                guesses.Add((ByValues(field, column), rank, column));
            }
        }

        foreach (var (field, _, column) in guesses.OrderBy(guess => (guess.Rank, HeadingRank(guess.Column), guess.Column)))
        {
            _columns.TryAdd(field, column);
        }

        _columns.Remove(Field.Ignore);
        StandIn(Field.TimeOfDay, Field.ObservedAt);
        if (Has(Field.Quantity) && !Has(Field.Type))
        {
            StandIn(Field.Need, Field.Commodity);
            StandIn(Field.Cause, Field.Commodity);
        }

        if (
            _columns.GetValueOrDefault(Field.Kind, -1) is >= 0 and var kinds
            && !_chosen.Contains(Field.Kind)
            && Keywords.SiteKinds.FindIn(HeadingOf(Field.Name)) is not null
            && ShareOf(kinds, text => Keywords.SiteKinds.FindIn(text) is not null) < 1
        )
        {
            // Under "Camp name" every row is a camp, and a column of other words only classes the camps.
            _columns.Remove(Field.Kind);
        }
    }

    public int this[Field field] => _columns.GetValueOrDefault(field, -1);

    public bool Has(params Field[] anyOf) => anyOf.Any(_columns.ContainsKey);

    public string HeadingOf(Field field) => _table.Headings.ElementAtOrDefault(this[field]) ?? "";

    public Field FieldOf(int column) => _columns.FirstOrDefault(entry => entry.Value == column).Key;

    public IEnumerable<Cell> CellsOf(params Field[] fields) =>
        fields.Where(_columns.ContainsKey).SelectMany(field => _table.FilledCells(this[field]));

    private void Choose(int column, string answer)
    {
        if (!Enum.GetNames<Field>().Contains(answer, StringComparer.OrdinalIgnoreCase))
        {
            throw new BadInputException(
                $"{Words.Quote(answer)} is not a field. Use one of: {string.Join(", ", Enum.GetValues<Field>().Select(Words.Camel))}."
            );
        }

        var field = Enum.Parse<Field>(answer, ignoreCase: true);
        if (!_columns.TryAdd(field, column) && field != Field.Ignore)
        {
            throw new BadInputException(
                $"Both {Words.Quote(HeadingOf(field))} and {Words.Quote(_table.Headings[column])} are mapped to {answer}."
            );
        }

        _chosen.Add(field);
    }

    // Of two columns with one tag, the heading tells which is meant.
    private int HeadingRank(int column) => ColumnNames.Match(_table.Headings[column])?.Rank ?? int.MaxValue;

    private void StandIn(Field present, Field missing)
    {
        if (!Has(missing) && !_chosen.Contains(present) && _columns.Remove(present, out var column))
        {
            _columns[missing] = column;
        }
    }

    private double ShareOf(int column, Func<string, bool> fits) =>
        _table.FilledCells(column).Take(Sampled).Select(cell => fits(cell.Text) ? 1.0 : 0).DefaultIfEmpty().Average();

    // Some headings say little: "type" may hold a report's type, a site's kind, a unit's role or a cause.
    private Field ByValues(Field field, int column) =>
        field switch
        {
            Field.Type when ShareOf(column, text => Keywords.ReportTypes.Match(text) is not null) >= 0.5 => Field.Type,
            Field.Type
            or Field.Kind
                when ShareOf(column, text => Keywords.Roles.FindIn(text) is not null && Keywords.SiteKinds.Match(text) is null) > 0.5 =>
                Field.Role,
            Field.Type when ShareOf(column, text => Keywords.SiteKinds.FindIn(text) is not null) >= 0.5 => Field.Kind,
            Field.Type when ShareOf(column, text => Keywords.RoadStates.Match(text) is not null) >= 0.5 => Field.State,
            Field.Type => Field.Cause,
            Field.Road when ShareOf(column, text => RoadId.TryParse(text, out _)) > 0.5 => Field.RoadId,
            Field.RoadId when ShareOf(column, text => RoadId.TryParse(text, out _)) <= 0.5 => Field.Ignore,
            Field.Address or Field.Site when ShareOf(column, Positions.LooksLikeOne) > 0.5 => Field.Position,
            _ => field,
        };
}
