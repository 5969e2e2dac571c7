using Operations.Incidents.Situations;
using Operations.Roads.Graphs;

namespace Operations.Planning.Scenes;

/// <summary>A need at a known site.</summary>
internal sealed class Demand(Need need, Spot spot, double kgPerUnit, int priority)
{
    /// <summary>Less than this is rounding, not goods.</summary>
    public const double Crumb = 1e-7;

    public Need Need { get; } = need;

    public Spot Spot { get; } = spot;

    public double KgPerUnit { get; } = kgPerUnit;

    public int Priority { get; } = priority;

    /// <summary>What one unit counts for in the score.</summary>
    public double Weight { get; } = priority * kgPerUnit;

    public int Deadline { get; } = need.DeadlineSeconds ?? TravelTimes.Never;

    /// <summary>Its share of the stock: what the plan sets out to bring.</summary>
    public double Ration { get; set; }

    /// <summary>The supplies of its commodity that crews could link it to, nearest first.</summary>
    public int[] Supplies { get; set; } = [];

    /// <summary>By truck, whether it may serve this; null when all may.</summary>
    public bool[]? Trucks { get; set; }

    public double LatenessOf(double quantity, int seconds) => seconds > Deadline ? Weight * quantity * ((double)seconds - Deadline) : 0;
}

/// <summary>Stock at a site, or the cargo that <paramref name="Truck"/> carries now.</summary>
internal sealed record Supply(string Commodity, double Quantity, Spot Spot, string? Site, int Truck = -1)
{
    public bool IsCargo => Truck >= 0;
}
