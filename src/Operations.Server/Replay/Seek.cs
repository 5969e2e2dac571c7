using System.Collections.Immutable;
using Operations.Incidents;
using Operations.Incidents.Events;
using Operations.Incidents.Ledger;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;

namespace Operations.Server.Replay;

/// <summary>What was known, proposed and ordered at one time.</summary>
internal sealed record ReplayMoment(
    long Sequence,
    DateTimeOffset At,
    int? PlanVersion,
    Situation Situation,
    Plan? Plan,
    IReadOnlyList<Order> Orders
);

/// <summary>
/// A point of an incident's past. Replay folds the log and reads stored plans; it never solves, as a search would not repeat itself.
/// </summary>
internal sealed record Seek(IncidentLedger Ledger, long Sequence, DateTimeOffset At)
{
    /// <summary>To a time, to just after an event, or with neither to the newest event.</summary>
    public static Seek To(IncidentLedger ledger, string? at, long? sequence)
    {
        if (at is not null && sequence is not null)
        {
            throw new BadInputException("Give either a time or a sequence, not both.");
        }

        DateTimeOffset? time = at is null ? null : IncidentTime.Parse(at, ledger.Settings.TimeZone, "at");
        var reached = time is null ? sequence ?? ledger.Sequence : ledger.SequenceKnownAt(time.Value);
        return new Seek(ledger, reached, time ?? ledger.KnownAt(reached));
    }

    /// <summary>At the very time of an event, the plan worth seeing is the one that it led to.</summary>
    public PlanMark? PlanAmong(ImmutableList<PlanMark> marks) =>
        Ledger.Settings.Clock == IncidentClock.Wall && At > Ledger.KnownAt(Sequence)
            ? PlanIndex.Shown(marks, Sequence, At)
            : PlanIndex.After(marks, Sequence);

    public ReplayMoment Moment(Plan? plan)
    {
        var situation = Ledger.SituationAt(Sequence, At);
        return new ReplayMoment(Sequence, At, plan?.Version, situation, plan, situation.Orders);
    }
}
