using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Planning.Verification;
using Operations.Roads;
using static Operations.Planning.Tests.Given;

namespace Operations.Planning.Tests;

public class VerifierTests
{
    private static readonly RoadNetwork Valley = Map((0, 1), (1, 2));

    private static readonly Situation Slide = Morning with
    {
        Roads = [Blocked(1, 60)],
        Sites = [Depot("yard", 0), Village("pal", 2, 360)],
        Stocks = [new Stock("yard", "water", 900)],
        Needs = [new Need("w", "pal", "water", 900, DeadlineSeconds: 780, Priority: 2)],
        Units = [Crew("crew", 0), Truck("truck", 0)],
    };

    private static readonly Plan Good = Solve(Valley, Slide);

    private static readonly Dictionary<string, Situation> Changed = new()
    {
        ["which nobody opens"] = Slide with { Roads = [Closed(0), Blocked(1, 60)] },
        ["cannot clear that road"] = Slide with { Roads = [Closed(1)] },
        ["lacks the equipment"] = Slide with { Roads = [Blocked(1, 60, "crane")] },
        ["cannot end so soon"] = Slide with { Roads = [Blocked(1, 61)] },
        ["may not start yet"] = Slide with { Roads = [Blocked(1, 60) with { EarliestStartSeconds = 61 }] },
        ["stock that is not there"] = Slide with { Stocks = [new Stock("yard", "water", 899)] },
        ["overloaded"] = Slide with { Commodities = [new Commodity("water", 1.2)] },
        ["more than is asked"] = Slide with { Needs = [new Need("w", "pal", "water", 899)] },
        ["left out with no reason"] = Slide with { Needs = [.. Slide.Needs, new Need("other", "pal", "water", 1)] },
        ["jumps from another node"] = Slide with { Units = [Crew("crew", 1), Truck("truck", 0)] },
        ["shift has ended"] = Slide with { Units = [Crew("crew", 0) with { ShiftEndSeconds = 3000 }, Truck("truck", 0)] },
        ["out of service"] = Slide with { Units = [Crew("crew", 0), Truck("truck", 0) with { Activity = UnitActivity.BrokenDown }] },
        ["forbidden"] = Slide with { Overrides = [new Override("o", OverrideKind.Forbid, "desk", Clearing(1))] },
    };

    public static TheoryData<string> Faults => [.. Changed.Keys];

    [Fact]
    public void The_score_is_the_contracts() => Assert.Equal(new Score(0, 0, 1800, 372, 3720), PlanVerifier.Verify(Valley, Slide, Good));

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_plan_that_does_not_fit_its_situation_is_refused(string fault) =>
        Assert.Contains(
            fault,
            Assert.Throws<InvalidPlanException>(() => PlanVerifier.Verify(Valley, Changed[fault], Good)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_truck_may_not_pass_a_road_before_it_is_open()
    {
        var early = Good.Steps("truck")
            .ConvertAll(step => step.Kind == StepKind.Load ? step : step with { Start = step.Start - 1, End = step.End - 1 });

        Assert.Throws<InvalidPlanException>(() =>
            PlanVerifier.Verify(Valley, Slide, Good with { Units = [Good.Units[0], new UnitPlan("truck", early)] })
        );
    }
}
