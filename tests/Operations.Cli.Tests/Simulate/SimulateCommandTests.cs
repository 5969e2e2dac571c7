using System.CommandLine;
using System.Text.Json;
using System.Xml.Linq;
using Operations.Cli.Demo;
using Operations.Cli.Simulate;
using Operations.Roads;

namespace Operations.Cli.Tests.Simulate;

public sealed class SimulateCommandTests : IDisposable
{
    private const string Small = "--blockages 10 --villages 8 --iterations 5 --seeds 2";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("ops-simulate-");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void One_call_compares_policies_and_fleets_and_draws_them()
    {
        var page = Path.Combine(_folder.FullName, "page.html");

        var text = Simulate($"{Small} --policies planner,nearest --compare-crews 3,1 --critical 3 --html \"{page}\"");

        Assert.Matches(@"\| Nearest blockage first \| +[\d,]+ ± [\d,]+ \|", text);
        Assert.Matches(@"\| 1 crew .*\n\| 3 crews .*-\d", text);
        Assert.Contains("all goods add up", text);
        Assert.Equal(10, XElement.Parse(File.ReadAllText(page)["<!doctype html>".Length..]).Descendants("svg").Count());
    }

    [Fact]
    public void The_figures_do_not_depend_on_the_threads()
    {
        var json = Simulate($"{Small} --policies planner --json --threads 1");

        Assert.Equal(json, Simulate($"{Small} --policies planner --json --threads 2"));
        Assert.Equal(2, JsonElement.Parse(json).GetProperty("policies")[0].GetProperty("runs").GetArrayLength());
    }

    [Theory]
    [InlineData("--policies best", "--policies")]
    [InlineData("--compare-crews 2,x", "--compare-crews")]
    [InlineData("--depot 43", "--depot")]
    [InlineData("--depot 10,10", "depot is not within")]
    [InlineData("--network no-such-map.osm", "no-such-map.osm")]
    [InlineData("--html no-such-folder/page.html", "--html")]
    public void Bad_input_is_refused_by_name(string arguments, string cause) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(() => Simulate(arguments)).Message);

    [Theory]
    [InlineData("0")]
    [InlineData("NaN")]
    [InlineData("1,5")]
    public void The_demo_refuses_a_speed_that_it_cannot_run_at(string speed) =>
        Assert.Contains("--speed takes a number", Assert.Single(new DemoCommand().Build().Parse(["--speed", speed]).Errors).Message);

    private static string Simulate(string arguments)
    {
        using var output = new StringWriter();
        var streams = new InvocationConfiguration
        {
            Output = output,
            Error = TextWriter.Null,
            EnableDefaultExceptionHandler = false,
        };
        Assert.Equal(ExitCode.Done, new SimulateCommand().Build().Parse(arguments).Invoke(streams));
        return output.ToString();
    }
}
