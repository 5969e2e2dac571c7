namespace Operations.Formats.Tables;

/// <summary>What a column can mean. The names are part of the API, and of remembered mappings.</summary>
public enum Field
{
    Ignore,
    Type,
    ReportId,
    Id,
    Name,
    Site,
    Kind,
    People,
    Need,
    Commodity,
    Quantity,
    Deadline,
    Priority,
    Unit,
    Role,
    Leader,
    Equipment,
    Capacity,
    CapacityCubicMetres,
    ShiftEnd,
    Road,
    RoadId,
    State,
    Cause,
    Clearing,
    EarliestStart,
    Lat,
    Lon,
    Position,
    Address,
    ObservedAt,
    TimeOfDay,
    Note,
}

/// <summary>What the rows of a table are.</summary>
public enum RowKind
{
    Blockages,
    Closures,
    Sites,
    Needs,
    Stock,
    Units,

    /// <summary>Roads or areas for scouts to drive.</summary>
    Survey,

    /// <summary>Each row names its own type.</summary>
    Mixed,
    Ignore,
}
