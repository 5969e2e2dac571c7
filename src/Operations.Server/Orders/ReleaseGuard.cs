using Operations.Incidents.Ledger;
using Operations.Planning.Plans;
using Operations.Planning.Releases;

namespace Operations.Server.Orders;

/// <summary>The last check before an order goes out. It runs on the whole log while nobody else can write to it.</summary>
internal static class ReleaseGuard
{
    /// <summary>Why the incident sends no orders at all; null when it does.</summary>
    public static string? Embargo(IncidentSettings settings) =>
        settings switch
        {
            { ForkOf: not null } => "This is a what-if copy, which sends no orders.",
            { Closed: true } => "The incident is closed. Reopen it to send orders.",
            _ => null,
        };

    /// <param name="seen">The newest event that whoever releases knew of.</param>
    public static string? Conflict(IncidentLedger ledger, Plan plan, IReadOnlyList<UnitPlan> parts, long seen, DateTimeOffset now)
    {
        var situation = ledger.Current(now);
        var proposal = new Proposal(ledger.Network, situation, plan);
        string NameOf(string unit) => situation.Units.FirstOrDefault(known => known.Id == unit)?.Name ?? unit;
        string? ConflictOf(UnitPlan part) =>
            situation.Orders.FirstOrDefault(order => order.Unit == part.Unit) is { } newer && ledger.SequenceOf(newer.Id) > seen
                ? $"{newer.ReleasedBy} has given {NameOf(part.Unit)} another order meanwhile. Look at the proposal again."
            : proposal.UnsafeRoads(part) is [var road, ..]
                ? $"The way of {NameOf(part.Unit)} in plan {plan.Version} takes {ledger.Network[road].Name ?? "a road"} ({road}), which is no longer open."
            : null;
        return Embargo(ledger.Settings) ?? parts.Select(ConflictOf).FirstOrDefault(conflict => conflict is not null);
    }
}
