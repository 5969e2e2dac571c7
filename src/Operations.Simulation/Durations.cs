namespace Operations.Simulation;

/// <summary>Simulated time is in seconds from the onset of the disaster.</summary>
internal static class Durations
{
    public const int Minute = 60;
    public const int Hour = 60 * Minute;
    public const int Day = 24 * Hour;
}
