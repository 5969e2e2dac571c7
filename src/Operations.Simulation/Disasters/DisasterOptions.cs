using Operations.Roads;

namespace Operations.Simulation.Disasters;

internal sealed record DisasterOptions
{
    public long Seed { get; init; } = 1;

    /// <summary>By default the fire station nearest to the largest settlement, or that settlement itself.</summary>
    public GeoPoint? Depot { get; init; }

    public int MostVillages { get; init; } = 60;

    /// <summary>At the onset. Each aftershock adds a tenth as many.</summary>
    public int Blockages { get; init; } = 100;

    public int Aftershocks { get; init; } = 2;

    public int Crews { get; init; } = 3;

    public int Trucks { get; init; } = 4;

    public int Scouts { get; init; }

    public int Haulers { get; init; }

    /// <summary>Of the blockages, those that nobody reports at once.</summary>
    public double HiddenShare { get; init; } = 0.4;

    /// <summary>A first estimate is up to this many times too long or too short.</summary>
    public double EstimateFactor { get; init; } = 2;

    /// <summary>Scales the work of every blockage.</summary>
    public double Severity { get; init; } = 1;

    /// <summary>Of the units, those that break down once.</summary>
    public double BreakdownShare { get; init; } = 0.3;

    /// <summary>Of the reports, those that are held up, and so overtaken by later ones.</summary>
    public double LateShare { get; init; } = 0.15;

    /// <summary>Of the reports, those that arrive twice.</summary>
    public double DoubledShare { get; init; } = 0.05;

    /// <summary>A unit says where it is this often even when it has not moved; by default only when it has.</summary>
    public int? CheckInSeconds { get; init; }
}
