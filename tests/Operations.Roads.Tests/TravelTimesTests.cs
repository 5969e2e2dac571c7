using Operations.Roads.Graphs;

namespace Operations.Roads.Tests;

public class TravelTimesTests
{
    [Fact]
    public void Times_and_paths_equal_Floyd_Warshall_while_roads_shut_and_open()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var network = RandomNetwork.Of(
                random,
                random.Next(2, 50),
                random.Next(40),
                oneWayShare: 0.2,
                longestSeconds: seed % 2 == 0 ? 4 : 900
            );
            var times = new TravelTimes(network);
            var shut = new HashSet<RoadId>();
            for (var change = 0; change < 6; change++)
            {
                shut.SymmetricExceptWith(network.RoadIds.Where(_ => random.Next(12) == 0));
                times.Shut(shut);
                var expected = AllPairs(network, shut);
                for (var pair = 0; pair < 200; pair++)
                {
                    var (from, to) = (new NodeId(random.Next(network.NodeCount)), new NodeId(random.Next(network.NodeCount)));
                    Assert.Equal(expected[from.Index, to.Index], times.Seconds(from, to));
                    var path = new List<RoadId>();
                    Assert.Equal(expected[from.Index, to.Index] < TravelTimes.Never, times.AppendPath(from, to, path));
                    Assert.DoesNotContain(path, shut.Contains);
                    if (expected[from.Index, to.Index] < TravelTimes.Never)
                    {
                        Assert.Equal((to, expected[from.Index, to.Index]), Follow(network, from, path));
                    }
                }
            }
        }
    }

    private static (NodeId End, int Seconds) Follow(RoadNetwork network, NodeId node, List<RoadId> path)
    {
        var seconds = 0;
        foreach (var road in path.Select(id => network[id]))
        {
            Assert.True(road.From == node || road.To == node);
            seconds += road.SecondsFrom(node)!.Value;
            node = road.OtherEnd(node);
        }

        return (node, seconds);
    }

    private static int[,] AllPairs(RoadNetwork network, HashSet<RoadId> shut)
    {
        var nodes = Enumerable.Range(0, network.NodeCount).ToArray();
        var seconds = new int[nodes.Length, nodes.Length];
        foreach (var from in nodes)
        {
            Array.ForEach(nodes, to => seconds[from, to] = from == to ? 0 : TravelTimes.Never);
            foreach (
                var link in network.LinksOf(from).ToArray().Where(link => link.OutSeconds > 0 && !shut.Contains(new RoadId(link.Road)))
            )
            {
                seconds[from, link.FarNode] = Math.Min(seconds[from, link.FarNode], link.OutSeconds);
            }
        }

        foreach (var (via, from, to) in from via in nodes from a in nodes from b in nodes select (via, a, b))
        {
            seconds[from, to] = Math.Min(seconds[from, to], seconds[from, via] + seconds[via, to]);
        }

        return seconds;
    }
}
