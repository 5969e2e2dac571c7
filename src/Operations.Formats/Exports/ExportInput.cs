using Operations.Incidents.Ledger;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;

namespace Operations.Formats.Exports;

/// <param name="Incident">The incident's id, which the closure feeds build their own ids from.</param>
/// <param name="Plan">The plan for <paramref name="Situation"/>; only exports of the plan need it.</param>
/// <param name="Unit">Narrows a plan's exports to one unit.</param>
public sealed record ExportInput(string Incident, IncidentLedger Ledger, Situation Situation, Plan? Plan = null, string? Unit = null);

public sealed record ExportFile(byte[] Bytes, string ContentType);
