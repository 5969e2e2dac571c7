using Operations.Incidents;
using Operations.Incidents.Ledger;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Server.Replay;

namespace Operations.Cli.Archives;

/// <summary>A moment of an incident, for a terminal.</summary>
internal static class MomentText
{
    public static string Of(ReplayMoment moment, IncidentLedger ledger)
    {
        var (situation, plan) = (moment.Situation, moment.Plan);
        string Time(DateTimeOffset time) => IncidentTime.Text(time, situation.TimeZone);
        string CutOff(SiteOutlook site) =>
            $"  cut off: {NameOf(site.Site, situation)}, "
            + (site.ReconnectedSeconds is { } seconds ? $"until {Time(plan!.AsOf.AddSeconds(seconds))}" : "not reconnected");
        string[] lines =
        [
            $"{ledger.Settings.Name} at {Time(moment.At)} ({situation.TimeZone}), after event {moment.Sequence} of {ledger.Sequence}",
            $"Roads not open: {situation.Roads.Count}. Needs owed: {situation.Needs.Count}. Units: {situation.Units.Count}.",
            plan is null
                ? "No plan yet."
                : $"Plan {plan.Version}, {(plan.Settled ? "settled" : "not settled")}, for event {plan.BasedOnSequence}:",
            .. plan?.CutOff.Select(CutOff) ?? [],
            .. plan?.Units.Select(unit => $"  {unit.Unit}: {NextJob(unit.Steps, situation, ledger.Network)}") ?? [],
            moment.Orders.Count == 0 ? "No orders." : "Orders:",
            .. moment.Orders.Select(order =>
                $"  {order.Unit}: {order.State}{(order.UnsafeRoads.Count > 0 ? ", UNSAFE" : "")}; "
                + NextJob(order.Steps.Skip(order.NextStep), situation, ledger.Network)
            ),
        ];

        // Names are users' text, and must not steer the terminal.
        return string.Join('\n', lines.Select(line => string.Concat(line.Where(letter => !char.IsControl(letter)))));
    }

    private static string? NameOf(string? site, Situation situation) =>
        situation.Sites.FirstOrDefault(known => known.Id == site)?.Name ?? site;

    private static string NextJob(IEnumerable<PlanStep> steps, Situation situation, RoadNetwork network) =>
        steps.FirstOrDefault(step => Job.Of(step) is not null) switch
        {
            null => "nothing to do",
            { Kind: StepKind.Deliver } step => $"deliver {step.Commodity} to {NameOf(step.Site, situation)}",
            { IsCheck: true } step => $"check the way to {NameOf(step.Site, situation)}",
            { Road: { } road } step => $"{(step.Kind == StepKind.Clear ? "clear" : "haul from")} {network[road].Name ?? "a road"} ({road})",
            _ => "survey",
        };
}
