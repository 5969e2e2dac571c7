namespace Operations.Server.Reports;

public enum ReportStatus
{
    Accepted,

    /// <summary>That id was stored before.</summary>
    Duplicate,

    /// <summary>Stored, but a dispatcher must place or correct it.</summary>
    Held,

    /// <summary>Malformed, and not stored.</summary>
    Rejected,
}

/// <param name="Id">Null for a rejected report that has none.</param>
/// <param name="Sequence">Its place in the incident's log.</param>
public sealed record ReportResult(string? Id, ReportStatus Status, long? Sequence = null, string? Reason = null);

/// <param name="Sequence">A plan based on this sequence covers all the reports.</param>
/// <param name="Results">One for each report, in their order.</param>
public sealed record ReportsAnswer(long Sequence, IReadOnlyList<ReportResult> Results);
