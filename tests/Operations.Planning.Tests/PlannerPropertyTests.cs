using System.Text.Json;
using Operations.Incidents;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Planning.Verification;
using Operations.Roads;
using Operations.Solvers.Search;
using static Operations.Planning.Tests.Given;

namespace Operations.Planning.Tests;

public class PlannerPropertyTests
{
    [Fact]
    public void Every_plan_is_valid_and_above_its_bound_however_the_situation_changes()
    {
        ForSeeds(150, (network, random) =>
        {
            var planner = new Planner(network);
            for (var change = 0; change < 3; change++)
            {
                var situation = RandomDisaster.On(network, random, awkward: true) with { Sequence = change + 1 };
                var budget = Budget.OfIterations(200);
                for (var plan = planner.Replan(situation); plan is not null; plan = planner.Improve(budget))
                {
                    Assert.Null(plan.SearchFailure);
                    Assert.Equal(plan.Score, PlanVerifier.Verify(network, situation, plan));
                    Assert.True(
                        plan.Bound!.CutOffPersonHours <= plan.Score.CutOffPersonHours + 1e-6 && plan.Bound.Late <= plan.Score.Late + 1e-6
                    );
                    Assert.True(
                        plan.Bound.ReconnectedSeconds <= plan.Score.ReconnectedSeconds
                            && !(plan.Bound.JoinedSeconds > plan.Score.JoinedSeconds)
                    );
                }

                Assert.True(planner.Current!.Settled);
            }
        });
    }

    [Fact]
    public void The_first_repair_leaves_nobody_out_whom_stock_and_roads_allow_to_be_served()
    {
        ForSeeds(
            200,
            (network, random) =>
            {
                var plan = new Planner(network).Replan(RandomDisaster.On(network, random, awkward: false));
                Assert.DoesNotContain(plan.Problems, problem => problem.Kind != ProblemKind.Late);
            },
            oneWayShare: 0
        );
    }

    [Fact]
    public void With_no_news_nothing_changes()
    {
        ForSeeds(150, (network, random) =>
        {
            var (planner, situation) = (new Planner(network), RandomDisaster.On(network, random, awkward: true));
            var (settled, again) = (planner.Solve(situation, 200), planner.Replan(situation.Later()));
            Assert.True(again.Settled);
            Assert.Empty(again.Changes);
            Assert.Equal(Json(settled.Units), Json(again.Units));
        });
    }

    [Fact]
    public void Checks_never_change_the_score_and_stay_as_they_are_with_no_news()
    {
        static IEnumerable<(string, string?)> Checks(Plan plan) =>
            plan.Units.SelectMany(unit => unit.Steps.Where(step => step.IsCheck), (unit, step) => (unit.Unit, step.Site));
        var planned = 0;
        ForSeeds(100, (network, random) =>
        {
            var drawn = RandomDisaster.On(network, random, awkward: true);
            var plain = drawn with { Sites = [.. drawn.Sites.Select(site => site with { People = 100 * site.People })] };
            var doubted = plain with { Unconfirmed = [.. plain.Sites.Select(site => new UnconfirmedSite(site.Id, 30))] };
            var planner = new Planner(network);

            var plan = planner.Solve(doubted, iterations: 0);

            Assert.Equal(new Planner(network).Solve(plain, iterations: 0).Score, plan.Score);
            Assert.Equal(Checks(plan), Checks(planner.Replan(doubted.Later())));
            planned += Checks(plan).Count();
        });

        Assert.InRange(planned, 10, int.MaxValue);
    }

    [Fact]
    public void A_published_plan_fed_back_as_the_start_gives_no_worse_a_plan()
    {
        ForSeeds(100, (network, random) =>
        {
            var situation = RandomDisaster.On(network, random, awkward: false);
            var published = JsonSerializer.Deserialize<Plan>(Json(new Planner(network).Solve(situation, 300)), OpsJson.Options)!;
            var result = new Planner(network, new PlannerOptions { Seed = 2 }, published).Solve(situation.Later(), 100);
            Assert.Equal(published.Version + 2, result.Version, tolerance: 1);
            Assert.True(BruteForce.Rank(result.Score).CompareTo(BruteForce.Rank(published.Score)) <= 0);
        });
    }

    private static string Json<T>(T value) => JsonSerializer.Serialize(value, OpsJson.Options);

    private static void ForSeeds(int seeds, Action<RoadNetwork, Random> check, double oneWayShare = 0.05) =>
        Assert.All(Enumerable.Range(0, seeds), seed =>
        {
            var random = new Random(seed);
            check(RandomNetwork.Of(random, random.Next(4, 30), random.Next(12), oneWayShare), random);
        });
}
