using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Server.Field.Briefs;

/// <summary>
/// All that a phone needs in order to work with no signal, but for the roads themselves. Nothing in it moves with the clock, so it is
/// fetched again only when something has happened.
/// </summary>
/// <param name="Cells">The cells of the map around the unit and along its order, the nearest first.</param>
/// <param name="Hazards">The roads in those cells that are not open.</param>
/// <param name="Sites">Those in these cells.</param>
internal sealed record Brief(
    BriefIncident Incident,
    BriefUnit Unit,
    BriefOrder? Order,
    IReadOnlyList<string> Cells,
    IReadOnlyList<Hazard> Hazards,
    IReadOnlyList<BriefSite> Sites,
    IReadOnlyList<BriefCommodity> Commodities
);

internal sealed record BriefIncident(string Id, string Name, string Network, string TimeZone, bool Closed);

internal sealed record BriefUnit(string Id, string Name, UnitRole? Role, UnitActivity Activity, Job? Job, GeoPoint? At);

/// <param name="Stops">Those still ahead.</param>
internal sealed record BriefOrder(string Id, OrderState State, DateTimeOffset AsOf, IReadOnlyList<Stop> Stops);

/// <param name="Unsafe">The order leads along it, and no order opens it in time.</param>
/// <param name="OpensAt">When some unit's order has it open.</param>
internal sealed record Hazard(RoadId Road, RoadState State, string? Name, GeoPoint At, string? Cause, bool Unsafe, DateTimeOffset? OpensAt);

internal sealed record BriefSite(string Id, string Name, SiteKind Kind, GeoPoint At);

internal sealed record BriefCommodity(string Id, string? Measure);

/// <summary>One piece of work and the way to it. A survey is a stretch of a scout's tour, or a check, and ends at <see cref="To"/>.</summary>
/// <param name="Step">The index in the order of its last step.</param>
/// <param name="Roads">To be driven, in order from the node <paramref name="From"/>. A road to clear is not among them.</param>
/// <param name="LeaveAt">When to set off for it.</param>
internal sealed record Stop(
    int Step,
    StepKind Kind,
    NodeId From,
    IReadOnlyList<RoadId> Roads,
    DateTimeOffset LeaveAt,
    DateTimeOffset Start,
    DateTimeOffset End
)
{
    public required NodeId To { get; init; }

    public required GeoPoint At { get; init; }

    public required IReadOnlyList<Leg> Way { get; init; }

    /// <summary>The name of its site or road.</summary>
    public string? Place { get; init; }

    /// <summary>The closest village to a road.</summary>
    public string? Near { get; init; }

    public Job? Job { get; init; }

    public RoadId? Road { get; init; }

    public string? Site { get; init; }

    public string? Need { get; init; }

    public string? Commodity { get; init; }

    public double? Quantity { get; init; }

    public DateTimeOffset? Deadline { get; init; }

    /// <summary>Work must not begin earlier: a power line may still be live.</summary>
    public DateTimeOffset? NotBefore { get; init; }

    public string? Cause { get; init; }

    public string? Equipment { get; init; }

    /// <summary>How many of its roads nobody has seen since the disaster.</summary>
    public int? UnseenRoads { get; init; }

    /// <summary>The sites that clearing this road links to a depot again.</summary>
    public IReadOnlyList<string>? Reconnects { get; init; }
}
