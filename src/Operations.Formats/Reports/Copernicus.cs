using Operations.Formats.Files;
using Operations.Formats.Networks;
using Operations.Formats.Tables;
using Operations.Incidents.Events;

namespace Operations.Formats.Reports;

/// <summary>The Copernicus Emergency Management Service's layers: graded transport lines, and observed events.</summary>
internal static class Copernicus
{
    private static readonly Vocabulary<string> Objects = new(
        ("bridge", "bridge"),
        ("road", "road|highway|street|track|tunnel|transportation")
    );

    public static Func<Row, Outcome>? ReaderOf(Table layer)
    {
        var grade = layer.ColumnNamed("damage gra|damage grade|grading");
        var (sort, info) = (layer.ColumnNamed("obj type|subtype"), layer.ColumnNamed("info"));
        var (observed, description) = (layer.ColumnNamed("event type"), layer.ColumnNamed("obj desc"));
        var notation = layer.ColumnNamed("notation");
        var roads = new LayerTraits(layer);
        return !layer.IsLayer ? null
            : grade >= 0 && sort >= 0 ? row => Graded(row, row[grade].Text, $"{row[sort].Text} {row[info].Text}", roads)
            : observed >= 0 && notation >= 0 ? row => Observed(row, row[notation].Text, $"{row[observed].Text} {row[description].Text}")
            : null;
    }

    private static Outcome Graded(Row row, string grade, string sort, LayerTraits roads)
    {
        if (roads.NotRoad(row) is not null || Objects.FindIn(sort) is not { } thing)
        {
            return Outcome.Skip($"It is not a road ({sort.Trim()}).");
        }

        var report = Words.Key(grade) switch
        {
            "destroyed" or "completely destroyed" => ReportJson.Of(nameof(RoadClosed)).With("cause", $"destroyed {thing}"),
            "damaged" or "highly damaged" or "moderately damaged" => ReportJson.Of(nameof(RoadBlocked)).With("cause", $"damaged {thing}"),
            "possibly damaged" or "negligible to slight damage" => ReportJson
                .Of(nameof(SweepRequested))
                .With("name", $"possibly damaged {thing}"),
            "no visible damage" or "not affected" or "not analysed" or "not analyzed" or "not applicable" or "unknown" => null,
            _ => throw new RowException($"The grade {Words.Quote(grade)} is not known."),
        };
        return report is null
            ? Outcome.Skip($"It is graded {Words.Quote(grade)}.")
            : report.WithShape(row.Geometry).WithNote(roads.NameOf(row));
    }

    // Water that has gone, or fire that has passed, may have left a road usable: someone has to look.
    private static Outcome Observed(Row row, string notation, string cause)
    {
        var words = Words.Key($"{notation} {cause}");
        var report =
            Words.Key(notation) is "flooded area" or "lava flow"
                ? ReportJson.Of(nameof(RoadClosed)).With("cause", notation.ToLowerInvariant())
            : words.Contains("landslide", StringComparison.Ordinal) || words.Contains("mass movement", StringComparison.Ordinal)
                ? ReportJson.Of(nameof(RoadBlocked)).With("cause", "landslide")
            : ReportJson.Of(nameof(SweepRequested)).With("name", Words.Shorten(notation, Limits.NameLength));
        return report.WithShape(row.Geometry);
    }
}
