namespace Operations.Incidents.Folding;

internal static class Seconds
{
    /// <summary>Further off than a year, times are all alike to a plan, and this keeps their sums within 32 bits.</summary>
    private const double Horizon = 366 * 24 * 3600;

    public static int Until(DateTimeOffset time, DateTimeOffset now) =>
        (int)Math.Round(Math.Clamp((time - now).TotalSeconds, -Horizon, Horizon));
}
