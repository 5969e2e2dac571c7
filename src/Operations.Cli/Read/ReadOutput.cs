using System.Text.Encodings.Web;
using System.Text.Json;
using Operations.Formats;
using Operations.Formats.Tables;
using Operations.Incidents;

namespace Operations.Cli.Read;

internal sealed class ReadOutput(TextWriter output, bool asJson)
{
    private const int MostListed = 10;

    private static readonly JsonSerializerOptions Json = new(OpsJson.Options) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public void Print(NetworkImport import)
    {
        var (network, parts, warnings) = import;
        var gaps = NetworkGaps.Find(network, parts);
        Print(
            new
            {
                Roads = network.RoadCount,
                Nodes = network.NodeCount,
                Parts = parts.Count,
                LargestPartRoads = parts.LargestRoads,
                Places = network.Places.Count,
                Gaps = gaps,
                Warnings = warnings,
            },
            warnings,
            [
                $"{network.RoadCount} roads, {network.NodeCount} nodes and {network.Places.Count} places.",
                .. gaps.Take(MostListed).Select(Describe),
            ]
        );
    }

    public void Print(ReportImport import)
    {
        var mapped = import.Tables.SelectMany(table => table.Columns).Where(column => column.Field != Field.Ignore);
        Print(
            new
            {
                import.Format,
                Reports = import.Reports.Select(report => report.Json),
                import.Skipped,
                import.Warnings,
            },
            import.Warnings,
            [
                $"{import.Format}: {import.Reports.Count} reports; {import.Skipped.Count} rows skipped.",
                .. import.Reports.CountBy(report => $"{report.Json["type"]}").Select(type => $"  {type.Value} {type.Key}"),
                .. mapped.Select(column =>
                    $"Column \"{column.Heading}\" is read as {JsonNamingPolicy.CamelCase.ConvertName(column.Field.ToString())}."
                ),
                .. import.Questions.Select(question => $"Taken as {question.Key}={question.Answer}; change it with --answer."),
                .. import
                    .Skipped.GroupBy(row => (row.Table, row.Reason))
                    .OrderByDescending(group => group.First().Faulty)
                    .Take(10 * MostListed)
                    .Select(group => Describe([.. group])),
            ]
        );
    }

    private static string Describe(NetworkGap gap)
    {
        var distance = gap.Metres is { } metres ? $"ends {(int)metres} m from a larger one" : "has no larger one near";
        return FormattableString.Invariant($"  A part of {gap.Roads} roads at {gap.At.Lat:0.00000}, {gap.At.Lon:0.00000} {distance}.");
    }

    private static string Describe(SkippedRow[] alike)
    {
        var (first, others) = (alike[0], alike.Length > 1 ? $" and {alike.Length - 1} more" : "");
        return $"Skipped row {first.Row}{others}{(first.Table is null ? "" : $" of {first.Table}")}: {first.Reason}";
    }

    private void Print(object result, IEnumerable<string> warnings, IEnumerable<string> lines)
    {
        if (asJson)
        {
            output.WriteLine(JsonSerializer.Serialize(result, Json));
            return;
        }

        foreach (var line in lines.Concat(warnings.Select(warning => $"Warning: {warning}")))
        {
            output.WriteLine(line);
        }
    }
}
