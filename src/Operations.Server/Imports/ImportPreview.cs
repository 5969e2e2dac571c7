using Operations.Formats;
using Operations.Formats.Placing;
using Operations.Incidents.Events;
using Operations.Roads;
using Operations.Roads.Snapping;

namespace Operations.Server.Imports;

/// <summary>What importing a file does, or has done.</summary>
/// <param name="Id">The source that its reports get.</param>
/// <param name="Obstacle">Why it cannot be confirmed as it stands.</param>
/// <param name="Accepted">How many new reports of each type take effect.</param>
/// <param name="Duplicates">How many of its reports the incident has already.</param>
/// <param name="Remembered">Answers from an earlier table with these headings were applied.</param>
/// <param name="Dated">Its reports have different times, so it can be played as a timeline.</param>
/// <param name="Marks">For drawing it; a large file's are cut short. Only a preview has them.</param>
internal sealed record ImportPreview(
    string Id,
    string Format,
    string? Obstacle,
    IReadOnlyDictionary<string, int> Accepted,
    int Duplicates,
    IReadOnlyList<SkippedRow> Held,
    IReadOnlyList<SkippedRow> Skipped,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<Question> Questions,
    IReadOnlyList<TableLayout> Tables,
    bool Remembered,
    bool Dated,
    IReadOnlyList<ImportMark> Marks
);

/// <param name="Lines">The roads that it names, as longitude and latitude.</param>
internal sealed record ImportMark(int Row, string Type, string? Label, GeoPoint? At, IReadOnlyList<double[][]> Lines)
{
    private const int MostMarks = 10_000;
    private const int MostRoads = 20_000;

    public static IReadOnlyList<ImportMark> Of(IEnumerable<PlacedRow> rows, RoadNetwork network)
    {
        var (marks, roadsLeft) = (new List<ImportMark>(), MostRoads);
        foreach (var row in rows.Take(MostMarks))
        {
            var roads = row.Roads;
            var label = row.Event switch
            {
                SiteReported site => site.Name ?? site.Site,
                UnitReported unit => unit.Unit,
                _ => null,
            };
            var at = row.At
                ?? row.Event switch
                {
                    ReportHeld { Candidates: [var nearest, ..] } => nearest.At,
                    _ => roads.Count > 0 ? network.MiddleOf(roads[0]) : null,
                };
            marks.Add(
                new ImportMark(
                    row.Row,
                    row.Event.GetType().Name,
                    label,
                    at,
                    [.. roads.Take(roadsLeft).Select(road => LineOf(network.ShapeOf(road).ToArray()))]
                )
            );
            roadsLeft -= marks[^1].Lines.Count;
        }

        return marks.FindAll(mark => mark.At is { Lat: >= -90 and <= 90 });
    }

    public static double[][] LineOf(IEnumerable<GeoPoint> shape) =>
        [.. shape.Select(point => new[] { Math.Round(point.Lon, 5), Math.Round(point.Lat, 5) })];
}
