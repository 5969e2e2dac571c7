using Operations.Roads;
using Operations.Solvers.Relief;
using Operations.Solvers.Search;

namespace Operations.Solvers.Tests.Relief;

public sealed class ReliefSolverTests
{
    [Fact]
    public void A_road_is_opened_to_further_stock_when_the_nearer_depot_has_too_little()
    {
        var result = Solve(new(3, [new(0, 1, 2), new(1, 2, 5)], [new(0, 4), new(2, 10)], [new(1, 4, 2), new(1, 6, 9)]));

        Assert.Equal([0, 1], result.Sequence);
        Assert.Equal([new ReliefDelivery(0, 1, 4, 2, 0), new ReliefDelivery(2, 1, 6, 7, 1)], result.Deliveries);
    }

    [Fact]
    public void Two_villages_that_one_team_cannot_both_reach_in_time_are_named_and_a_third_is_not()
    {
        var result = Solve(new(4, [new(0, 1, 3), new(0, 2, 3), new(0, 3, 1)], [new(0, 100)], [new(3, 1, 50), new(1, 1, 4), new(2, 1, 5)]));

        Assert.Equal(SolveStatus.Infeasible, result.Status);
        Assert.Equal([1, 2], result.Conflict!.Demands);
    }

    [Fact]
    public void Fractions_that_add_up_exactly_are_enough() =>
        Assert.Equal(1, Solve(new(2, [new(0, 1, 1)], [new(0, 0.3)], [new(1, 0.1, 1), new(1, 0.2, 1)])).Objective);

    [Fact]
    public void No_demand_needs_no_clearing() => Assert.Equal(SolveStatus.Optimal, Solve(new(2, [new(0, 1, 1)], [], [])).Status);

    [Fact]
    public void Cancelling_ends_an_endless_budget_with_the_best_plan_so_far()
    {
        using var cancel = new CancellationTokenSource();
        var instance = RandomRelief.Large(1);
        var options = new SolveOptions(Budget.OfIterations(long.MaxValue / 2, cancel.Token))
        {
            Progress = progress => cancel.CancelAfter(progress.Objective is null ? Timeout.Infinite : 0),
        };

        ReliefOracle.AssertValid(instance, ReliefSolver.Solve(instance, options));
    }

    [Fact]
    public void An_amount_that_is_not_a_number_is_named() =>
        Assert.StartsWith(
            "demands[0].amount",
            Assert.Throws<BadInputException>(() => Solve(new(1, [], [], [new(0, double.NaN, 1)]))).Message
        );

    private static ReliefResult Solve(ReliefInstance instance) =>
        ReliefSolver.Solve(instance, new SolveOptions(Budget.OfIterations(10_000)));
}
