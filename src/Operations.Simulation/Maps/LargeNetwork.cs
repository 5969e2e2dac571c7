using Operations.Roads;
using Operations.Roads.Graphs;
using Operations.Solvers.Search;

namespace Operations.Simulation.Maps;

/// <summary>A connected network of any size, for measuring scale: a mesh of main roads, filled with lanes that are mostly dead ends.</summary>
public static class LargeNetwork
{
    private const double SpacingDegrees = 0.002;
    private const int MainRoadEvery = 16;
    private const int RoadsPerSettlement = 150;

    /// <summary>As on real maps, where roads outnumber nodes by a fifth.</summary>
    private const double RoadsPerNode = 1.2;

    public static GeneratedMap Generate(int roads, long seed)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(roads, 100);
        var rng = new Rng(seed);
        var side = (int)Math.Sqrt(roads / RoadsPerNode);
        var builder = new RoadNetworkBuilder();
        var positions = new GeoPoint[side * side];
        for (var node = 0; node < positions.Length; node++)
        {
            builder.AddNode(positions[node] = new GeoPoint(Scatter(node / side), 20 + Scatter(node % side)));
        }

        foreach (var (from, to, line) in ChooseRoads(roads, side, rng).Order())
        {
            var roadClass = ClassOf(line);
            var road = Speeds.TwoWayRoad(new NodeId(from), new NodeId(to), roadClass, positions[from].MetresTo(positions[to]));
            builder.AddRoad(
                roadClass == RoadClass.Unclassified ? road : road with { Name = string.Intern($"{(to == from + 1 ? 'E' : 'N')}{line}") }
            );
        }

        var names = new PlaceNames(rng);
        for (var place = 0; place <= roads / RoadsPerSettlement; place++)
        {
            builder.AddPlace(
                new MapPlace($"place-{place + 1}", PlaceKind.Settlement, names.Next(), rng.Pick(positions), 10 * rng.Between(5, 200))
            );
        }

        return new GeneratedMap(builder.Build(), []);

        double Scatter(int cell) => Math.Round((cell + 1 + (0.6 * rng.NextDouble())) * SpacingDegrees, 7);
    }

    private static RoadClass ClassOf(int line) =>
        line % (4 * MainRoadEvery) == 0 ? RoadClass.Primary
        : line % MainRoadEvery == 0 ? RoadClass.Secondary
        : RoadClass.Unclassified;

    /// <summary>The main roads, then a random tree that joins the rest, then loops until there are enough.</summary>
    private static List<(int From, int To, int Line)> ChooseRoads(int roads, int side, Rng rng)
    {
        var eastwards = Enumerable
            .Range(0, side * side)
            .Where(node => node % side < side - 1)
            .Select(node => (node, node + 1, node / side));
        var northwards = Enumerable.Range(0, side * (side - 1)).Select(node => (node, node + side, node % side));
        (int From, int To, int Line)[] candidates = [.. eastwards, .. northwards];
        rng.Shuffle(candidates.AsSpan());
        var parts = new DisjointSets(side * side);
        List<(int, int, int)> chosen = [],
            loops = [];
        foreach (var road in candidates.OrderBy(road => ClassOf(road.Line)))
        {
            (parts.Join(road.From, road.To) || ClassOf(road.Line) != RoadClass.Unclassified ? chosen : loops).Add(road);
        }

        chosen.AddRange(loops.Take(roads - chosen.Count));
        return chosen;
    }
}
