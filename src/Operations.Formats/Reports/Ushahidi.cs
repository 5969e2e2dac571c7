using Operations.Formats.Files;
using Operations.Formats.Tables;
using Operations.Incidents.Events;

namespace Operations.Formats.Reports;

/// <summary>Ushahidi's CSV exports. Only reports on roads are taken: the others give no quantity or head count to plan by.</summary>
internal static class Ushahidi
{
    private static readonly Vocabulary<string> Categories = new(
        (
            nameof(RoadBlocked),
            "road blocked|blocked road|roadblock|road block|road damage|damaged road|route barree|via bloqueada"
                + "|carretera bloqueada|camino bloqueado"
        ),
        (nameof(RoadClosed), "road closed|road closure|compromised bridge|collapsed bridge|bridge collapse|bridge down|puente caido")
    );

    public static Func<Row, Outcome>? ReaderOf(TableReading reading)
    {
        var table = reading.Table;
        var (category, title) = (table.ColumnNamed("category|categories"), table.ColumnNamed("incident title|title"));
        var (approved, verified) = (table.ColumnNamed("approved|post status"), table.ColumnNamed("verified"));
        var serial = table.ColumnNamed("serial|post id|#|id");
        return category < 0 || approved < 0 || title < 0
            ? null
            : row =>
            {
                if (Categories.FindIn(row[category].Text) is not { } type)
                {
                    return Outcome.Skip(row[category].IsEmpty ? "It has no category." : "None of its categories is about a road.");
                }

                if (Words.Key(row[approved].Text) is "no" or "draft" or "archived")
                {
                    return Outcome.Skip("Its moderators have not approved it.");
                }

                var values = new RowValues(row, reading);
                var source = $"Ushahidi {row[serial].Text}{(Words.Key(row[verified].Text) == "no" ? ", not verified" : "")}";
                return ReportJson
                    .Of(type)
                    .WithShape(values.Shape())
                    .With("observedAt", values.Time(Field.ObservedAt))
                    .WithNote(source, row[title].Text, values.Text(Field.Note, Limits.NoteLength));
            };
    }
}
