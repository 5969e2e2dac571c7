namespace Operations.Formats.Exports;

public static class Exporter
{
    private const string GeoJsonType = "application/geo+json";

    private static readonly OrderedDictionary<string, Func<ExportInput, ExportFile>> Writers = new()
    {
        ["situation.geojson"] = input => new(SheetGeoJson.Write(SituationSheets.Of(input)), GeoJsonType),
        ["situation.csv"] = input => SheetCsv.Write(SituationSheets.Of(input)),
        ["situation.xlsx"] = input => SheetWorkbook.Write(SituationSheets.Of(input)),
        ["plan.geojson"] = input => new(SheetGeoJson.Write([PlanSheets.Steps(input)]), GeoJsonType),
        ["plan.csv"] = input => SheetCsv.Write([PlanSheets.Steps(input)]),
        ["plan.xlsx"] = input => SheetWorkbook.Write([PlanSheets.Steps(input), PlanSheets.Problems(input)]),
        ["plan.gpx"] = input => new(Gpx.Write(input), "application/gpx+xml"),
        ["closures.wzdx.geojson"] = input => new(ClosureFeeds.Wzdx(input), GeoJsonType),
        ["closures.cifs.json"] = input => new(ClosureFeeds.CifsJson(input), "application/json"),
        ["closures.cifs.xml"] = input => new(ClosureFeeds.CifsXml(input), "application/xml"),
    };

    public static IReadOnlyList<string> Names => Writers.Keys;

    public static IReadOnlyList<string> TemplateNames { get; } =
    [.. Templates.All.Keys.SelectMany(kind => new[] { $"{kind}.csv", $"{kind}.xlsx" })];

    public static bool NeedsPlan(string name) => name.StartsWith("plan.", StringComparison.Ordinal);

    /// <param name="name">One of <see cref="Names"/>.</param>
    public static ExportFile Write(string name, ExportInput input) => Writers[name](input);

    /// <param name="name">One of <see cref="TemplateNames"/>.</param>
    public static ExportFile Template(string name) =>
        name.EndsWith(".csv", StringComparison.Ordinal)
            ? SheetCsv.Write([Templates.All[name[..^4]]])
            : SheetWorkbook.Write([Templates.All[name[..^5]]]);
}
