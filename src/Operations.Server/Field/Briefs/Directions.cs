using Operations.Roads;

namespace Operations.Server.Field.Briefs;

internal enum Turn
{
    Straight,
    Left,
    Right,
    Back,
}

/// <summary>Roads that follow each other under one name, with no turn at a junction between them.</summary>
/// <param name="Turn">Into its first road.</param>
/// <param name="Roads">How many of the stop's roads it takes in.</param>
internal sealed record Leg(string? Name, Turn Turn, int Metres, int Roads);

internal static class Directions
{
    private const double LeastTurnDegrees = 40;

    /// <summary>The kinks that mappers draw at a junction say little about where a road leads.</summary>
    private const double BearingMetres = 15;

    public static List<Leg> Of(RoadNetwork network, NodeId from, IReadOnlyList<RoadId> roads)
    {
        var legs = new List<Leg>();
        for (var index = 0; index < roads.Count; index++)
        {
            var road = network[roads[index]];
            var turn = index == 0 ? Turn.Straight : TurnAt(network, from, roads[index - 1], roads[index]);
            var metres = (int)Math.Round(road.LengthMetres);
            if (legs is [.., var last] && last.Name == road.Name && turn is Turn.Straight)
            {
                legs[^1] = last with { Metres = last.Metres + metres, Roads = last.Roads + 1 };
            }
            else
            {
                legs.Add(new Leg(road.Name, turn, metres, 1));
            }

            from = road.OtherEnd(from);
        }

        return legs;
    }

    private static Turn TurnAt(RoadNetwork network, NodeId node, RoadId before, RoadId after)
    {
        if (before == after)
        {
            return Turn.Back;
        }

        var clockwise = Math.IEEERemainder(BearingFrom(network, node, after) - BearingFrom(network, node, before) - 180, 360);
        var isJunction = network.LinksOf(node.Index).Length > 2;
        return !isJunction || Math.Abs(clockwise) < LeastTurnDegrees ? Turn.Straight : clockwise > 0 ? Turn.Right : Turn.Left;
    }

    private static double BearingFrom(RoadNetwork network, NodeId node, RoadId road)
    {
        var shape = network.ShapeOf(road).ToArray();
        if (network[road].From != node)
        {
            Array.Reverse(shape);
        }

        var (here, there) = (shape[0], shape.FirstOrDefault(point => point.MetresTo(shape[0]) >= BearingMetres, shape[^1]));
        var east = Math.IEEERemainder(there.Lon - here.Lon, 360) * Math.Cos(double.DegreesToRadians(here.Lat));
        return double.RadiansToDegrees(Math.Atan2(east, there.Lat - here.Lat));
    }
}
