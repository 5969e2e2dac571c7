using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Hauling;
using Operations.Planning.Plans;
using Operations.Planning.Tests.Sweeps;
using Operations.Roads;
using static Operations.Tests.Support.RiverTown;

namespace Operations.Planning.Tests.Hauling;

public class HaulTests
{
    private static readonly Site Dump = new("dump", SiteKind.Dump, Yard);

    private static Unit Hauler(string id, double cubicMetres = 10) => new(id, UnitRole.Hauler, Yard) { CapacityCubicMetres = cubicMetres };

    private static Situation Debris(Unit[] haulers, params DebrisPile[] piles) =>
        SideDesk.Empty with
        {
            Sites = [Dump],
            Units = haulers,
            Debris = piles,
        };

    private static SideDesk Desk(RoadNetwork? network = null, SidePlan? stored = null) =>
        new(network ?? Network, new HaulPlanner(), stored);

    private static List<double?> Amounts(IEnumerable<PlanStep> steps, StepKind kind) =>
        [.. steps.Where(step => step.Kind == kind).Select(step => step.Quantity)];

    [Fact]
    public void A_pile_larger_than_a_truck_takes_several_trips() =>
        Assert.Equal([10, 10, 5], Amounts(Desk().Settle(Debris([Hauler("h")], new DebrisPile(QuayRoad, 25))).Steps, StepKind.Tip));

    [Fact]
    public void Small_piles_share_a_trip() =>
        Assert.Equal(
            [9],
            Amounts(Desk().Settle(Debris([Hauler("h")], new(QuayRoad, 3), new(NorthBank, 3), new(East, 3))).Steps, StepKind.Tip)
        );

    [Fact]
    public void The_search_packs_part_loads_that_nearest_first_would_not()
    {
        var situation = Debris([Hauler("h")], new(West, 3), new(East, 3), new(QuayRoad, 7), new(NorthBank, 7));

        Assert.Equal(3, Amounts(Desk().Repair(situation).Steps, StepKind.Tip).Count);
        Assert.Equal([10, 10], Amounts(Desk().Settle(situation).Steps, StepKind.Tip));
    }

    [Fact]
    public void Haulers_share_a_pile_and_use_the_nearest_dump()
    {
        var desk = Desk()
            .Settle(
                Debris([Hauler("a"), Hauler("b")], new DebrisPile(QuayRoad, 60)) with
                {
                    Sites = [Dump, new("quarry", SiteKind.Dump, End)],
                }
            );

        Assert.Equal((3, 3), (desk.JobsOf("a").Count, desk.JobsOf("b").Count));
        Assert.All(desk.Steps.Where(step => step.Kind == StepKind.Tip), step => Assert.Equal("quarry", step.Site));
    }

    [Fact]
    public void A_hauler_that_has_loaded_tips_next_even_after_its_shift()
    {
        var desk = Desk().Settle(Debris([Hauler("h")], new DebrisPile(QuayRoad, 25)));
        var loaded = Hauler("h") with { Node = Quay, DebrisCubicMetres = 10 };

        desk.Repair(Debris([loaded], new DebrisPile(QuayRoad, 15)));

        Assert.Equal([StepKind.Drive, StepKind.Tip], desk.Steps.Take(2).Select(step => step.Kind));
        Assert.Equal([10, 10, 5], Amounts(desk.Steps, StepKind.Tip));
        Assert.False(desk.Plan.CanImprove);
        Assert.Equal(
            [10],
            Amounts(desk.Repair(Debris([loaded with { ShiftEndSeconds = 0 }], new DebrisPile(QuayRoad, 15))).Steps, StepKind.Tip)
        );
    }

    [Fact]
    public void Accepted_work_and_overrides_bind_the_trips()
    {
        var desk = Desk()
            .Settle(
                Debris(
                    [Hauler("a") with { Job = Job.Haul(NorthBank) }, Hauler("b")],
                    new(West, 10),
                    new(East, 20),
                    new(QuayRoad, 10),
                    new(NorthBank, 10)
                ) with
                {
                    Overrides =
                    [
                        new("1", OverrideKind.Pin, "desk", Job.Haul(QuayRoad), "b"),
                        new("2", OverrideKind.Forbid, "b", Job.Haul(East), "b"),
                    ],
                }
            );

        Assert.Equal([Job.Haul(NorthBank), Job.Haul(East), Job.Haul(East)], desk.JobsOf("a"));
        Assert.Equal([Job.Haul(QuayRoad), Job.Haul(West)], desk.JobsOf("b"));
    }

    [Fact]
    public void Debris_that_stays_is_named_with_its_cause()
    {
        var situation = Debris([Hauler("h")], new DebrisPile(NorthBank, 25));
        var bridgeOut = situation with { Roads = [new(Bridge, RoadState.Closed)] };
        (ProblemKind, double?) Cause(Situation changed) =>
            Assert.Single(Desk().Settle(changed).Plan.Problems) is var problem ? (problem.Kind, problem.Quantity) : default;

        Assert.Equal(
            (ProblemKind.NoHauler, 25),
            Cause(situation with { Units = [Hauler("h") with { Activity = UnitActivity.BrokenDown }] })
        );
        Assert.Equal((ProblemKind.NoDump, 25), Cause(situation with { Sites = [] }));
        Assert.Equal((ProblemKind.NoDump, 25), Cause(bridgeOut));
        Assert.Equal((ProblemKind.NoRoad, 25), Cause(bridgeOut with { Sites = [Dump with { Node = Pal }] }));
        Assert.Equal((ProblemKind.NoTime, 15), Cause(situation with { Units = [Hauler("h") with { ShiftEndSeconds = 2000 }] }));
        Assert.Equal((ProblemKind.NoTime, 1e9 - 1000), Cause(situation with { Debris = [new(NorthBank, 1e9)] }));
    }

    [Fact]
    public void Whatever_happens_all_debris_is_tipped_or_named_and_no_news_changes_nothing()
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var random = new Random(seed);
            var network = RandomNetwork.Of(random, 25, 20, oneWayShare: seed % 2 * 0.2, longestSeconds: 300);
            var (desk, roads) = (Desk(network), network.RoadIds.OrderBy(_ => random.Next()).Take(12).ToList());
            Job AnyJob() => Job.Haul(roads[random.Next(9)]);
            for (var round = 0; round < 4; round++)
            {
                var situation = SideDesk.Empty with
                {
                    Roads = [new(roads[9 + random.Next(3)], RoadState.Closed)],
                    Sites = [.. Enumerable.Range(0, 2).Select(index => new Site($"d{index}", SiteKind.Dump, new NodeId(random.Next(25))))],
                    Debris =
                    [
                        .. roads.Take(9).Where(_ => random.Next(4) > 0).Select(road => new DebrisPile(road, random.Next(1, 250) / 10.0)),
                    ],
                    Units =
                    [
                        .. Enumerable
                            .Range(0, random.Next(1, 4))
                            .Select(index =>
                                Hauler($"h{index}", random.Next(6, 14)) with
                                {
                                    Node = new NodeId(random.Next(25)),
                                    Pace = 0.5 + random.NextDouble(),
                                    DebrisCubicMetres = random.Next(3) == 0 ? random.Next(8) : 0,
                                    ShiftEndSeconds = random.Next(3) == 0 ? random.Next(-100, 9000) : null,
                                    Job = random.Next(3) == 0 ? AnyJob() : null,
                                }
                            ),
                    ],
                    Overrides =
                    [
                        .. Enumerable
                            .Range(0, 2)
                            .Select(index => new Override(
                                $"o{index}",
                                (OverrideKind)random.Next(3),
                                "desk",
                                AnyJob(),
                                $"h{random.Next(3)}"
                            )),
                    ],
                };

                desk.Settle(situation, 400);

                var all = situation.Debris.Sum(pile => pile.CubicMetres) + situation.Units.Sum(unit => unit.DebrisCubicMetres);
                Assert.Equal(
                    all,
                    Amounts(desk.Steps, StepKind.Tip).Sum()!.Value + desk.Plan.Problems.Sum(problem => problem.Quantity ?? 0),
                    0.01
                );
                Assert.Equal(desk.Outline, Desk(network, desk.Plan).Repair(situation).Outline);
            }
        }
    }
}
