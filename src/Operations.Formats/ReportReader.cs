using System.Text.Json;
using System.Text.Json.Nodes;
using Operations.Formats.Feeds;
using Operations.Formats.Files;
using Operations.Formats.Layers;
using Operations.Formats.Reports;
using Operations.Formats.Tables;
using Operations.Roads;

namespace Operations.Formats;

/// <summary>
/// Turns a table, a map layer or a feed into reports. It needs no network: places are snapped when the reports are taken.
/// </summary>
public static class ReportReader
{
    public const long MaxFileBytes = 64L << 20;

    /// <summary>The format of a JSON array of reports as the API takes them.</summary>
    internal const string ReportsFormat = "reports";

    private const string Formats = "CSV, TSV, XLSX, GeoJSON, zipped Shapefile, GeoPackage, WZDx, Open511, CIFS, CAP";

    /// <summary>The format is told from the content; <paramref name="fileName"/> may hint at what a table's rows are.</summary>
    /// <param name="answers">By the keys of the file's questions, and <c>column:HEADING</c> to map a column to a field.</param>
    /// <param name="timeZone">For the schedules that a feed gives with no offset.</param>
    /// <exception cref="BadInputException">The file is damaged, too large, or in no known format.</exception>
    public static ReportImport Read(
        Stream file,
        string fileName,
        IReadOnlyDictionary<string, string>? answers = null,
        string timeZone = "UTC"
    )
    {
        var list = new ReportList(new Reading(answers ?? new Dictionary<string, string>()), timeZone);
        using var input = InputFile.Open(file, fileName, MaxFileBytes);
        string Tables(string format, params List<Table> tables) => TableReports.Read(tables, fileName, list) ?? format;

        return input.Parse(() =>
            list.Finish(
                input.Kind switch
                {
                    FileKind.Text => Tables("CSV", TextTable.Read(input, list.Reading)),
                    _ when Workbook.Is(input) => Tables("Excel", Workbook.Read(input, list.Reading)),
                    FileKind.Zip or FileKind.Sqlite => Tables(
                        input.Kind == FileKind.Zip ? "Shapefile" : "GeoPackage",
                        LayerFile.Read(input, Limits.Rows, list.Reading, layers => layers)
                    ),
                    FileKind.Json => ReadJson(input, list),
                    FileKind.Xml => ReadXml(input, list),
                    _ => throw input.NotOneOf(Formats),
                }
            )
        );
    }

    private static string ReadJson(InputFile input, ReportList list)
    {
        using var json = JsonFile.Parse(input.AllBytes(), list.Reading);
        var root = json.RootElement;
        var reports = root.Get("reports").Or(root);
        string As(string format, Action<JsonElement, ReportList> read)
        {
            read(root, list);
            return format;
        }

        return root switch
        {
            _ when root.Get("error").Exists() => throw new BadInputException(
                $"This is a service's error message, not data: {Words.Shorten(root.Get("error").GetRawText(), 200)}"
            ),
            _ when Wzdx.Is(root) => As("WZDx", Wzdx.Read),
            _ when Open511.Is(root) => As("Open511", Open511.Read),
            _ when Cifs.Is(root) => As("CIFS", Cifs.Read),
            _ when GeoJson.Is(root) => TableReports.Read([GeoJson.ReadLayer(root, input.Name, Limits.Rows, list.Reading)], input.Name, list)
                ?? "GeoJSON",
            _ when reports.IsList() && reports.Items().Any(IsReport) => As(ReportsFormat, (_, _) => list.AddEach(reports.Items(), AsItIs)),
            _ when root.IsList() => TableReports.Read([GeoJson.ReadRecords(root, input.Name)], input.Name, list) ?? "JSON",
            _ => throw input.NotOneOf(Formats),
        };
    }

    private static bool IsReport(JsonElement item) =>
        Keywords.ReportTypes.Match(item.Get("type").Text())?.Meaning == item.Get("type").Text() && !item.Get("lat").Exists();

    private static Outcome AsItIs(JsonElement report) =>
        report.Get("type").Text() == ""
            ? throw new RowException("It is not a report: it has no type.")
            : JsonNode.Parse(JsonSerializer.Serialize(report))!.AsObject();

    private static string ReadXml(InputFile input, ReportList list)
    {
        var root = SafeXml.Load(input.Content);
        if (root.Name.LocalName == "incidents")
        {
            Cifs.Read(root, list);
            return "CIFS";
        }

        var alerts = Cap.AlertsIn(root);
        Cap.Read(
            alerts.Count > 0
                ? alerts
                : throw new BadInputException($"This XML starts with <{root.Name.LocalName}>, and is neither a CAP alert nor a CIFS feed."),
            list
        );
        return "CAP";
    }
}
