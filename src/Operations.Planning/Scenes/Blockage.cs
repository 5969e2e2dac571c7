using Operations.Incidents.Situations;
using Operations.Roads.Graphs;

namespace Operations.Planning.Scenes;

internal sealed class Blockage(RoadCondition condition, Spot from, Spot to)
{
    public RoadCondition Condition { get; } = condition;

    public Spot From { get; } = from;

    public Spot To { get; } = to;

    public int ClearingSeconds { get; } = Math.Clamp(condition.ClearingSeconds ?? 0, 0, Seconds.Horizon);

    public int EarliestStart { get; } = Math.Clamp(condition.EarliestStartSeconds ?? 0, 0, Seconds.Horizon);

    /// <summary>By crew, whether it has the equipment and is allowed to.</summary>
    public bool[] Crews { get; set; } = [];

    /// <summary>The crew that must clear it, or -1.</summary>
    public int Owner { get; set; } = -1;

    /// <summary>A crew can get to it by opening blockages of lower rank. Never, when none can.</summary>
    public int Rank { get; set; } = TravelTimes.Never;

    public bool CanBeOpened => Rank < TravelTimes.Never;

    public int AreaBeyond(int area) => From.Area == area ? To.Area : From.Area;
}

/// <summary>One direction of a blockage: those of blockage b are numbered 2b and 2b + 1. Seconds is Never where that way is not drivable.</summary>
internal readonly record struct Crossing(Spot Entry, Spot Exit, int Seconds);
