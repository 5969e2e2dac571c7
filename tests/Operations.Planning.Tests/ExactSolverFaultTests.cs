using Operations.Incidents.Situations;
using Operations.Planning.Searching;
using Operations.Planning.Verification;
using Operations.Roads;
using Operations.Solvers.Relief;
using Operations.Solvers.Search;
using static Operations.Planning.Tests.Given;

namespace Operations.Planning.Tests;

public class ExactSolverFaultTests
{
    private static readonly RoadNetwork Fork = Map((0, 1), (0, 2));

    private static readonly Situation Tight = Morning with
    {
        Roads = [Blocked(0, 60), Blocked(1, 60)],
        Sites = [Depot("yard", 0), Village("a", 1), Village("b", 2)],
        Stocks = [new Stock("yard", "water", 20)],
        Needs = [new Need("a", "a", "water", 10, 5400), new Need("b", "b", "water", 10, 5400)],
        Units = [Crew("crew", 0), Truck("truck", 0)],
    };

    [Theory]
    [InlineData("times out", null)]
    [InlineData("throws", "InvalidOperationException: out of order")]
    [InlineData("says infeasible", null)]
    public void A_verified_plan_is_published_whatever_the_exact_solver_does(string fault, string? reported)
    {
        var calls = 0;
        ReliefResult Faulty(ReliefInstance instance, SolveOptions options)
        {
            calls++;
            return fault switch
            {
                "times out" => new ReliefResult([], []) { Status = SolveStatus.Unknown },
                "throws" => throw new InvalidOperationException("out of order"),
                _ => new ReliefResult([], []) { Status = SolveStatus.Infeasible, Conflict = new ReliefConflict([0], IsMinimal: true) },
            };
        }

        var plan = new Planner(Fork) { Exact = new ExactSolvers { Relief = Faulty } }.Settle(Tight, Budget.OfIterations(1000));

        Assert.Equal((1, true, reported), (calls, plan.Settled, plan.SearchFailure));
        Assert.Equal(Solve(Fork, Tight).Score, PlanVerifier.Verify(Fork, Tight, plan));
    }
}
