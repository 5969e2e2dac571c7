using Operations.Cli.Solve;
using Operations.Cli.Solve.Postmen;
using Operations.Roads;
using Operations.Solvers.Postmen;
using Operations.Solvers.Search;

namespace Operations.Cli.Tests.Solve;

public class PostmanReaderTests
{
    private const string Haul = """
         NOMBRE : tiny
         VERTICES : 3
         ARISTAS_REQ : 2
         ARISTAS_NOREQ : 1
         CAPACIDAD : 5
         LISTA_ARISTAS_REQ :
         ( 1, 2)  coste 13 demanda 4
         ( 2, 3)  coste 17 demanda 4
         LISTA_ARISTAS_NOREQ :
         ( 1, 3)  coste 9
         DEPOSITO :   2
        """;

    private static Solved Solve(ISolveProblem problem, string text, int? vehicles = null) =>
        problem.Solve(new SolveRequest(text, problem.Methods[0], vehicles, new SolveOptions(Budget.OfIterations(500))));

    [Fact]
    public void Text_and_JSON_give_one_instance()
    {
        var text = PostmanReader.Read(Haul);
        var json = PostmanReader.Read(
            """
            {"nodes": 3, "depot": 2, "capacity": 5, "edges": [
              {"from": 1, "to": 2, "cost": 13, "demand": 4}, {"from": 2, "to": 3, "cost": 17, "demand": 4}, {"from": 1, "to": 3, "cost": 9}]}
            """
        );

        Assert.Equal([new(1, 2, 13, 13, true, 4), new(2, 3, 17, 17, true, 4), new PostmanEdge(1, 3, 9, 9, false)], text.Edges);
        Assert.Equal(text.Edges, json.Edges);
        Assert.Equal(text, json with { Edges = text.Edges });
    }

    [Fact]
    public void A_windy_file_is_read_with_the_flaws_of_the_published_ones() =>
        Assert.Equal(
            new PostmanEdge(1, 2, 69, 62, true),
            Assert.Single(
                PostmanReader.Read("VERTICES :2\r\nRISTAS_REQ : 1\r\nLISTA_ARISTAS_REQ :\r\n(  1,2)   coste   69    62\r\n\u001A").Edges
            )
        );

    [Fact]
    public void A_survey_in_JSON_starts_at_its_first_node_and_drives_every_edge()
    {
        var solved = Solve(
            new SurveyProblem(),
            """{"nodes": 3, "vehicles": 2, "edges": [{"from": 0, "to": 1, "cost": 4, "backCost": 6}, {"from": 0, "to": 2, "cost": 3}]}"""
        );

        Assert.Equal((SolveStatus.Optimal, 10), (solved.Result.Status, solved.Result.Objective));
    }

    [Theory]
    [InlineData(" ( 2, 3)  coste 17 demanda 4\n", "", "ARISTAS_REQ is 2, but 1")]
    [InlineData("coste 17", "coste 1.7", "Line 8: '1.7' is not a whole number")]
    [InlineData("17 demanda 4", "17 4", "Line 8: '( 2, 3)  coste 17 4' is not an edge")]
    [InlineData("( 2, 3)", "( 2, 4)", "Edge 1 (2, 4) names a node outside")]
    [InlineData("CAPACIDAD : 5", "", "No capacity is given")]
    [InlineData("VERTICES : 3", "VERTICES : 3000000", "from 1 to 200000")]
    [InlineData("VERTICES", "NODES", "neither JSON nor")]
    public void A_faulty_file_is_refused_with_the_cause(string part, string replacement, string cause)
    {
        var text = Haul.Replace(part, replacement, StringComparison.Ordinal);

        Assert.Contains(cause, Assert.Throws<BadInputException>(() => Solve(new HaulProblem(), text)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Vehicles_are_asked_of_a_survey_and_refused_for_a_haul()
    {
        Assert.Contains(
            "Add --vehicles",
            Assert.Throws<BadInputException>(() => Solve(new SurveyProblem(), Haul)).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "Leave out --vehicles",
            Assert.Throws<BadInputException>(() => Solve(new HaulProblem(), Haul, 2)).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void An_infeasible_haul_names_the_edge() =>
        Assert.Contains(
            "Edge 0 (1, 2) has a demand of 4, above the capacity of 3.",
            Solve(new HaulProblem(), Haul.Replace("CAPACIDAD : 5", "CAPACIDAD : 3", StringComparison.Ordinal)).Describe()
        );

    [Fact]
    public void Every_public_instance_is_read_as_it_is()
    {
        var files = Directory.GetFiles(SampleData.PathOf("benchmarks"), "*", SearchOption.AllDirectories);

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.Contains(PostmanReader.Read(InstanceFile.ReadText(file)).Edges, edge => edge.Required));
    }
}
