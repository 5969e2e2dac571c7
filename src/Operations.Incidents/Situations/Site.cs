using Operations.Roads;

namespace Operations.Incidents.Situations;

public enum SiteKind
{
    Depot,
    Settlement,
    Shelter,
    Hospital,
    Dump,
}

public sealed record Site(string Id, SiteKind Kind, NodeId Node, int People = 0, string? Name = null, GeoPoint? At = null);

/// <summary>A site with people to which no unit has been since <paramref name="Blockages"/> more were reported.</summary>
public sealed record UnconfirmedSite(string Site, int Blockages);

public sealed record Commodity(string Id, double KgPerUnit, string? Measure = null, double? PerPersonPerDay = null);

/// <param name="Quantity">What is still there; never negative.</param>
public sealed record Stock(string Site, string Commodity, double Quantity);

/// <param name="Quantity">What is still owed.</param>
/// <param name="DeadlineSeconds">Negative when overdue.</param>
/// <param name="Delivered">What has arrived so far.</param>
public sealed record Need(
    string Id,
    string Site,
    string Commodity,
    double Quantity,
    int? DeadlineSeconds = null,
    int Priority = 1,
    double Delivered = 0
)
{
    /// <summary>The id of the report in force.</summary>
    public string? Report { get; init; }

    /// <summary>True when it falls due again every day.</summary>
    public bool? Daily { get; init; }
}
