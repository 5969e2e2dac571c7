using Operations.Solvers.Postmen.Graphs;

namespace Operations.Solvers.Tests.Postmen;

public class BlossomTests
{
    [Fact]
    public void The_matching_is_as_cheap_as_any()
    {
        var random = new Random(1);
        for (var round = 0; round < 600; round++)
        {
            var size = 2 * random.Next(1, 8);
            var points = Enumerable.Range(0, size).Select(_ => (X: random.Next(4) * 20 + random.Next(5), Y: random.Next(9))).ToList();
            var noise = points.ConvertAll(_ => points.ConvertAll(_ => round % 2 * random.Next(40)));
            int Cost(int a, int b) => Math.Abs(points[a].X - points[b].X) + Math.Abs(points[a].Y - points[b].Y) + noise[a][b] + noise[b][a];
            var costs = Enumerable.Range(0, size).Select(a => Enumerable.Range(0, size).Select(b => Cost(a, b)).ToArray()).ToArray();

            var mates = Blossom.Match(costs);

            Assert.All(mates.Index(), pair => Assert.True(pair.Item != pair.Index && mates[pair.Item] == pair.Index));
            Assert.Equal(2 * Cheapest(costs, (1 << size) - 1, []), mates.Select((mate, node) => costs[node][mate]).Sum());
        }
    }

    private static int Cheapest(int[][] costs, int set, Dictionary<int, int> known)
    {
        var first = int.TrailingZeroCount(set);
        return set == 0 ? 0
            : known.TryGetValue(set, out var cost) ? cost
            : known[set] = Enumerable
                .Range(first + 1, costs.Length - first - 1)
                .Where(other => (set >> other & 1) == 1)
                .Min(other => costs[first][other] + Cheapest(costs, set ^ (1 << first) ^ (1 << other), known));
    }
}
