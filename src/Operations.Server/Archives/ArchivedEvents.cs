using Operations.Incidents;
using Operations.Incidents.Events;
using Operations.Incidents.Ledger;
using Operations.Incidents.Orders;
using Operations.Roads;

namespace Operations.Server.Archives;

/// <summary>
/// Events from a file have not passed this server's intake, and one that names a missing road would stop its incident for good.
/// </summary>
internal static class ArchivedEvents
{
    /// <summary>Why the event cannot be the next of a ledger; null when it can.</summary>
    public static string? FaultOf(IncidentEvent entry, IncidentLedger ledger) =>
        entry switch
        {
            IncidentOpened when ledger.Sequence > 0 => "opens the incident a second time",
            not IncidentOpened when ledger.Sequence == 0 => "does not open an incident",
            IncidentOpened opened when !IncidentTime.IsZone(opened.TimeZone) => "names an unknown time zone",
            _ when ledger.SequenceOf(entry.Id) is not null => "repeats an id",
            _ => Fits(entry, ledger.Network) ? null : "names a road or node that the network does not have",
        };

    public static bool Fit(IReadOnlyList<PlanStep> steps, RoadNetwork network) =>
        steps.All(step =>
            step is not null
            && Has(network, step.From)
            && Has(network, step.To)
            && Has(network, step.Road)
            && (step.Roads ?? []).All(network.Contains)
        );

    private static bool Fits(IncidentEvent entry, RoadNetwork network) =>
        entry switch
        {
            RoadEvent { Roads: [_, ..] } report => report.Roads.All(network.Contains),
            RoadEvent => false,
            SweepRequested sweep => sweep.Roads?.All(network.Contains) == true,
            DebrisReported debris => network.Contains(debris.Road),
            DebrisHauled haul => Has(network, haul.Road),
            SiteReported site => Has(network, site.Node) && Has(network, site.Spot?.Road),
            UnitReported unit => Has(network, unit.Node) && (unit.Near ?? []).All(spot => spot is not null && network.Contains(spot.Road)),
            OrderReleased order => order.Steps is not null && Fit(order.Steps, network),
            _ => true,
        };

    private static bool Has(RoadNetwork network, NodeId? node) => node is null || network.Contains(node.Value);

    private static bool Has(RoadNetwork network, RoadId? road) => road is null || network.Contains(road.Value);
}
