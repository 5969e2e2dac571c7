using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Plans;
using Operations.Planning.Verification;
using Operations.Roads;

namespace Operations.Planning.Releases;

/// <summary>What would happen if every unit went on with its order and nothing new were released.</summary>
public sealed class StandingOrders
{
    private readonly RoadNetwork _network;
    private readonly Workload _work;
    private readonly Dictionary<RoadId, double> _openedAt = [];
    private readonly Dictionary<string, double> _owed;

    private StandingOrders(RoadNetwork network, Situation situation) =>
        (_network, _work, _owed) = (network, new Workload(situation), situation.Needs.ToDictionary(need => need.Id, need => need.Quantity));

    public static Score Score(RoadNetwork network, Situation situation)
    {
        var steps = Retimed(network, situation).SelectMany(unit => unit.Steps).ToList();
        var openings = steps.Where(step => step.Kind == StepKind.Clear).ToDictionary(step => step.Road!.Value, step => step.End);
        var (times, joinedAt) = Reconnections.Of(network, situation, openings);
        var deliveries = steps.Where(step => step.Kind == StepKind.Deliver).ToLookup(step => step.Need);
        double Worth(Need need) =>
            need.Priority * (situation.Commodities.FirstOrDefault(kind => kind.Id == need.Commodity)?.KgPerUnit ?? 1);
        double HoursLate(Need need, PlanStep step) => Math.Max(0.0, step.End - (need.DeadlineSeconds ?? step.End)) / 3600;
        return new Score(
            situation.Needs.Sum(need => Worth(need) * (need.Quantity - deliveries[need.Id].Sum(step => step.Quantity ?? 0))),
            int.CreateSaturating(situation.Sites.Where(site => !times.ContainsKey(site.Id)).Sum(site => (long)site.People)),
            situation.Needs.Sum(need => Worth(need) * deliveries[need.Id].Sum(step => (step.Quantity ?? 0) * HoursLate(need, step))),
            situation.Sites.Sum(site => site.People * (times.GetValueOrDefault(site.Id) / 3600.0)),
            times.Values.DefaultIfEmpty().Max()
        )
        {
            JoinedSeconds = situation.Goal == Goal.Reconnect ? joinedAt : null,
        };
    }

    /// <summary>The steps still ahead, timed from now. A unit's steps end at the first road that nobody opens.</summary>
    private static List<UnitPlan> Retimed(RoadNetwork network, Situation situation)
    {
        var timing = new StandingOrders(network, situation);
        var orders = situation.Orders.ToDictionary(order => order.Unit);
        var runs = situation
            .Units.Select(unit =>
                (Unit: unit, Ahead: Workload.Ahead(unit.InService ? orders.GetValueOrDefault(unit.Id) : null), Timed: new List<PlanStep>())
            )
            .ToList();

        // A unit that waits for an opening goes on in a later round, once the opener's steps have been timed.
        for (var moved = true; moved;)
        {
            moved = false;
            foreach (var (unit, ahead, timed) in runs)
            {
                while (
                    timed.Count < ahead.Count
                    && timing.Timed(unit, ahead[timed.Count], timed is [.., var last] ? last.End : unit.AvailableSeconds) is { } step
                )
                {
                    timed.Add(step);
                    moved = true;
                }
            }
        }

        return runs.ConvertAll(run => new UnitPlan(
            run.Unit.Id,
            run.Timed.FindAll(step => step is not { Kind: StepKind.Deliver, Quantity: 0 })
        ));
    }

    private PlanStep? Timed(Unit unit, PlanStep step, int start)
    {
        double end = start + (step.To is null ? step.End - step.Start : 0);
        if (step is { Kind: StepKind.Clear, Road: { } cleared } && _work[cleared] is { } blockage && !_openedAt.ContainsKey(cleared))
        {
            if (blockage.ClearingSeconds is not { } work || (blockage.Equipment is { } needed && !unit.Equipment.Contains(needed)))
            {
                return null;
            }

            end = _openedAt[cleared] =
                Math.Max(start, blockage.EarliestStartSeconds ?? 0) + (work / unit.WorkRate) + Crossing(unit, cleared, step.From);
            return At(step, start, end);
        }

        var node = step.To;
        var way = Workload.RoadsOf(step).Reverse().Select(road => (Road: road, From: node = _network[road].OtherEnd(node!.Value))).ToList();
        foreach (var (road, from) in way.AsEnumerable().Reverse())
        {
            if (_work[road] is not null && !_openedAt.ContainsKey(road))
            {
                return null;
            }

            end = Math.Max(end, _openedAt.GetValueOrDefault(road)) + Crossing(unit, road, from);
        }

        return At(
            step.Kind == StepKind.Clear ? step with { Kind = StepKind.Drive, Roads = [step.Road!.Value], Road = null } : Delivering(step),
            start,
            end
        );
    }

    private static PlanStep At(PlanStep step, int start, double end) =>
        step with
        {
            Start = start,
            End = (int)Math.Min(int.MaxValue / 2, Math.Ceiling(end)),
        };

    private double Crossing(Unit unit, RoadId road, NodeId? from) =>
        (_network[road].SecondsFrom(from ?? _network[road].From) ?? 0) / unit.Pace;

    private PlanStep Delivering(PlanStep step)
    {
        if (step is not { Kind: StepKind.Deliver, Need: { } need })
        {
            return step;
        }

        var quantity = Math.Min(step.Quantity ?? 0, _owed.GetValueOrDefault(need));
        _owed[need] = _owed.GetValueOrDefault(need) - quantity;
        return step with { Quantity = quantity };
    }
}
