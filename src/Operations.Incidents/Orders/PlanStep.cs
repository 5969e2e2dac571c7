using System.Text.Json.Serialization;
using Operations.Roads;

namespace Operations.Incidents.Orders;

public enum StepKind
{
    /// <summary>Along Roads, From, To. With a Site it is a check: the unit drives there to see whether the way is open.</summary>
    Drive,

    /// <summary>Opens Road and crosses it, From, To.</summary>
    Clear,

    /// <summary>Quantity of Commodity at Site.</summary>
    Load,

    /// <summary>Quantity for Need; Site and Commodity repeat the need's.</summary>
    Deliver,

    /// <summary>Like driving, along roads that a sweep asks for.</summary>
    Survey,

    /// <summary>Quantity cubic metres of debris from beside Road.</summary>
    Collect,

    /// <summary>Quantity cubic metres at the dump Site.</summary>
    Tip,
}

/// <summary>Times are seconds after the plan's asOf. A gap between two steps is a wait.</summary>
public sealed record PlanStep(StepKind Kind, int Start, int End)
{
    public NodeId? From { get; init; }

    public NodeId? To { get; init; }

    public IReadOnlyList<RoadId>? Roads { get; init; }

    /// <summary>Those of <see cref="Roads"/> that nobody has seen; given for trucks once a sweep is requested.</summary>
    public IReadOnlyList<RoadId>? Unseen { get; init; }

    public RoadId? Road { get; init; }

    public string? Site { get; init; }

    public string? Need { get; init; }

    public string? Commodity { get; init; }

    public double? Quantity { get; init; }

    /// <summary>True when the unit has accepted or begun the job, or a dispatcher has fixed it.</summary>
    public bool? Pinned { get; init; }

    public Purpose? Why { get; init; }

    [JsonIgnore]
    public bool IsCheck => Kind == StepKind.Drive && Site is not null;
}

public enum PurposeKind
{
    /// <summary>Links Sites, with People, to a depot at AtSeconds.</summary>
    Reconnects,

    /// <summary>Lets trucks reach the stock at Sites.</summary>
    ReachesStock,

    /// <summary>Is on the way of deliveries to Sites.</summary>
    SpeedsDelivery,

    /// <summary>Lets crews get to other work.</summary>
    GivesAccess,

    /// <summary>Joins two parts of the network.</summary>
    JoinsNetwork,

    /// <summary>Spares a detour of SavedSeconds, or opens a road that has none.</summary>
    SavesDetour,

    /// <summary>Was accepted, begun or ordered by a dispatcher.</summary>
    Pinned,

    /// <summary>Brings goods to Sites at AtSeconds.</summary>
    Supplies,

    /// <summary>Finds out whether Sites, with People, can really be reached.</summary>
    ChecksWay,
}

/// <summary>Why a job is in the plan. <paramref name="Text"/> is English; the other fields let a screen say it in any language.</summary>
public sealed record Purpose(
    PurposeKind Kind,
    string Text,
    IReadOnlyList<string>? Sites = null,
    int? People = null,
    int? AtSeconds = null,
    int? SavedSeconds = null
);
