using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Incidents.Events;

/// <summary>A field left out keeps its value.</summary>
public sealed record SiteReported(
    string Site,
    SiteKind? Kind = null,
    NodeId? Node = null,
    GeoPoint? At = null,
    string? Name = null,
    int? People = null
) : IncidentEvent
{
    /// <summary>Where <see cref="At"/> meets its road, which tells its side of a blockage there.</summary>
    public RoadSpot? Spot { get; init; }
}

/// <param name="Measure">What one unit is called: litre, box.</param>
public sealed record CommodityDefined(string Commodity, double KgPerUnit, string? Measure = null, double? PerPersonPerDay = null)
    : IncidentEvent;

public sealed record StockCounted(string Site, string Commodity, double Quantity) : IncidentEvent;

public sealed record StockReceived(string Site, string Commodity, double Quantity) : IncidentEvent;

/// <param name="Quantity">What is owed at the time of the report; later deliveries count against it.</param>
/// <param name="Daily">It falls due again every 24 hours. With no quantity, that follows from the site's head count.</param>
public sealed record NeedReported(
    string Need,
    string Site,
    string Commodity,
    double? Quantity,
    DateTimeOffset? Deadline = null,
    int Priority = 1,
    bool Daily = false
) : IncidentEvent;

public sealed record NeedCancelled(string Need) : IncidentEvent;

public sealed record ReliefLoaded(string Unit, string Site, string Commodity, double Quantity) : IncidentEvent;

public sealed record ReliefDelivered(string Unit, string Need, double Quantity) : IncidentEvent;
