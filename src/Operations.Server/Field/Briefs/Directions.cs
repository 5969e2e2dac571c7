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
/// <param name="Turn">Into it from the leg before.</param>
/// <param name="Roads">How many of the stop's roads it takes in.</param>
internal sealed record Leg(string? Name, Turn Turn, int Metres, int Roads);

internal static class Directions
{
    private const double LeastTurnDegrees = 40;

    /// <summary>The kinks that mappers draw at a junction say little about where a road leads.</summary>
    private const double BearingMetres = 15;

    /// <summary>Anything shorter is a piece of a roundabout or a slip road, which a driver takes as part of one turn.</summary>
    private const int ShortestLegMetres = 50;

    public static List<Leg> Of(RoadNetwork network, NodeId from, IReadOnlyList<RoadId> roads)
    {
        var runs = new List<Run>();
        foreach (var id in roads)
        {
            var (road, pass) = (network[id], new Pass(id, from));
            var turn = runs is [.., var last] ? TurnBetween(network, last.Last, pass) : Turn.Straight;
            Append(runs, new Run(new Leg(road.Name, turn, (int)Math.Round(road.LengthMetres), 1), pass, pass));
            from = road.OtherEnd(from);
        }

        var kept = new List<Run>();
        var (metres, skipped) = (0, 0);
        foreach (var (index, run) in runs.Index())
        {
            var leg = run.Leg with { Metres = run.Leg.Metres + metres, Roads = run.Leg.Roads + skipped };
            if (
                index > 0
                && index < runs.Count - 1
                && run.Leg.Metres < ShortestLegMetres
                && leg.Metres < 3 * ShortestLegMetres
                && leg.Turn is not Turn.Back
                && runs[index + 1].Leg.Turn is not Turn.Back
            )
            {
                (metres, skipped) = (leg.Metres, leg.Roads);
                continue;
            }

            Append(kept, run with { Leg = skipped > 0 ? leg with { Turn = TurnBetween(network, kept[^1].Last, run.First) } : leg });
            (metres, skipped) = (0, 0);
        }

        return [.. kept.Select(run => run.Leg)];
    }

    private static void Append(List<Run> runs, Run next)
    {
        if (runs is [.., { Leg: var leg } last] && leg.Name == next.Leg.Name && next.Leg.Turn is Turn.Straight)
        {
            runs[^1] = last with
            {
                Leg = leg with { Metres = leg.Metres + next.Leg.Metres, Roads = leg.Roads + next.Leg.Roads },
                Last = next.Last,
            };
        }
        else
        {
            runs.Add(next);
        }
    }

    private static Turn TurnBetween(RoadNetwork network, Pass before, Pass after)
    {
        if (before.Road == after.Road)
        {
            return Turn.Back;
        }

        var end = network[before.Road].OtherEnd(before.From);
        var clockwise = Math.IEEERemainder(BearingOf(network, after) - BearingOf(network, before with { From = end }) - 180, 360);
        var isBend = end == after.From && network.LinksOf(end.Index).Length <= 2;
        return isBend || Math.Abs(clockwise) < LeastTurnDegrees ? Turn.Straight
            : clockwise > 0 ? Turn.Right
            : Turn.Left;
    }

    private static double BearingOf(RoadNetwork network, Pass pass)
    {
        var shape = network.ShapeOf(pass.Road).ToArray();
        if (network[pass.Road].From != pass.From)
        {
            Array.Reverse(shape);
        }

        var (here, there) = (shape[0], shape.FirstOrDefault(point => point.MetresTo(shape[0]) >= BearingMetres, shape[^1]));
        var east = Math.IEEERemainder(there.Lon - here.Lon, 360) * Math.Cos(double.DegreesToRadians(here.Lat));
        return double.RadiansToDegrees(Math.Atan2(east, there.Lat - here.Lat));
    }

    /// <summary>A road, entered at one of its ends.</summary>
    private readonly record struct Pass(RoadId Road, NodeId From);

    private readonly record struct Run(Leg Leg, Pass First, Pass Last);
}
