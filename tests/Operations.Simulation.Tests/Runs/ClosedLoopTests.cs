using Operations.Formats;
using Operations.Incidents.Events;
using Operations.Roads;
using Operations.Simulation.Disasters;
using Operations.Simulation.Maps;
using Operations.Simulation.Policies;
using Operations.Simulation.Runs;

namespace Operations.Simulation.Tests.Runs;

public sealed class ClosedLoopTests
{
    private static readonly RoadNetwork Region = MountainRegion.Generate(1).Network;
    private static readonly DisasterOptions Small = new()
    {
        Blockages = 20,
        MostVillages = 14,
        Trucks = 2,
        LateShare = 0.3,
        DoubledShare = 0.2,
    };
    private static readonly Effort Brief = new(Iterations: 5);

    public static TheoryData<string> Policies => [.. Policy.All.Select(policy => policy.Id)];

    [Theory]
    [MemberData(nameof(Policies))]
    public void Every_policy_reaches_and_supplies_everyone_without_a_fault(string id)
    {
        var policy = Policy.All.Single(policy => policy.Id == id);

        AssertSound(ClosedLoop.Run(DisasterGenerator.Generate(Region, Small), policy, Brief));
    }

    [Fact]
    public void Scouts_sweep_and_haulers_clear_away_the_debris()
    {
        var disaster = DisasterGenerator.Generate(Region, Small with { Blockages = 8, Scouts = 2, Haulers = 2 });
        var loop = new ClosedLoop(disaster, Policy.Planner.Start(Region, Brief));

        AssertSound(loop.Run());
        while (loop.Now < 2 * Durations.Day)
        {
            loop.Cycle();
        }

        var situation = loop.Ledger.Current(ClosedLoop.Onset.AddSeconds(loop.Now));
        Assert.Empty(loop.Faults);
        Assert.Contains(loop.Ledger.Through(loop.Ledger.Sequence), entry => entry is DebrisHauled { Site: "dump" });
        Assert.Empty(situation.Debris);
        Assert.InRange(situation.Coverage.ToSurvey.Count, 0, disaster.Sweep.Count / 4);
    }

    [Fact]
    public void A_disaster_on_a_real_map_runs_to_its_end()
    {
        using var file = File.OpenRead(SampleData.PathOf("maps/andorra-2021.osm.pbf"));

        AssertSound(
            ClosedLoop.Run(DisasterGenerator.Generate(NetworkReader.Read(file, "andorra.osm.pbf").Network, Small), Policy.Planner, Brief)
        );
    }

    private static void AssertSound(Outcome outcome)
    {
        Assert.Empty(outcome.Faults);
        Assert.True(outcome.Finished);
        Assert.True(outcome.CutOffPersonHours > 0);
    }
}
