using Operations.Incidents.Events;

namespace Operations.Incidents.Intake;

/// <param name="Id">Null when the report has no usable id.</param>
/// <param name="Event">What to store: null for a rejected report, a <see cref="ReportHeld"/> for a held one.</param>
/// <param name="Reason">Why it was rejected or held, or what was odd about an accepted one.</param>
public sealed record IntakeResult(string? Id, IncidentEvent? Event, string? Reason = null);
