using System.Collections.Immutable;
using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Incidents.Folding;

/// <summary>What a unit's reports, and the orders to it, do to its place, its job and its progress.</summary>
internal sealed class UnitRules(RoadNetwork network, RoadBook roads, Outstanding outstanding, OverrideBook overrides, VisitBook visits)
{
    private const int RememberedOrders = 8;
    private static readonly TimeSpan UsualBreak = TimeSpan.FromMinutes(30);

    public void Report(UnitState unit, UnitReported report, DateTimeOffset at)
    {
        unit.Describe(report);
        unit.AvailableAt = report.AvailableAt
            ?? report.Activity switch
            {
                null => unit.AvailableAt,
                UnitActivity.OnBreak => at + UsualBreak,
                _ => null,
            };
        if (report.Activity is { } activity)
        {
            Begin(unit, activity, report.Job, at);
        }

        unit.Place = Whereabouts.After(unit.Place, report, at, network, roads);
        if (report.Node is not null && unit.Place is { } place)
        {
            var before = unit.Order;
            unit.Order = before?.Reached(place, network, roads);
            visits.Visit(place.Node);
            visits.Visit(unit.Order?.Next > before?.Next ? before!.Steps[unit.Order.Next - 1].Site : null);
            if (unit.Job is { Kind: JobKind.Check } check && !outstanding.Has(check, at))
            {
                EndJob(unit, at);
            }
        }

        if (report.Activity is not null || report.WorkRate is not null)
        {
            Rework(unit, at);
        }
    }

    public void Release(UnitState unit, OrderReleased order, DateTimeOffset at)
    {
        var before = unit.Order;
        unit.Order = new OrderProgress(order, at);
        if (before is not null)
        {
            // Accepted work stays pinned while the unit has yet to answer a new order that begins with it.
            var job = outstanding.FirstJobOf(before, at);
            unit.Job ??= before.State == OrderState.Accepted && job == outstanding.FirstJobOf(unit.Order, at) ? job : null;
            unit.PastOrders = Remember(unit.PastOrders, (before.Order.Id, job));
        }

        unit.EarlyAnswers.FindAll(answer => answer.Order == order.Id).ForEach(answer => Answer(unit, answer, at));
    }

    public void Answer(UnitState unit, OrderAnswered answer, DateTimeOffset at)
    {
        var order = unit.Order?.Order.Id == answer.Order ? unit.Order : null;
        var job = order is null ? unit.PastOrders.Find(past => past.Order == answer.Order).Job : outstanding.FirstJobOf(order, at);
        if (answer.State == OrderState.Declined && job is not null)
        {
            overrides.Add(new Override(answer.Id, OverrideKind.Forbid, answer.Sender, job, unit.Id));
        }

        if (order is null)
        {
            unit.EarlyAnswers = Remember(unit.EarlyAnswers, answer);
        }
        else if (answer.State != OrderState.Seen || order.State == OrderState.Sent)
        {
            unit.Order = order with
            {
                State = answer.State,
                AnsweredAt = at,
                DeclineReason = answer.State == OrderState.Declined ? answer.Reason : null,
            };
        }

        if (order is not null && answer.State == OrderState.Accepted)
        {
            overrides.EndRecalls(unit.Id, job);
        }

        var leavesItsJob = answer.State switch
        {
            OrderState.Accepted => order is not null && unit.Job != outstanding.FirstJobOf(unit.Order, at),
            OrderState.Declined => unit.Job == job,
            OrderState.Done => order is not null,
            _ => false,
        };
        if (leavesItsJob && unit.Job is not null)
        {
            EndJob(unit, at);
        }
    }

    /// <summary>The unit has done a piece of work. If its order has that step, this also says where it is: it may have no GPS.</summary>
    public void Finish(UnitState unit, Func<PlanStep, bool> step, Job? job, DateTimeOffset at)
    {
        if (unit.Order is { } order && order.Find(step) is { } index)
        {
            unit.Order = order.Finished(index);
            visits.Visit(order.Steps[index].Site);
            MoveTo(unit, order.Steps[index].To ?? order.NodeBefore(index), at);
        }

        if (job is not null && unit.Job == job)
        {
            EndJob(unit, at);
        }
    }

    public void EndJob(UnitState unit, DateTimeOffset at)
    {
        unit.Job = null;
        unit.Activity = unit.Activity is UnitActivity.UnderWay or UnitActivity.Arrived or UnitActivity.Working
            ? UnitActivity.Available
            : unit.Activity;
        Rework(unit, at);
    }

    private static ImmutableList<T> Remember<T>(ImmutableList<T> recent, T item) =>
        (recent.Count < RememberedOrders ? recent : recent.RemoveAt(0)).Add(item);

    private static void MoveTo(UnitState unit, NodeId? node, DateTimeOffset at) =>
        unit.Place = node is { } reached && reached != unit.Place?.Node ? new Whereabouts(reached, at) : unit.Place;

    private void Begin(UnitState unit, UnitActivity activity, Job? named, DateTimeOffset at)
    {
        unit.Activity = activity;
        unit.Job = activity switch
        {
            UnitActivity.UnderWay or UnitActivity.Arrived or UnitActivity.Working => named
                ?? (unit.Job is { } job && outstanding.Has(job, at) ? job : outstanding.FirstJobOf(unit.Order, at)),
            UnitActivity.OnBreak => unit.Job,
            _ => null,
        };

        // A truck that names its delivery arrives at the depot first.
        if (
            activity is UnitActivity.Arrived or UnitActivity.Working
            && unit.Order is { } order
            && order.Find(step => step.Kind is StepKind.Load or StepKind.Tip || (unit.Job is not null && Job.Of(step) == unit.Job))
                is { } index
        )
        {
            unit.Order = order.ArrivedAt(index);
            MoveTo(unit, order.Steps[index].Kind is StepKind.Survey or StepKind.Drive ? null : order.NodeBefore(index), at);
        }
    }

    /// <summary>Banks the work done so far, and starts a new spell if the crew is still at it.</summary>
    private void Rework(UnitState unit, DateTimeOffset at)
    {
        if (unit.Spell is { } spell)
        {
            roads.Bank(spell, at);
        }

        unit.Spell =
            unit is { Activity: UnitActivity.Working, Job: { Kind: JobKind.Clear } job } && RoadId.TryParse(job.Subject, out var road)
                ? new Spell(road, at, unit.WorkRate)
                : null;
    }
}
