using Operations.Incidents.Orders;
using Operations.Planning.Plans;
using Operations.Server.Desk;
using Operations.Server.Replay;

namespace Operations.Server.AfterAction;

internal sealed record PlannedDelivery(string Need, DateTimeOffset At, double Quantity);

/// <summary>For each site and need, what the first plan to serve it said. A long incident's plans are sampled.</summary>
internal sealed class FirstPromises
{
    private const int MostPlans = 200;

    public Dictionary<string, DateTimeOffset> Reconnections { get; } = [];

    public Dictionary<string, List<PlannedDelivery>> Deliveries { get; } = [];

    public static async Task<FirstPromises> ReadAsync(DeskCall call, PlanIndex index)
    {
        var all = await index.OfAsync(call.Incident.Id, call.Cancel);

        // Under a steady stream of reports few plans settle, so the last one for each event counts too.
        var final = all.Zip(all.Skip(1).Append(null))
            .Where(pair => pair.First.Settled || pair.First.BasedOnSequence != pair.Second?.BasedOnSequence)
            .Select(pair => pair.First)
            .ToList();
        var stride = 1 + (final.Count / (MostPlans / 2));
        var promises = new FirstPromises();
        var sample = final.Where((_, rank) => rank < MostPlans / 2 || rank % stride == 0);
        await foreach (var plan in index.ReadAsync(call.Incident.Id, sample, call.Cancel))
        {
            promises.Add(plan);
        }

        return promises;
    }

    private void Add(Plan plan)
    {
        foreach (var site in plan.CutOff.Where(site => site.ReconnectedSeconds is not null))
        {
            Reconnections.TryAdd(site.Site, plan.AsOf.AddSeconds(site.ReconnectedSeconds!.Value));
        }

        foreach (
            var need in plan
                .Units.SelectMany(unit => unit.Steps)
                .Where(step => step is { Kind: StepKind.Deliver, Need: not null })
                .GroupBy(step => step.Need!)
        )
        {
            Deliveries.TryAdd(
                need.Key,
                [.. need.Select(step => new PlannedDelivery(need.Key, plan.AsOf.AddSeconds(step.End), step.Quantity ?? 0))]
            );
        }
    }
}
