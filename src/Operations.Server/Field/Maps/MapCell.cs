using System.Globalization;
using Operations.Roads;
using Operations.Roads.Snapping;

namespace Operations.Server.Field.Maps;

/// <summary>
/// A square of the map, about 2 km across and written <c>row_column</c>. A network never changes, so a phone fetches each cell once,
/// however often its order does.
/// </summary>
internal readonly record struct MapCell(int Row, int Column)
{
    private const double Degrees = 0.02;
    private const double MetresAroundUnit = 2500;
    private const double MetresAroundRoute = 800;
    private const int MostCells = 200;

    public GeoBox Box => new(Row * Degrees, Column * Degrees, (Row + 1) * Degrees, (Column + 1) * Degrees);

    public static MapCell At(GeoPoint point) => new((int)Math.Floor(point.Lat / Degrees), (int)Math.Floor(point.Lon / Degrees));

    public static List<MapCell> Covering(GeoPoint? unit, IEnumerable<GeoPoint> route) =>
        [
            .. (unit is { } at ? Around(at, MetresAroundUnit) : [])
                .Concat(route.SelectMany(point => Around(point, MetresAroundRoute)))
                .Distinct()
                .Take(MostCells),
        ];

    public static MapCell Parse(string text) =>
        text.Split('_') is [var row, var column]
        && short.TryParse(row, CultureInfo.InvariantCulture, out var north)
        && short.TryParse(column, CultureInfo.InvariantCulture, out var east)
            ? new MapCell(north, east)
            : throw new BadInputException($"cells: '{text}' is not a cell such as 2125_76.");

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Row}_{Column}");

    private static IEnumerable<MapCell> Around(GeoPoint point, double metres)
    {
        var box = GeoBox.Around(point, metres);
        var (first, last) = (At(new GeoPoint(box.South, box.West)), At(new GeoPoint(box.North, box.East)));
        return Enumerable
            .Range(first.Row, last.Row - first.Row + 1)
            .SelectMany(row => Enumerable.Range(first.Column, last.Column - first.Column + 1).Select(column => new MapCell(row, column)));
    }
}
