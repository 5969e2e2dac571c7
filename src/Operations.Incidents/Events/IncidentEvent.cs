using System.Text.Json.Serialization;

namespace Operations.Incidents.Events;

/// <summary>
/// One entry of an incident's log, checked and with its places snapped. The names below are stored: never change one.
/// </summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(IncidentOpened), "IncidentOpened")]
[JsonDerivedType(typeof(IncidentChanged), "IncidentChanged")]
[JsonDerivedType(typeof(ReportHeld), "ReportHeld")]
[JsonDerivedType(typeof(ReportRetracted), "ReportRetracted")]
[JsonDerivedType(typeof(RoadBlocked), "RoadBlocked")]
[JsonDerivedType(typeof(RoadClosed), "RoadClosed")]
[JsonDerivedType(typeof(RoadCleared), "RoadCleared")]
[JsonDerivedType(typeof(DuplicateJudged), "DuplicateJudged")]
[JsonDerivedType(typeof(RoadsSeen), "RoadsSeen")]
[JsonDerivedType(typeof(SweepRequested), "SweepRequested")]
[JsonDerivedType(typeof(DebrisReported), "DebrisReported")]
[JsonDerivedType(typeof(DebrisHauled), "DebrisHauled")]
[JsonDerivedType(typeof(SiteReported), "SiteReported")]
[JsonDerivedType(typeof(CommodityDefined), "CommodityDefined")]
[JsonDerivedType(typeof(StockCounted), "StockCounted")]
[JsonDerivedType(typeof(StockReceived), "StockReceived")]
[JsonDerivedType(typeof(NeedReported), "NeedReported")]
[JsonDerivedType(typeof(NeedCancelled), "NeedCancelled")]
[JsonDerivedType(typeof(ReliefLoaded), "ReliefLoaded")]
[JsonDerivedType(typeof(ReliefDelivered), "ReliefDelivered")]
[JsonDerivedType(typeof(UnitReported), "UnitReported")]
[JsonDerivedType(typeof(OrderReleased), "OrderReleased")]
[JsonDerivedType(typeof(OrderAnswered), "OrderAnswered")]
[JsonDerivedType(typeof(OverrideSet), "OverrideSet")]
public abstract record IncidentEvent
{
    /// <summary>Chosen by the sender, and unique in the incident.</summary>
    public required string Id { get; init; }

    /// <summary>When it was true. Of two reports on one subject the later holds.</summary>
    public required DateTimeOffset ObservedAt { get; init; }

    public DateTimeOffset ReceivedAt { get; init; }

    /// <summary>The account, token, unit or feed that wrote it.</summary>
    public string Sender { get; init; } = "";

    /// <summary>What the sender's clock said, when that could not be right and was replaced.</summary>
    public DateTimeOffset? SuspectObservedAt { get; init; }

    /// <summary>
    /// True when it came with no usable time, so that <see cref="ObservedAt"/> is the time of receipt. Such events keep their order of
    /// arrival, and never move the clock of an incident that runs on its reports.
    /// </summary>
    public bool? Undated { get; init; }

    public string? Note { get; init; }

    /// <summary>The id of a report that this one corrects or places, and thereby retracts.</summary>
    public string? Replaces { get; init; }

    /// <summary>The import or feed that it came with. Retracting that name retracts all its reports.</summary>
    public string? Source { get; init; }

    /// <summary>The id of a photo taken with it.</summary>
    public string? Photo { get; init; }
}
