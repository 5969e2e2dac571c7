using Operations.Incidents.Events;
using Operations.Incidents.Intake;
using Operations.Incidents.Ledger;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Server.Desk;

namespace Operations.Server.Overrides;

/// <param name="Sequence">The newest event that the dispatcher has seen. Without it, no edit counts as stale.</param>
/// <param name="Id">Chosen by the sender, so that the request can be repeated.</param>
internal sealed record OverrideRequest(
    OverrideKind? Kind,
    Job? Job = null,
    string? Unit = null,
    string? Site = null,
    int? Priority = null,
    long? Sequence = null,
    string? Id = null,
    string? Note = null
)
{
    /// <summary>Refuses only what names nothing. A decision that cannot be followed is taken, and the plan lists it as violated.</summary>
    public OverrideSet ToEvent(DeskCall call, Situation situation)
    {
        var kind = Kind ?? throw new BadInputException("kind: is required.");
        if ((kind == OverrideKind.Priority ? FaultOfPriority(situation) : FaultOfJob(call.Incident.Network, situation)) is { } fault)
        {
            throw new BadInputException(fault);
        }

        var isPriority = kind == OverrideKind.Priority;
        return (OverrideSet)
            call.Signed(
                new OverrideSet(
                    kind,
                    isPriority ? null : Job,
                    isPriority ? null : Unit,
                    isPriority ? Site : null,
                    isPriority ? Priority : null
                )
                {
                    Id = DeskCall.Line(Id, "id") ?? DeskCall.NewId("override"),
                    ObservedAt = call.Now,
                    Note = DeskCall.Line(Note, "note", ReportLimits.NoteLength),
                }
            );
    }

    /// <summary>Says who has made or undone a decision on the same job or site since the dispatcher looked.</summary>
    public string? Conflict(IncidentLedger ledger)
    {
        bool Clashes(IncidentEvent entry) =>
            entry is OverrideSet other
            && (
                Kind == OverrideKind.Priority
                    ? other.Site == Site
                    : other.Job == Job || (Kind, other.Kind, other.Unit) == (OverrideKind.Pin, OverrideKind.Pin, Unit)
            );
        var since = ledger.Through(ledger.Sequence).Skip((int)(Sequence ?? ledger.Sequence));
        var clash = since.LastOrDefault(entry =>
            Clashes(entry is ReportRetracted undo && ledger.SequenceOf(undo.Report) is { } undone ? ledger[undone] : entry)
        );
        return clash is null ? null : $"{clash.Sender} has decided on the same matter meanwhile. Look again before you change it.";
    }

    private string? FaultOfPriority(Situation situation) =>
        situation.Sites.All(site => site.Id != Site) ? "site: must be one of the incident's sites."
        : Priority is >= 1 and <= 5 ? null
        : "priority: must be from 1 to 5.";

    private string? FaultOfJob(RoadNetwork network, Situation situation) =>
        this switch
        {
            { Job: null } => "job: is required.",
            { Job: { Kind: JobKind.Deliver, Subject: var id } } when situation.Needs.All(need => need.Id != id) =>
                "job.subject: must be a need that is still owed.",
            { Job.Kind: JobKind.Check, Kind: not OverrideKind.Forbid } => "kind: a check can only be forbidden.",
            { Job: { Kind: JobKind.Check, Subject: var id } } when situation.Sites.All(site => site.Id != id) =>
                "job.subject: must be one of the incident's sites.",
            { Job: { IsOnRoad: true, Subject: var id } } when !(RoadId.TryParse(id, out var road) && network.Contains(road)) =>
                "job.subject: must be a road of the incident's network.",
            { Unit: null, Kind: OverrideKind.Forbid } => null,
            _ => situation.Units.Any(unit => unit.Id == Unit) ? null : "unit: must be one of the incident's units.",
        };
}
