using Operations.Incidents.Situations;
using Operations.Roads.Graphs;

namespace Operations.Planning.Scenes;

/// <summary>A unit that is in service.</summary>
internal abstract class Vehicle(int index, Unit unit, Spot start)
{
    public int Index { get; } = index;

    public Unit Unit { get; } = unit;

    public Spot Start { get; } = start;

    public double Pace { get; } = unit.Pace;

    public int Available { get; } = Math.Clamp(unit.AvailableSeconds, 0, Seconds.Horizon);

    public int ShiftEnd { get; } = Math.Min(unit.ShiftEndSeconds ?? Seconds.Horizon, Seconds.Horizon);
}

internal sealed class Crew(int index, Unit unit, Spot start) : Vehicle(index, unit, start)
{
    /// <summary>The blockages that must be its first jobs, in order.</summary>
    public List<int> Pins { get; } = [];

    /// <summary>The blockage that it has accepted or begun, which it may finish after its shift; or -1.</summary>
    public int Begun { get; set; } = -1;

    public bool CanClear(Blockage blockage) => blockage.Crews[Index];

    public int WorkOn(Blockage blockage) => Seconds.At(Unit.WorkRate, blockage.ClearingSeconds);

    /// <summary>From the start of the work until the crew stands on the far side.</summary>
    public int SecondsOn(in Crossing crossing, Blockage blockage) => WorkOn(blockage) + Seconds.At(Pace, crossing.Seconds);
}

internal sealed class Truck(int index, Unit unit, Spot start) : Vehicle(index, unit, start)
{
    /// <summary>The demand that must be its first delivery, or -1.</summary>
    public int Pin { get; set; } = -1;

    public double CargoKg { get; set; }
}

internal sealed class Scout(int index, Unit unit, Spot start) : Vehicle(index, unit, start);

internal static class Seconds
{
    /// <summary>About three years. No job is planned to end later, which keeps sums of times inside an int.</summary>
    public const int Horizon = 100_000_000;

    /// <summary>How long something takes at a speed other than 1.</summary>
    public static int At(double speed, int seconds) =>
        speed == 1 || seconds >= TravelTimes.Never ? seconds : (int)Math.Min(Horizon, Math.Ceiling((seconds / speed) - 1e-9));
}
