using System.CommandLine;
using System.Text.Json.Nodes;
using Operations.Cli.Read;
using Operations.Roads;

namespace Operations.Cli.Tests.Read;

public sealed class ReadCommandTests : IDisposable
{
    private const string Lines = """{"features":[{"geometry":{"type":"LineString","coordinates":[[1.5,42.5],[1.501,42.5]]}}]}""";
    private const string Needs = "site,item,qty,due\nPal,water,5,03/04/2026\nArs,water,some,\n";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void A_layer_of_lines_is_a_network_unless_its_name_or_the_user_says_otherwise()
    {
        Assert.StartsWith("""{"roads":1,"nodes":2,"parts":1,"largestPartRoads":1,""", Run("streets.geojson", Lines, "--json"));
        Assert.Contains("1 RoadClosed", Run("closures.geojson", Lines));
        Assert.Contains("1 RoadBlocked", Run("streets.geojson", Lines, "--as", "reports"));
    }

    [Fact]
    public void A_table_gives_its_reports_and_its_skipped_rows_once_its_questions_are_answered()
    {
        Assert.Contains("dates=dayFirst", Assert.Throws<BadInputException>(() => Run("list.csv", Needs)).Message);

        var result = JsonNode.Parse(Run("list.csv", Needs, "--json", "--answer", "dates=dayFirst"))!;

        Assert.Equal("2026-04-03T00:00:00", $"{Assert.Single(result["reports"]!.AsArray())!["deadline"]}");
        Assert.Equal(3, (int)Assert.Single(result["skipped"]!.AsArray())!["row"]!);
    }

    [Fact]
    public void A_file_with_no_usable_row_is_bad_input() =>
        Assert.Contains("no rows", Assert.Throws<BadInputException>(() => Run("list.csv", "name,kind,lat,lon\n")).Message);

    private string Run(string name, string text, params string[] flags)
    {
        var path = Path.Combine(_folder.FullName, name);
        File.WriteAllText(path, text);
        using var output = new StringWriter();
        var configuration = new InvocationConfiguration { Output = output, EnableDefaultExceptionHandler = false };
        Assert.Equal(ExitCode.Done, new ReadCommand().Build().Parse([path, .. flags]).Invoke(configuration));
        return output.ToString();
    }
}
