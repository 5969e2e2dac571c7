using Operations.Roads;
using Operations.Solvers.Connect;
using Operations.Solvers.Search;

namespace Operations.Solvers.Tests.Connect;

public sealed class ConnectSolverTests
{
    [Fact]
    public void A_crew_clears_a_shortcut_inside_its_component_when_that_beats_the_detour()
    {
        var result = Solve(new(4, [new(0, 1, 500), new(1, 2, 500), new(0, 2, 10, 30), new(2, 3, 10, 50)], [0]));

        Assert.Equal(100, result.Objective);
        Assert.Equal([2, 3], result.Routes[0].Steps.Where(step => step.Work).Select(step => step.Edge));
    }

    [Fact]
    public void A_crew_waits_for_the_only_way_out_and_a_spare_crew_stays_put()
    {
        var result = Solve(new(4, [new(0, 1, 10, 90), new(1, 2, 10, 190), new(1, 3, 10, 190)], [0, 0, 0, 0]));

        Assert.Equal(310, result.Objective);
        Assert.Contains(result.Routes, route => route.Steps is [{ Work: false, Start: 100 }, { Work: true }]);
        Assert.Contains(result.Routes, route => route.Steps.Count == 0);
    }

    [Fact]
    public void A_connected_graph_needs_no_work() => Assert.Equal(0, Solve(new(2, [new(0, 1, 5), new(0, 1, 1, 1)], [1])).Objective);

    [Fact]
    public void A_node_that_no_edge_reaches_is_infeasible() =>
        Assert.Equal(SolveStatus.Infeasible, ConnectSolver.Solve(new(3, [new(0, 1, 5, 5)], [0]), new(Budget.OfIterations(1))).Status);

    [Fact]
    public void Cancelling_ends_an_endless_budget_with_the_best_plan_so_far()
    {
        using var cancel = new CancellationTokenSource();
        var (instance, reports) = (RandomClearance.Large(1), 0);
        var options = new SolveOptions(Budget.OfIterations(long.MaxValue / 2, cancel.Token))
        {
            Progress = _ => cancel.CancelAfter(++reports >= 5 ? 0 : Timeout.Infinite),
        };

        ConnectOracle.AssertValid(instance, ConnectSolver.Solve(instance, options));
    }

    [Fact]
    public void An_edge_to_a_node_that_does_not_exist_is_named()
    {
        var fault = Assert.Throws<BadInputException>(() => Solve(new(2, [new(0, 1, 5), new(1, 2, 5)], [0])));

        Assert.Equal("edges[1].to is 2, but the 2 nodes are numbered from 0 to 1.", fault.Message);
    }

    private static RoutedResult Solve(ConnectInstance instance)
    {
        var result = ConnectSolver.Solve(instance, new SolveOptions(Budget.OfIterations(10_000)));
        ConnectOracle.AssertValid(instance, result);
        Assert.Equal(SolveStatus.Optimal, result.Status);
        return result;
    }
}
