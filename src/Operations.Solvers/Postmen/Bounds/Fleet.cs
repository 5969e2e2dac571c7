namespace Operations.Solvers.Postmen.Bounds;

/// <summary>What limits one tour, and so forces several into a region.</summary>
/// <param name="Capacity">The most demand, in a haul.</param>
/// <param name="LongestTour">The most cost, in a survey that beats the best plan so far.</param>
/// <param name="LeastTours">How many tours may be taken to leave the depot.</param>
internal sealed record Fleet(long? Capacity, long? LongestTour, int LeastTours)
{
    /// <summary>A tour can be split without lengthening the longest, so some best survey sends out every vehicle.</summary>
    public static Fleet ForSurvey(District district, int vehicles, long longestTour) =>
        new(
            null,
            longestTour,
            Math.Max(0, vehicles - district.Services.Count(service => service.From == district.Depot && service.To == district.Depot))
        );

    /// <summary>False where the longest tour stands for the services alone.</summary>
    public bool CountsTravel { get; init; } = true;

    /// <summary>How much of a region's demand, or of its work, one tour can take.</summary>
    public long ShareOf(in Region region) => Capacity ?? RoomAfter(region.LeastBorderTravel);

    public int VehiclesFor(in Region region)
    {
        var needed = Capacity is { } capacity
            ? Shares(region.Demand, capacity)
            : Math.Max(
                Shares(region.InnerWork, RoomAfter(region.LeastTravel)),
                Shares(region.InnerWork + region.BorderWork, RoomAfter(region.LeastBorderTravel))
            );
        return (int)Math.Min(Math.Max(needed, 1), region.ServiceCount);
    }

    /// <summary>How often the border is crossed without serving: twice for each vehicle, and an even number of times in all.</summary>
    public static int DrivesAcross(in Region region, int vehicles) => Math.Max((2 * vehicles) - region.BorderCount, region.BorderCount & 1);

    private static long Shares(long amount, long share) => (amount + share - 1) / share;

    private long RoomAfter(int travel) => Math.Max(1, LongestTour!.Value - (CountsTravel ? travel : 0));
}
