using System.Text.Encodings.Web;
using System.Text.Json;
using Operations.Formats;
using Operations.Formats.Tables;
using Operations.Incidents;

namespace Operations.Cli.Read;

internal sealed class ReadOutput(bool asJson)
{
    private const int MostListed = 10;

    private static readonly JsonSerializerOptions Json = new(OpsJson.Options) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public void Print(NetworkImport import)
    {
        var (network, parts, warnings) = import;
        var gaps = NetworkGaps.Find(network, parts);
        Print(
            new { Roads = network.RoadCount, Nodes = network.NodeCount, Parts = parts.Count, LargestPartRoads = parts.LargestRoads, Places = network.Places.Count, Gaps = gaps, Warnings = warnings },
            warnings,
            [
                $"{network.RoadCount} roads, {network.NodeCount} nodes and {network.Places.Count} places, in {parts.Count} parts; the largest has {parts.LargestRoads} roads.",
                .. gaps.Take(MostListed).Select(gap => FormattableString.Invariant(
                    $"  A part of {gap.Roads} roads at {gap.At.Lat:0.00000}, {gap.At.Lon:0.00000} {(gap.Metres is { } metres ? $"ends {(int)metres} m from a larger one" : "has no larger one near")}.")),
            ]);
    }

    public void Print(ReportImport import)
    {
        var mapped = import.Tables.SelectMany(table => table.Columns).Where(column => column.Field != Field.Ignore);
        Print(
            new { import.Format, Reports = import.Reports.Select(report => report.Json), import.Skipped, import.Warnings },
            import.Warnings,
            [
                $"{import.Format}: {import.Reports.Count} reports; {import.Skipped.Count} rows skipped.",
                .. import.Reports.CountBy(report => $"{report.Json["type"]}").Select(type => $"  {type.Value} {type.Key}"),
                .. mapped.Select(column => $"Column \"{column.Heading}\" is read as {JsonNamingPolicy.CamelCase.ConvertName(column.Field.ToString())}."),
                .. import.Questions.Select(question => $"Taken as {question.Key}={question.Answer}; change it with --answer."),
                .. import.Skipped.GroupBy(row => (row.Table, row.Reason)).OrderByDescending(group => group.First().Faulty).Take(10 * MostListed).Select(group =>
                    $"Skipped {group.Key.Table}{(group.Key.Table is null ? "" : " ")}row {group.First().Row}{(group.Count() > 1 ? $" and {group.Count() - 1} more" : "")}: {group.Key.Reason}"),
            ]);
    }

    private void Print(object result, IEnumerable<string> warnings, IEnumerable<string> lines)
    {
        if (asJson)
        {
            using var output = Console.OpenStandardOutput();
            JsonSerializer.Serialize(output, result, Json);
            output.WriteByte((byte)'\n');
            return;
        }

        foreach (var line in lines.Concat(warnings.Select(warning => $"Warning: {warning}")))
        {
            Console.WriteLine(line);
        }
    }
}
