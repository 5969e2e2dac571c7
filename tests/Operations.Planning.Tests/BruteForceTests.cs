using Operations.Incidents.Events;
using Operations.Incidents.Situations;
using Operations.Roads;
using static Operations.Planning.Tests.Given;

namespace Operations.Planning.Tests;

public class BruteForceTests
{
    private static readonly int Seeds = int.TryParse(Environment.GetEnvironmentVariable("OPS_PROPERTY_SEEDS"), out var seeds) ? seeds : 40;

    [Fact]
    public void Clearance_equals_brute_force_and_its_bound_is_below_it() => Assert.All(Enumerable.Range(0, Seeds), seed =>
        {
            var (network, situation) = Tiny(seed, blockages: 5);
            var plan = new Planner(network).Solve(situation, 3000);
            Assert.Equal(new BruteForce(network, situation).BestRank(), BruteForce.Rank(plan.Score));
            Assert.InRange(plan.Bound!.CutOffPersonHours, 0, plan.Score.CutOffPersonHours + 1e-9);
        });

    [Fact]
    public void Joining_the_network_equals_brute_force() => Assert.All(Enumerable.Range(0, Seeds), seed =>
        {
            var (network, situation) = Tiny(seed, blockages: 5);
            situation = situation with { Goal = Goal.Reconnect };
            Assert.Equal(
                new BruteForce(network, situation).SoonestJoining(),
                new Planner(network).Solve(situation, 3000).Score.JoinedSeconds
            );
        });

    [Fact]
    public void Clearance_and_deliveries_together_equal_brute_force() => Assert.All(Enumerable.Range(0, Seeds), seed =>
        {
            var (network, situation) = Tiny(seed, blockages: 4);
            var random = new Random(seed);
            situation = situation with
            {
                Commodities = [new Commodity("water", 100)],
                Stocks = [new Stock("yard", "water", random.Next(1, 4)), new Stock("store", "water", 5)],
                Needs =
                [
                    .. Enumerable
                        .Range(0, 3)
                        .Select(i => new Need(
                            $"need{i}",
                            $"village{i}",
                            "water",
                            i == 0 ? 2 : 1,
                            random.Next(1000, 9000),
                            random.Next(1, 6)
                        )),
                ],
                Units = [.. situation.Units, Truck("truck", random.Next(network.NodeCount), 100 * random.Next(1, 4))],
            };
            Assert.Equal(new BruteForce(network, situation).BestRank(), BruteForce.Rank(new Planner(network).Solve(situation, 8000).Score));
        });

    private static (RoadNetwork, Situation) Tiny(int seed, int blockages)
    {
        var random = new Random(seed);
        var network = RandomNetwork.Of(random, 8, 3);
        int Node() => random.Next(network.NodeCount);
        return (
            network,
            Morning with
            {
                Roads =
                [
                    .. network
                        .RoadIds.OrderBy(_ => random.Next())
                        .Take(blockages)
                        .Select(
                            (road, index) =>
                                Blocked(road.Index, random.Next(1, 60), index == 0 ? "excavator" : null) with
                                {
                                    EarliestStartSeconds = index == 1 ? random.Next(3000) : null,
                                }
                        ),
                ],
                Sites =
                [
                    Depot("yard", Node()),
                    Depot("store", Node()),
                    .. Enumerable.Range(0, 4).Select(i => Village($"village{i}", Node(), random.Next(1, 500))),
                ],
                Units = [Crew("digger", Node(), "excavator"), Crew("saws", Node())],
            }
        );
    }
}
