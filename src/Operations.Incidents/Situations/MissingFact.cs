namespace Operations.Incidents.Situations;

public enum MissingKind
{
    SitePlace,
    SiteKind,
    UnitPlace,
    UnitRole,
    UnitCapacity,

    /// <summary>A daily need has no quantity, and its site no head count or its commodity no ration.</summary>
    NeedQuantity,
}

/// <param name="Subject">The id of the site, unit or need.</param>
public sealed record MissingFact(MissingKind Kind, string Subject, string? Name = null);
