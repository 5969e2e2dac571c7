namespace Operations.Incidents.Intake;

/// <summary>What one report may hold. The planner counts seconds in 32 bits, so no single duration may come near 68 years.</summary>
public static class ReportLimits
{
    public const int MostBytes = 4_000_000;
    public const int IdLength = 200;
    public const int NameLength = 300;
    public const int NoteLength = 4000;
    public const int MostRoads = 200_000;
    public const int MostEquipment = 32;
    public const int MostPeople = 50_000_000;
    public const double MostQuantity = 1e9;
    public const double MostClearingMinutes = 30 * 24 * 60;
    public const double MostHandlingMinutes = 24 * 60;
    public const double MostLineMetres = 500_000;

    /// <summary>How far from a road a report on that road may lie.</summary>
    public const double RoadMetres = 75;

    /// <summary>How far from a road a site or a unit may lie.</summary>
    public const double PlaceMetres = 400;

    /// <summary>How far a phone's position may be off, under trees or between walls.</summary>
    public const double FixErrorMetres = 35;
}
