using System.Collections.Immutable;
using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Roads;

namespace Operations.Incidents.Folding;

/// <summary>How far a unit has come through its order.</summary>
internal sealed record OrderProgress(OrderReleased Order, DateTimeOffset ReleasedAt)
{
    public OrderState State { get; init; }

    public DateTimeOffset? AnsweredAt { get; init; }

    public string? DeclineReason { get; init; }

    public int Next { get; private init; }

    /// <summary>Of the step at <see cref="Next"/>.</summary>
    public int RoadsPassed { get; private init; }

    public IReadOnlyList<PlanStep> Steps => Order.Steps;

    public bool InForce => State is not (OrderState.Declined or OrderState.Done);

    /// <summary>The indexes of the steps that are still to do.</summary>
    public IEnumerable<int> Ahead => InForce ? Enumerable.Range(Next, Steps.Count - Next).Where(index => !DoneEarly.Contains(index)) : [];

    /// <summary>The loads or deliveries of one stop may be reported in any order.</summary>
    private ImmutableArray<int> DoneEarly { get; init; } = [];

    public int? Find(Func<PlanStep, bool> wanted)
    {
        for (var index = Next; InForce && index < Steps.Count; index++)
        {
            if (wanted(Steps[index]) && !DoneEarly.Contains(index))
            {
                return index;
            }
        }

        return null;
    }

    /// <summary>Where the unit stands when it begins a step; null if the order has not moved it by then.</summary>
    public NodeId? NodeBefore(int index) =>
        (index < Steps.Count ? Steps[index].From : null) ?? Steps.Take(index).LastOrDefault(step => step.To is not null)?.To;

    public OrderProgress ArrivedAt(int index)
    {
        while (
            index > Next
            && Steps[index].Kind is StepKind.Load or StepKind.Deliver
            && Steps[index - 1].Kind is StepKind.Load or StepKind.Deliver
        )
        {
            index--;
        }

        return index > Next ? this with { Next = index, RoadsPassed = 0 } : this;
    }

    public OrderProgress Finished(int index)
    {
        var (next, done) = (ArrivedAt(index).Next, DoneEarly.Add(index));
        while (done.Contains(next))
        {
            next++;
        }

        return this with
        {
            Next = next,
            RoadsPassed = 0,
            DoneEarly = done.RemoveAll(early => early < next),
        };
    }

    /// <summary>
    /// Moves on to a place on the way to the next stop. A road that is shut, or that the unit may still be on, does not count as passed:
    /// a blockage there must flag the order.
    /// </summary>
    public OrderProgress Reached(Whereabouts place, RoadNetwork network, RoadBook roads)
    {
        for (var index = Next; index < Steps.Count && Steps[index] is { From: { } here } step; index++)
        {
            var way = step.Kind == StepKind.Clear && step.Road is { } cleared ? [cleared] : step.Roads ?? [];
            var passed = index == Next ? RoadsPassed : 0;
            for (var road = 0; road < way.Count; road++)
            {
                if (road >= passed && (here == place.Node || place.MayBeOn(way[road])))
                {
                    return this with { Next = index, RoadsPassed = road };
                }

                if (road >= passed && !roads.IsOpen(way[road]))
                {
                    return this;
                }

                here = network[way[road]].OtherEnd(here);
            }

            if (here == place.Node)
            {
                return this with { Next = index + 1, RoadsPassed = 0 };
            }

            if (step.Kind == StepKind.Survey || step.IsCheck)
            {
                break;
            }
        }

        return this;
    }
}
