using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Planning.Sweeps;
using Operations.Roads;
using Operations.Solvers.Search;

namespace Operations.Planning.Tests.Sweeps;

public class SweepTests
{
    private static readonly RoadNetwork District = RandomNetwork.Of(new Random(1), 60, 30, longestSeconds: 120);

    private static Unit Scout(string id, int node) => new(id, UnitRole.Scout, new NodeId(node));

    private static Job Survey(RoadId road) => new(JobKind.Survey, road.ToString());

    private static Situation Sweep(RoadNetwork network, params Unit[] scouts) =>
        SideDesk.Empty with
        {
            Units = scouts,
            Coverage = new Coverage([], [.. network.RoadIds], SweepRequested: true),
        };

    private static Situation Seen(Situation situation, IEnumerable<RoadId> roads) =>
        situation with
        {
            Coverage = situation.Coverage with { ToSurvey = [.. situation.Coverage.ToSurvey.Except(roads)] },
        };

    private static SideDesk Desk(RoadNetwork network, SidePlan? stored = null) => new(network, new SweepPlanner(), stored);

    /// <summary>Each road once for every scout that has it, though a step may also drive back along it.</summary>
    private static List<RoadId> Surveyed(SideDesk desk, string? scout = null) =>
        [
            .. desk
                .Plan.Units.Where(unit => (scout ?? unit.Unit) == unit.Unit)
                .SelectMany(unit => unit.Steps.Where(step => step.Kind == StepKind.Survey).SelectMany(step => step.Roads!).Distinct()),
        ];

    [Fact]
    public void Scouts_share_every_road_once_and_finish_together()
    {
        var desk = Desk(District)
            .Settle(Sweep(District, Scout("a", 0), Scout("b", 0), Scout("c", 59) with { Pace = 0.5, AvailableSeconds = 300 }), 10_000);

        Assert.Equal(District.RoadIds, Surveyed(desk).OrderBy(road => road.Index));
        var finishes = desk.Plan.Units.Select(unit => unit.Steps[^1].End).ToList();
        Assert.True(finishes.Max() < 1.1 * finishes.Min(), string.Join(' ', finishes));
        Assert.All(desk.Steps.Where(step => step.Kind == StepKind.Survey), step => Assert.InRange(step.End - step.Start, 1, 600));
        Assert.Empty(desk.Plan.Problems);
    }

    [Fact]
    public void Roads_behind_a_blocked_bridge_wait_for_it_to_be_cleared()
    {
        var open = Seen(Sweep(RiverTown.Network, Scout("a", 0)), [RiverTown.Bridge, RiverTown.Viaduct]);
        var desk = Desk(RiverTown.Network).Settle(open with { Roads = [new(RiverTown.Bridge, RoadState.Blocked, 3600)] });

        var problem = Assert.Single(desk.Plan.Problems);
        Assert.Equal((ProblemKind.NoRoad, RiverTown.NorthBank), (problem.Kind, Assert.Single(problem.Roads!)));
        Assert.Contains(RiverTown.NorthBank, Surveyed(desk.Repair(open)));
        Assert.Empty(desk.Plan.Problems);
    }

    [Fact]
    public void A_scout_that_keeps_to_its_tour_changes_nobodys_and_costs_no_search()
    {
        var situation = Sweep(District, Scout("a", 0), Scout("b", 30));
        var desk = Desk(District).Settle(situation);
        var (before, other, done) = (desk.JobsOf("a"), desk.JobsOf("b"), desk.StepsOf("a").First(step => step.Kind == StepKind.Survey));

        desk.Repair(Seen(situation, done.Roads!) with { Units = [Scout("a", done.To!.Value.Index), Scout("b", 30)] });

        Assert.Equal(before[1..], desk.JobsOf("a"));
        Assert.Equal(other, desk.JobsOf("b"));
        Assert.False(desk.Plan.CanImprove);
    }

    [Fact]
    public void A_restart_takes_up_the_stored_plan()
    {
        var situation = Sweep(District, Scout("a", 0), Scout("b", 30));
        var before = Desk(District).Settle(situation);

        Assert.Equal(before.Outline, Desk(District, before.Plan).Settle(situation).Outline);
    }

    [Fact]
    public void The_roads_of_a_broken_down_scout_go_to_the_others()
    {
        var situation = Sweep(District, Scout("a", 0), Scout("b", 30));
        var desk = Desk(District).Settle(situation);

        desk.Repair(situation with { Units = [Scout("a", 0), Scout("b", 30) with { Activity = UnitActivity.BrokenDown }] });

        Assert.Equal(District.RoadCount, Surveyed(desk, "a").Count);
    }

    [Fact]
    public void A_scout_that_joins_gets_work_while_the_first_keeps_its_next_step()
    {
        var situation = Sweep(District, Scout("a", 0));
        var desk = Desk(District).Settle(situation);
        var (next, finish) = (desk.JobsOf("a")[0], desk.StepsOf("a")[^1].End);

        desk.Settle(situation with { Units = [Scout("a", 0), Scout("b", 59)] });

        Assert.Equal(next, desk.JobsOf("a")[0]);
        Assert.True(desk.Steps.Max(step => step.End) < 0.65 * finish);
    }

    [Fact]
    public void A_short_shift_moves_work_to_the_others_and_what_is_left_is_named()
    {
        var tired = Scout("a", 0) with { ShiftEndSeconds = 600 };

        Assert.Empty(Desk(District).Settle(Sweep(District, tired, Scout("b", 0))).Plan.Problems);
        var desk = Desk(District).Settle(Sweep(District, tired));
        var problem = Assert.Single(desk.Plan.Problems);
        Assert.Equal((ProblemKind.NoTime, (double?)District.RoadCount - Surveyed(desk).Count), (problem.Kind, problem.Quantity));
    }

    [Fact]
    public void Accepted_work_and_overrides_bind_the_tours()
    {
        RoadId begun = new(50),
            pinned = new(5),
            assigned = new(2),
            declined = new(58),
            banned = new(20);
        var desk = Desk(District)
            .Settle(
                Sweep(District, Scout("a", 0) with { Job = Survey(begun) }, Scout("b", 59)) with
                {
                    Overrides =
                    [
                        new("1", OverrideKind.Pin, "desk", Survey(pinned), "a"),
                        new("2", OverrideKind.Assign, "desk", Survey(assigned), "b"),
                        new("3", OverrideKind.Forbid, "b", Survey(declined), "b"),
                        new("4", OverrideKind.Forbid, "desk", Survey(banned)),
                        new("5", OverrideKind.Assign, "desk", Survey(new RoadId(7)), "gone"),
                    ],
                }
            );

        Assert.Equal([Survey(begun), Survey(pinned)], desk.JobsOf("a")[..2]);
        Assert.Contains(Survey(assigned), desk.JobsOf("b"));
        Assert.Contains(declined, Surveyed(desk, "a"));
        Assert.Equal([banned], District.RoadIds.Except(Surveyed(desk)));
        Assert.Equal(
            [("sweep", ProblemKind.NoScout), ("5", ProblemKind.OverrideViolated)],
            desk.Plan.Problems.Select(problem => (problem.Subject, problem.Kind))
        );
    }

    [Fact]
    public void A_sweep_without_scouts_says_so() =>
        Assert.Equal(ProblemKind.NoScout, Assert.Single(Desk(District).Settle(Sweep(District)).Plan.Problems).Kind);

    [Fact]
    public void A_large_sweep_is_left_to_the_search_and_survives_its_cancellation()
    {
        var network = RandomNetwork.Of(new Random(2), 700, 300, oneWayShare: 0.05, longestSeconds: 120);
        var situation = Sweep(network, Scout("a", 0), Scout("b", 300), Scout("c", 350));
        var desk = Desk(network).Repair(situation);
        Assert.True(desk.Plan.CanImprove && !desk.Steps.Any());

        desk.Improve(Budget.OfIterations(1000, new CancellationToken(canceled: true))).Settle(Seen(situation, [new RoadId(0)]), 5000);

        Assert.Equal(
            network.RoadCount - 1,
            Surveyed(desk).Count(road => road.Index > 0) + desk.Plan.Problems.Sum(problem => problem.Quantity)
        );
    }

    [Fact]
    public void Whatever_happens_each_road_is_surveyed_once_or_named_as_left()
    {
        for (var seed = 0; seed < 25; seed++)
        {
            var random = new Random(seed);
            var network = RandomNetwork.Of(random, 30, 20, oneWayShare: seed % 2 * 0.2, longestSeconds: 200);
            RoadId AnyRoad() => new(random.Next(network.RoadCount));
            var (desk, situation) = (Desk(network), Sweep(network));
            for (var round = 0; round < 6; round++)
            {
                var shut = Enumerable.Range(0, 3).Select(_ => AnyRoad()).Distinct().ToList();
                situation = Seen(situation, shut) with
                {
                    Roads = [.. shut.Select(road => new RoadCondition(road, RoadState.Closed))],
                    Units =
                    [
                        .. Enumerable
                            .Range(0, random.Next(4))
                            .Select(index =>
                                Scout($"s{index}", random.Next(30)) with
                                {
                                    Pace = 0.5 + random.NextDouble(),
                                    ShiftEndSeconds = random.Next(3) == 0 ? random.Next(-100, 3000) : null,
                                    Job = random.Next(3) == 0 ? Survey(AnyRoad()) : null,
                                }
                            ),
                    ],
                    Overrides =
                    [
                        .. Enumerable
                            .Range(0, 3)
                            .Select(index => new Override(
                                $"o{index}",
                                (OverrideKind)random.Next(3),
                                "desk",
                                Survey(AnyRoad()),
                                $"s{random.Next(3)}"
                            )),
                    ],
                };

                var surveyed = Surveyed(round % 2 == 0 ? desk.Settle(situation, 300) : desk.Repair(situation))
                    .Where(situation.Coverage.ToSurvey.Contains);

                var left = desk.Plan.Problems.SelectMany(problem => problem.Roads ?? []);
                Assert.Equal(situation.Coverage.ToSurvey, surveyed.Concat(left).OrderBy(road => road.Index));
                Assert.Equal(
                    desk.Outline,
                    desk.Repair(situation with { Coverage = situation.Coverage with { Seen = [AnyRoad()] } }).Outline
                );
            }
        }
    }
}
