using Operations.Solvers.Connect;
using Operations.Solvers.Connect.Annealed;
using Operations.Solvers.Connect.Exact;
using Operations.Solvers.Search;

namespace Operations.Solvers.Tests.Connect;

public sealed class ConnectPropertyTests
{
    private static readonly (ConnectInstance Instance, long Optimum)[] Solved =
    [
        .. Enumerable.Range(0, 600).Select(RandomClearance.Tiny).Select(instance => (instance, ConnectOracle.Optimum(instance))),
    ];

    [Fact]
    public void The_exact_method_alone_finds_and_proves_the_optimum_of_brute_force()
    {
        var withShortcut = 0;
        foreach (var (instance, optimum) in Solved)
        {
            var (graph, best) = Start(instance);
            AssignmentSearch.Prove(graph, new EarliestTimes(graph), best, Budget.OfIterations(1_000_000));

            Assert.Equal((optimum, optimum), (best.Cost, best.LowerBound));
            ConnectOracle.AssertValid(instance, new Timetable(graph).With(best.Plan!).ToResult(optimum, Budget.OfIterations(1)));
            withShortcut += best.Plan!.Length >= graph.Components ? 1 : 0;
        }

        Assert.True(withShortcut >= 20, $"Only {withShortcut} instances put shortcuts to the test.");
    }

    [Fact]
    public void Annealing_alone_keeps_its_times_and_nearly_always_reaches_the_optimum()
    {
        var missed = 0;
        foreach (var (instance, optimum) in Solved)
        {
            var (graph, best) = Start(instance);
            best.RaiseBound(optimum);
            if (!best.IsOptimal)
            {
                new TreeAnnealer(graph, new Rng(1), best, 0).Run(best.Plan!, best.Cost, Budget.OfIterations(100), briefly: false);
            }

            var result = new Timetable(graph).With(best.Plan!).ToResult(0, Budget.OfIterations(1));
            ConnectOracle.AssertValid(instance, result);
            Assert.InRange(result.Objective!.Value, optimum, best.Cost);
            missed += result.Objective > optimum ? 1 : 0;
        }

        Assert.InRange(missed, 0, Solved.Length / 20);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(10)]
    public void A_search_cut_short_still_has_a_valid_plan_and_a_true_bound(int iterations)
    {
        foreach (var (instance, optimum) in Solved)
        {
            AssertBrackets(
                instance,
                optimum,
                ConnectSolver.Solve(instance, new SolveOptions(Budget.OfIterations(iterations)) { Exact = true })
            );
        }
    }

    [Fact]
    public void The_papers_method_brackets_the_optimum_and_is_exact_for_one_crew()
    {
        foreach (var (instance, optimum) in Solved.Take(40))
        {
            var result = ConnectSolver.SolveAsPaper(instance, new SolveOptions(Budget.OfIterations(100_000)));

            AssertBrackets(instance, optimum, result);
            Assert.True(instance.Depots.Count > 1 || result.Status == SolveStatus.Optimal);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_budget_of_iterations_repeats_exactly(int threads)
    {
        var instance = RandomClearance.Large(threads);
        RoutedResult Solve() => ConnectSolver.Solve(instance, new SolveOptions(Budget.OfIterations(500)) { Threads = threads });

        var result = Solve();

        ConnectOracle.AssertValid(instance, result);
        Assert.True(result.Objective < Start(instance).Best.Cost);
        Assert.Equal(result.Routes.SelectMany(route => route.Steps), Solve().Routes.SelectMany(route => route.Steps));
    }

    private static void AssertBrackets(ConnectInstance instance, long optimum, RoutedResult result)
    {
        ConnectOracle.AssertValid(instance, result);
        Assert.InRange(optimum, result.LowerBound, result.Objective!.Value);
        Assert.Equal(result.LowerBound == result.Objective, result.Status == SolveStatus.Optimal);
    }

    private static (ClearanceGraph Graph, BestSoFar<ClearingJob[]> Best) Start(ConnectInstance instance)
    {
        var graph = new ClearanceGraph(instance);
        var first = FirstPlan.Build(graph, CancellationToken.None)!;
        var best = new BestSoFar<ClearingJob[]>(new SolveOptions(Budget.OfIterations(1)));
        best.Offer([.. first.Jobs], first.Makespan);
        return (graph, best);
    }
}
