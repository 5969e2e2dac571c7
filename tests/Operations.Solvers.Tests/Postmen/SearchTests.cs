using Operations.Roads;
using Operations.Solvers.Haul;
using Operations.Solvers.Postmen;
using Operations.Solvers.Search;
using Operations.Solvers.Survey;

namespace Operations.Solvers.Tests.Postmen;

public class SearchTests
{
    private static SolveOptions For(long iterations) => new(Budget.OfIterations(iterations));

    [Fact]
    public void A_survey_matches_brute_force_and_its_bound_holds()
    {
        foreach (var instance in Enumerable.Range(0, 80).Select(seed => RandomInstances.Small(seed)))
        {
            Assert.Equal(BruteForce.Survey(instance), PlanCheck.Survey(instance, SurveySolver.Solve(instance, For(10_000))));
        }
    }

    [Fact]
    public void A_haul_matches_brute_force_and_its_bound_holds()
    {
        foreach (var instance in Enumerable.Range(0, 80).Select(seed => RandomInstances.Small(seed)))
        {
            Assert.Equal(BruteForce.Haul(instance), PlanCheck.Haul(instance, HaulSolver.Solve(instance, For(4000))));
        }
    }

    [Theory]
    [InlineData(false, 1.0, 1)]
    [InlineData(true, 1.0, 1)]
    [InlineData(true, 0.6, 2)]
    public void A_survey_too_large_for_one_table_is_improved_in_windows(bool windy, double requiredShare, int threads)
    {
        var instance = RandomInstances.Grid(20, windy, requiredShare);
        var constructed = SurveySolver.Start(instance, For(1))!.Best.Objective;

        Assert.True(PlanCheck.Survey(instance, SurveySolver.Solve(instance, For(10_000) with { Threads = threads })) < constructed);
    }

    [Fact]
    public void A_haul_too_large_for_one_table_is_improved_in_windows()
    {
        var instance = RandomInstances.Grid(25, windy: false);
        var constructed = HaulSolver.Start(instance, For(1))!.Best.Objective;

        Assert.True(PlanCheck.Haul(instance, HaulSolver.Solve(instance, For(10_000))) < constructed);
    }

    [Fact]
    public void A_hub_with_hundreds_of_dead_ends_is_planned()
    {
        var star = new PostmanInstance(
            401,
            [.. Enumerable.Range(1, 400).Select(leaf => new PostmanEdge(0, leaf, 2 + (leaf % 7), 3, true))],
            0
        )
        {
            Vehicles = 7,
        };

        Assert.InRange(PlanCheck.Survey(star, SurveySolver.Solve(star, For(2000))), 457, 470);
    }

    [Fact]
    public void The_construction_keeps_the_guarantee_of_Frederickson_Hecht_and_Kim()
    {
        foreach (var seed in Enumerable.Range(0, 60))
        {
            var drawn = RandomInstances.Small((6 * seed) + 3, mostRequired: 5);
            var instance = drawn with { Edges = [.. drawn.Edges.Select(edge => edge with { Required = true })] };

            Assert.True(
                SurveySolver.Start(instance, For(1))!.Best.Objective <= (2 - (1.0 / instance.Vehicles)) * BruteForce.Survey(instance)
            );
        }
    }

    [Fact]
    public void A_seed_and_a_count_of_iterations_repeat_a_plan()
    {
        var instance = RandomInstances.Grid(6, windy: true);
        IEnumerable<RouteStep> Steps() => HaulSolver.Solve(instance, For(2000)).Routes.SelectMany(route => route.Steps);

        Assert.Equal(Steps(), Steps());
    }

    [Fact]
    public void A_run_stops_once_its_plan_meets_its_bound()
    {
        var ring = new PostmanInstance(3, [new(0, 1, 5, 5, true), new(1, 2, 5, 5, true), new(2, 0, 5, 5, true)], 0) { Vehicles = 1 };

        Assert.Equal(SolveStatus.Optimal, SurveySolver.Solve(ring, For(long.MaxValue / 2)).Status);
    }

    [Fact]
    public void A_cancelled_run_still_has_a_plan()
    {
        var instance = RandomInstances.Grid(6, windy: true);
        var options = new SolveOptions(Budget.OfIterations(long.MaxValue / 2, new CancellationToken(canceled: true))) { Exact = true };

        Assert.True(PlanCheck.Survey(instance, SurveySolver.Solve(instance, options)) > 0);
        Assert.True(PlanCheck.Haul(instance, HaulSolver.Solve(instance, options)) > 0);
    }

    [Fact]
    public void An_edge_out_of_reach_or_too_heavy_is_infeasible()
    {
        var island = new PostmanInstance(4, [new(0, 1, 1, 1, true, 1), new(2, 3, 1, 1, true, 1)], 0) { Vehicles = 2, Capacity = 5 };
        var heavy = island with { Edges = [new(0, 1, 1, 1, true, 6)] };

        Assert.Equal(SolveStatus.Infeasible, SurveySolver.Solve(island, For(1)).Status);
        Assert.Equal(SolveStatus.Infeasible, HaulSolver.Solve(island, For(1)).Status);
        Assert.Equal(SolveStatus.Infeasible, HaulSolver.Solve(heavy, For(1)).Status);
    }

    [Fact]
    public void Costs_that_would_overflow_are_refused()
    {
        var instance = new PostmanInstance(2, [new(0, 1, int.MaxValue, 1, true)], 0) { Vehicles = 1 };

        Assert.Contains(
            "coarser unit",
            Assert.Throws<BadInputException>(() => SurveySolver.Solve(instance, For(1))).Message,
            StringComparison.Ordinal
        );
    }
}
