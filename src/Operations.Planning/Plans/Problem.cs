using Operations.Roads;

namespace Operations.Planning.Plans;

public enum ProblemKind
{
    /// <summary>The map has no road to it, disaster or not.</summary>
    MapGap,

    /// <summary>It lies behind closed, or forbidden, Roads.</summary>
    NoRoad,

    /// <summary>It lies behind Roads that need Equipment which no crew that can get there has.</summary>
    NoEquipment,

    NoCrew,
    NoDepot,

    /// <summary>Quantity more of Commodity would meet it.</summary>
    NoStock,

    NoTruck,

    /// <summary>The shifts end first.</summary>
    NoTime,

    /// <summary>It is met LateSeconds after its deadline. Proved when no plan could be in time.</summary>
    Late,

    /// <summary>The need names a site that nobody has reported.</summary>
    UnknownSite,

    /// <summary>An accepted job or a dispatcher's override cannot be followed.</summary>
    OverrideViolated,

    NoScout,
    NoHauler,
    NoDump,
}

public enum SubjectKind
{
    Site,
    Need,
    Unit,
    Road,
    Sweep,
    Override,
}

/// <summary>What a plan leaves undone. Reason and remedy are English; the other fields let a screen say it in any language.</summary>
public sealed record Problem(string Subject, SubjectKind SubjectKind, ProblemKind Kind, string Reason, string? Remedy = null)
{
    public IReadOnlyList<RoadId>? Roads { get; init; }

    public string? Equipment { get; init; }

    public string? Commodity { get; init; }

    public double? Quantity { get; init; }

    public int? LateSeconds { get; init; }

    public bool? Proved { get; init; }
}
