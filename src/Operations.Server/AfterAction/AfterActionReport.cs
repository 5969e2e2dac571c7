namespace Operations.Server.AfterAction;

/// <summary>How an incident went, by the times of observation, beside what the plans first promised.</summary>
internal sealed record AfterActionReport(
    DateTimeOffset Start,
    DateTimeOffset End,
    AfterActionTotals Totals,
    IReadOnlyList<AfterActionPoint> Series,
    IReadOnlyList<SiteOutcome> Sites,
    IReadOnlyList<NeedOutcome> Needs
);

/// <param name="PeopleCutOff">Everyone who was cut off at some time.</param>
internal sealed record AfterActionTotals(
    long PeopleCutOff,
    long PeopleStillCutOff,
    double CutOffPersonHours,
    double DeliveredKg,
    double OwedKg,
    int RoadsCleared,
    int Orders,
    int Overrides
);

/// <summary>Holds until the next point.</summary>
internal sealed record AfterActionPoint(
    DateTimeOffset At,
    long PeopleCutOff,
    long PlannedPeopleCutOff,
    double OwedKg,
    double DeliveredKg,
    double PlannedDeliveredKg
);

/// <summary>The times are those of the first spell that the site was cut off; the hours count every spell.</summary>
/// <param name="PlannedAt">As the first plan to reconnect it had it.</param>
internal sealed record SiteOutcome(
    string Site,
    string Name,
    int People,
    DateTimeOffset CutOffAt,
    DateTimeOffset? PlannedAt = null,
    DateTimeOffset? ReconnectedAt = null,
    double HoursCutOff = 0
);

/// <param name="PlannedAt">Its last delivery in the first plan that served it.</param>
/// <param name="MetAt">Its last delivery, if nothing is owed any more.</param>
internal sealed record NeedOutcome(
    string Need,
    string Site,
    string SiteName,
    string Commodity,
    double Delivered,
    double Owed,
    DateTimeOffset? Deadline,
    DateTimeOffset? PlannedAt,
    DateTimeOffset? MetAt
);
