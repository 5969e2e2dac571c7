using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Operations.Cli.Solve;
using Operations.Roads;

namespace Operations.Cli.Tests.Solve;

public sealed class SolveCommandTests : IDisposable
{
    private const string Fork = """
        {"nodes":4,"depots":[0,0],
         "edges":[{"from":0,"to":1,"time":10,"clearing":90},{"from":1,"to":2,"time":10,"clearing":190},{"from":1,"to":3,"time":10,"clearing":190}]}
        """;

    private const string TwoVillages = """
        {"nodes":3,"edges":[{"from":0,"to":1,"clearing":3},{"from":0,"to":2,"clearing":3}],"supplies":[{"node":0,"amount":9}],
         "demands":[{"node":1,"amount":2.5,"deadline":3},{"node":2,"amount":1,"deadline":6}]}
        """;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("search")]
    [InlineData("paper")]
    public void Connect_prints_the_timed_routes_alone_as_json(string method)
    {
        var (output, error) = Run("connect", Fork, "--json", "--method", method);

        var result = JsonNode.Parse(output)!;
        Assert.Equal((310, ""), ((int)result["objective"]!, error));
        Assert.Contains("""{"edge":0,"from":0,"to":1,"work":true,"start":0,"end":100}""", result["routes"]!.ToJsonString());
    }

    [Theory]
    [InlineData("search")]
    [InlineData("paper")]
    [InlineData("paper-model")]
    public void Relief_prints_the_sequence_and_the_deliveries(string method)
    {
        var result = JsonNode.Parse(Run("relief", TwoVillages, "--json", "--method", method).Output)!;

        Assert.Equal(("optimal", "[0,1]"), ((string)result["status"]!, result["sequence"]!.ToJsonString()));
        Assert.Equal("""{"from":0,"to":1,"amount":2.5,"period":3,"demand":0}""", result["deliveries"]![0]!.ToJsonString());
    }

    [Fact]
    public void A_reader_gets_progress_the_jobs_and_a_picture()
    {
        var picture = Path.Combine(_folder.FullName, "routes.svg");

        var (output, error) = Run("connect", Fork, "--picture", picture);

        Assert.StartsWith("Connected at: 310, proved optimal", output);
        Assert.Contains("waits at node 0 for edge 0", output);
        Assert.Contains("bound", error);
        Assert.Contains(XDocument.Load(picture).Descendants(), element => element.Value == "crew 2");
        Assert.DoesNotContain("NaN", File.ReadAllText(picture));
    }

    [Fact]
    public void A_reader_is_told_which_demands_conflict()
    {
        var output = Run("relief", TwoVillages.Replace("\"deadline\":6", "\"deadline\":5")).Output;

        Assert.StartsWith("Proved infeasible", output);
        Assert.Contains("demand 0: 2.5 at node 1 by period 3", output);
        Assert.Contains("demand 1: 1 at node 2 by period 5", output);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void A_file_saved_in_another_way_gives_the_same_result(string encodingName, bool marked)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        var text = "// Civís\r\n" + Fork.Replace("\"nodes\":4", "\"Nodes\":\"4\"").Replace("90}", "90.0,}").ReplaceLineEndings("\r\n");

        Assert.StartsWith(
            "Connected at: 310",
            Run("connect", [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]).Output
        );
    }

    [Theory]
    [InlineData("\"time\":10,\"clearing\":90", "\"clearing\":90", "edges[0] has no \"time\"")]
    [InlineData("\"clearing\":90", "\"clearance\":90", "edges[0] has \"clearance\" but no \"clearing\"")]
    [InlineData("\"clearing\":90", "\"clearing\":9.5", "edges[0].clearing must be a whole number, not 9.5")]
    [InlineData("\"clearing\":90", "\"clearing\":-1", "edges[0].clearing must be from 0")]
    [InlineData("\"clearing\":90", "\"clearing\":90,\"clearing\":1", "edges[0] has \"clearing\" twice")]
    [InlineData("[0,0]", "[0,4]", "depots[1] is 4, but the 4 nodes are numbered from 0 to 3")]
    [InlineData("[0,0]", "[]", "The number of depots")]
    [InlineData("\"nodes\":4", "\"nodes\":2000000000", "nodes must be from 1 to 500,000")]
    [InlineData("}]}", "}]", "not valid JSON at line 2")]
    [InlineData(Fork, " ", "is empty")]
    [InlineData(Fork, "[1]", "the file must be an object")]
    [InlineData(Fork, "PK\u0003\u0004\0\0zip", "is not a text file")]
    public void A_bad_file_is_refused_with_its_cause(string good, string bad, string message) =>
        Assert.Contains(message, Assert.Throws<BadInputException>(() => Run("connect", Fork.Replace(good, bad))).Message);

    [Theory]
    [InlineData("--threads", "0")]
    [InlineData("--vehicles", "3")]
    [InlineData("--time-limit", "1")]
    [InlineData("--picture", "routes.png")]
    public void A_flag_that_cannot_hold_is_named(string flag, string value) =>
        Assert.Contains(flag, Assert.Throws<BadInputException>(() => Run("connect", Fork, flag, value)).Message);

    private (string Output, string Error) Run(string problem, string text, params string[] flags) =>
        Run(problem, Encoding.UTF8.GetBytes(text), flags);

    private (string Output, string Error) Run(string problem, byte[] bytes, params string[] flags)
    {
        var path = Path.Combine(_folder.FullName, "instance.json");
        File.WriteAllBytes(path, bytes);
        using StringWriter output = new(),
            error = new();
        var parsed = new SolveCommand().Build().Parse([problem, path, "--iterations", "100000", .. flags]);
        Assert.Equal(
            ExitCode.Done,
            parsed.Invoke(
                new InvocationConfiguration
                {
                    Output = output,
                    Error = error,
                    EnableDefaultExceptionHandler = false,
                }
            )
        );
        return (output.ToString(), error.ToString());
    }
}
