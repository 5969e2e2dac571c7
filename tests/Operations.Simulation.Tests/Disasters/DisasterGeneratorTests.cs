using Operations.Roads;
using Operations.Simulation.Disasters;
using Operations.Simulation.Maps;

namespace Operations.Simulation.Tests.Disasters;

public sealed class DisasterGeneratorTests
{
    private static readonly RoadNetwork Region = MountainRegion.Generate(1).Network;

    [Fact]
    public void A_disaster_has_hidden_blockages_wrong_estimates_aftershocks_and_growing_needs()
    {
        var disaster = DisasterGenerator.Generate(Region, new DisasterOptions { BreakdownShare = 1 });

        Assert.InRange(disaster.Damage.Count(damage => damage.PhonedInAt > damage.StrikesAt), 30, 70);
        Assert.InRange(disaster.Damage.Min(damage => damage.GuessFactor), 0.5, 0.6);
        Assert.InRange(disaster.Damage.Max(damage => damage.GuessFactor), 1.7, 2);
        Assert.Equal(20, disaster.Damage.Count(damage => damage.StrikesAt > 0));
        Assert.Contains(disaster.Demands.CountBy(demand => demand.Need), need => need.Value > 1);
        Assert.Equal(disaster.Units.Count, disaster.Breakdowns.Count);
    }

    [Fact]
    public void More_crews_meet_the_very_same_disaster()
    {
        var few = DisasterGenerator.Generate(Region, new DisasterOptions { Crews = 2, BreakdownShare = 0.7 });
        var many = DisasterGenerator.Generate(Region, new DisasterOptions { Crews = 9, BreakdownShare = 0.7 });

        Assert.Equal(few.Damage, many.Damage);
        Assert.Equal(few.Demands, many.Demands);
        Assert.NotEmpty(few.Breakdowns);
        Assert.Subset(many.Breakdowns.ToHashSet(), few.Breakdowns.ToHashSet());
    }

    [Fact]
    public void A_map_without_villages_gets_some()
    {
        var bare = Valley.Of([.. Enumerable.Range(0, 200).Select(node => (node / 2, node + 1))]);

        Assert.Equal(12, DisasterGenerator.Generate(bare, new DisasterOptions()).Reachable().Count);
    }

    [Fact]
    public void A_depot_off_the_map_is_refused() =>
        Assert.Throws<BadInputException>(() => DisasterGenerator.Generate(Region, new DisasterOptions { Depot = new GeoPoint(1, 1) }));
}
