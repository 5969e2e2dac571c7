using Operations.Solvers.Relief;
using Operations.Solvers.Relief.Exact;
using Operations.Solvers.Search;

namespace Operations.Solvers.Tests.Relief;

public sealed class ReliefPropertyTests
{
    private static readonly (ReliefInstance Instance, long? Optimum)[] Solved =
    [
        .. Enumerable.Range(0, 600).Select(RandomRelief.Tiny).Select(instance => (instance, ReliefOracle.Optimum(instance))),
    ];

    private static SolveOptions Ample => new(Budget.OfIterations(1_000_000));

    [Fact]
    public void The_default_method_agrees_with_enumeration() => AssertAgrees(Solved, ReliefSolver.Solve);

    [Fact]
    public void The_papers_branch_and_bound_agrees_with_enumeration() => AssertAgrees(Solved, ReliefSolver.SolveAsPaper);

    [Fact]
    public void The_papers_model_agrees_with_enumeration() =>
        AssertAgrees(
            [.. Solved.Where(entry => entry.Instance.Demands.Max(demand => demand.Deadline) <= 15).Take(40)],
            ReliefSolver.SolvePaperModel
        );

    [Fact]
    public void The_exact_search_alone_tells_the_optimum_from_one_period_less()
    {
        foreach (var (instance, optimum) in Solved)
        {
            var balances = new Balances(new ReliefGraph(instance), [.. Enumerable.Range(0, instance.Demands.Count)]);
            var (search, meter) = (new UrgentFirstSearch(balances), new Meter(Ample.Budget));

            Assert.True(optimum is null || search.RootBound(meter) <= optimum);
            Assert.True(optimum == 0 || search.Exists((optimum - 1) ?? balances.Horizon, meter, int.MaxValue) == false);
            Assert.Equal(optimum is not null, search.Exists(optimum ?? balances.Horizon, meter, int.MaxValue));
        }
    }

    [Fact]
    public void A_conflict_is_infeasible_alone_and_feasible_without_any_one_of_its_demands()
    {
        foreach (var (instance, _) in Solved.Where(entry => entry.Optimum is null))
        {
            long? OptimumWith(IEnumerable<int> demands) =>
                ReliefOracle.Optimum(instance with { Demands = [.. demands.Select(index => instance.Demands[index])] });

            var conflict = ReliefSolver.Solve(instance, Ample).Conflict!;

            Assert.True(conflict.IsMinimal);
            Assert.Null(OptimumWith(conflict.Demands));
            Assert.All(conflict.Demands, dropped => Assert.NotNull(OptimumWith(conflict.Demands.Except([dropped]))));
        }
    }

    [Fact]
    public void A_search_cut_short_claims_nothing_false()
    {
        foreach (var (instance, optimum) in Solved)
        {
            foreach (var solve in new Func<ReliefInstance, SolveOptions, ReliefResult>[] { ReliefSolver.Solve, ReliefSolver.SolveAsPaper })
            {
                var result = solve(instance, new SolveOptions(Budget.OfIterations(1)));

                Assert.False(result.LowerBound > optimum || result.Objective < optimum);
                Assert.True(optimum is null ? result.Objective is null : result.Status != SolveStatus.Infeasible);
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_budget_of_iterations_repeats_exactly(int threads)
    {
        var instance = RandomRelief.Large(threads);
        ReliefResult Solve() => ReliefSolver.Solve(instance, new SolveOptions(Budget.OfIterations(500)) { Threads = threads });

        var result = Solve();

        ReliefOracle.AssertValid(instance, result);
        Assert.Equal(result.Sequence, Solve().Sequence);
    }

    private static void AssertAgrees(
        (ReliefInstance Instance, long? Optimum)[] solved,
        Func<ReliefInstance, SolveOptions, ReliefResult> solve
    )
    {
        Assert.InRange(solved.Count(entry => entry.Optimum is null), solved.Length / 10, solved.Length * 7 / 10);
        foreach (var (instance, optimum) in solved)
        {
            var result = solve(instance, Ample);

            Assert.Equal((optimum is null ? SolveStatus.Infeasible : SolveStatus.Optimal, optimum), (result.Status, result.Objective));
            if (optimum is not null)
            {
                ReliefOracle.AssertValid(instance, result);
            }
        }
    }
}
