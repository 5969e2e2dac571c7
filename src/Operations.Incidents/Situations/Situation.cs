using System.Text.Json.Serialization;
using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Roads;

namespace Operations.Incidents.Situations;

/// <summary>What is known after an event. Seconds count from <see cref="AsOf"/>; every list is in a fixed order.</summary>
public sealed record Situation
{
    public required long Sequence { get; init; }

    public required DateTimeOffset AsOf { get; init; }

    public Goal Goal { get; init; }

    public string TimeZone { get; init; } = "UTC";

    /// <summary>Only the roads that are not open.</summary>
    public IReadOnlyList<RoadCondition> Roads { get; init; } = [];

    public IReadOnlyList<Site> Sites { get; init; } = [];

    /// <summary>Those that were defined; any other weighs 1 kg a unit.</summary>
    public IReadOnlyList<Commodity> Commodities { get; init; } = [];

    /// <summary>A stock or need may name a site whose own report has not arrived yet.</summary>
    public IReadOnlyList<Stock> Stocks { get; init; } = [];

    /// <summary>Only those of which something is still owed.</summary>
    public IReadOnlyList<Need> Needs { get; init; } = [];

    /// <summary>Only those whose role and place are known.</summary>
    public IReadOnlyList<Unit> Units { get; init; } = [];

    public IReadOnlyList<DebrisPile> Debris { get; init; } = [];

    public IReadOnlyList<Override> Overrides { get; init; } = [];

    /// <summary>What was reported but cannot be planned for until one more fact is known.</summary>
    public IReadOnlyList<MissingFact> Missing { get; init; } = [];

    /// <summary>The sites that a blockage may cut off although nobody has reported it. Empty when the incident sends no checks.</summary>
    [JsonIgnore]
    public IReadOnlyList<UnconfirmedSite> Unconfirmed { get; init; } = [];

    /// <summary>Each unit's newest order. Served by a route of its own, being large.</summary>
    [JsonIgnore]
    public IReadOnlyList<Order> Orders { get; init; } = [];

    /// <summary>Served by a route of its own, being large.</summary>
    [JsonIgnore]
    public Coverage Coverage { get; init; } = Coverage.None;
}

/// <summary>Which roads have been driven or reported, and which others a sweep asks for. Both are sorted.</summary>
public sealed record Coverage(IReadOnlyList<RoadId> Seen, IReadOnlyList<RoadId> ToSurvey, bool SweepRequested)
{
    public static Coverage None { get; } = new([], [], false);
}
