using Operations.Planning.Crews;
using Operations.Planning.Scenes;
using static Operations.Roads.Graphs.TravelTimes;

namespace Operations.Planning.Trucks;

/// <summary>Quick guesses at a truck's arrival: the drive once everything planned is open, remembered, or else the wait for the link.</summary>
internal sealed class DriveEstimates(Scene scene, WayFinder ways)
{
    private readonly (long Pair, int Era, int Seconds)[] _slots = new (long, int, int)[scene.Demands.Length > 100 ? 1 << 17 : 1 << 12];
    private int _era;

    /// <summary>For when the planned openings have changed much.</summary>
    public void Forget() => _era++;

    public int Arrival(Openings openings, Truck truck, Spot from, Spot to, int departure)
    {
        var joined = openings.JoinedAt(from.Area, to.Area);
        if (from.Point == to.Point || joined == Never || departure >= Never)
        {
            return Math.Max(departure, joined);
        }

        var pair = ((long)from.Point << 32) | (uint)to.Point;
        ref var slot = ref _slots[(int)(unchecked((ulong)pair * 0x9E3779B97F4A7C15) >> 40) & (_slots.Length - 1)];
        if (slot.Pair != pair || slot.Era != _era)
        {
            var arrival = ways.Arrival(openings, from, to, Seconds.Horizon, 1);
            if (arrival == Never)
            {
                return Never;
            }

            slot = (pair, _era, arrival - Seconds.Horizon);
        }

        return Math.Max(joined, departure + Seconds.At(truck.Pace, slot.Seconds));
    }
}
