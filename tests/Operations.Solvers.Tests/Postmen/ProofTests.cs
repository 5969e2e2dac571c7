using Operations.Solvers.Haul;
using Operations.Solvers.Postmen;
using Operations.Solvers.Postmen.Bounds;
using Operations.Solvers.Postmen.Cuts;
using Operations.Solvers.Search;
using Operations.Solvers.Survey;

namespace Operations.Solvers.Tests.Postmen;

public class ProofTests
{
    private static Budget Ample => Budget.OfIterations(100_000);

    private static IEnumerable<PostmanInstance> Instances(int count) =>
        Enumerable
            .Range(0, count)
            .Select(seed => RandomInstances.Small(seed, mostRequired: 8))
            .Where(instance => instance.Edges.Any(edge => edge.Required));

    [Fact]
    public void No_bound_on_the_total_rules_out_the_best_survey()
    {
        foreach (var instance in Instances(100))
        {
            var (district, best) = (new District(instance), BruteForce.Survey(instance));
            var vehicles = Math.Min(instance.Vehicles!.Value, district.Services.Length);
            var fleet = Fleet.ForSurvey(district, vehicles, best);
            using var total = new TotalRelaxation(district, fleet, ProofTools.All, new Rng(1));
            var bound = 0L;

            total.Tighten(found => (bound = found) > vehicles * best, Ample, new MaxLengthCuts(district, vehicles, best, new Rng(1)).Find);

            Assert.InRange(bound, 0, vehicles * best);
            Assert.InRange(MatchingBound.Total(district, fleet, Ample), 0, vehicles * best);
        }
    }

    [Fact]
    public void The_matching_bound_is_exact_for_one_postman_on_a_whole_graph()
    {
        foreach (var drawn in Enumerable.Range(0, 40).Select(seed => RandomInstances.Small((2 * seed) + 1, mostRequired: 4)))
        {
            var instance = drawn with { Edges = [.. drawn.Edges.Select(edge => edge with { Required = true })], Vehicles = 1 };
            var district = new District(instance);

            Assert.Equal(BruteForce.Survey(instance), MatchingBound.Total(district, Fleet.ForSurvey(district, 1, int.MaxValue), Ample));
        }
    }

    [Fact]
    public void Tours_cover_the_services_at_the_best_length_and_not_below()
    {
        foreach (var instance in Instances(100))
        {
            var (district, best) = (new District(instance), (int)BruteForce.Survey(instance));
            var question = new CoverQuestion(
                district,
                Arc.AllOf(district),
                [.. Enumerable.Range(0, district.Services.Length)],
                instance.Vehicles!.Value,
                best
            );

            Assert.True(TourCover.TryDecide(question, Ample, out var cover) && cover.Length > 0);
            Assert.True(best == 0 || (TourCover.TryDecide(question with { Longest = best - 1 }, Ample, out cover) && cover.Length == 0));
        }
    }

    [Theory]
    [InlineData((int)ProofTools.All)]
    [InlineData((int)(ProofTools.All & ~ProofTools.Columns))]
    [InlineData((int)ProofTools.Branching)]
    public void A_proof_finds_the_best_survey_without_the_search(int tools)
    {
        foreach (var instance in Instances(70))
        {
            var run = SurveySolver.Start(instance, new SolveOptions(Budget.OfIterations(0)))!;

            new SurveyProof(run, (ProofTools)tools, seed: 1).Run(Ample);

            var result = run.Finish();
            Assert.Equal((BruteForce.Survey(instance), SolveStatus.Optimal), (PlanCheck.Survey(instance, result), result.Status));
        }
    }

    [Fact]
    public void No_bound_rules_out_the_best_haul()
    {
        var (met, count) = (0, 0);
        foreach (var instance in Instances(60))
        {
            var (run, best) = (HaulSolver.Start(instance, new SolveOptions(Budget.OfIterations(0)))!, BruteForce.Haul(instance));

            HaulProof.Run(run, ProofTools.All, new Rng(1), Ample);

            Assert.InRange(run.Best.LowerBound, 0, best);
            Assert.InRange(MatchingBound.Total(run.District, run.Fleet, Ample), 0, best);
            (met, count) = (met + (run.Best.LowerBound == best ? 1 : 0), count + 1);
        }

        Assert.True(met > 0.8 * count, $"{met} of {count}");
    }

    [Fact]
    public void Exact_separation_finds_the_region_that_needs_a_second_trip()
    {
        var district = new District(
            new PostmanInstance(3, [new(0, 1, 9, 9, false), new(1, 2, 1, 1, true, 3), new(1, 2, 1, 1, true, 3)], 0)
        );
        bool[][] Violated(double drives) =>
            CapacitySeparation.MostViolated(district, capacity: 5, new EdgeUse([drives, 1, 1], [0, 1, 1]), Ample);

        Assert.Equal([false, true, true, false], Assert.Single(Violated(2)));
        Assert.Empty(Violated(4));
    }
}
