using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;
using static Operations.Simulation.Durations;

namespace Operations.Simulation.Worlds;

/// <summary>A unit that does what its newest order says as soon as it can, stops at whatever bars its way, and reports back.</summary>
internal sealed class FieldUnit(Unit self, World world)
{
    /// <summary>A crew at work looks at its phone this often.</summary>
    private const int SpellSeconds = 5 * Minute;

    private readonly Itinerary _itinerary = new(world.Network, world.Roads, world.Sites);
    private readonly List<(PlanStep Step, int HeardAt)> _transfers = [];
    private OrderReleased? _toRead;
    private string? _order;
    private Obstacle? _workplace;
    private int _workedSeconds;
    private int _repairedAt;
    private bool _waiting = true;

    public string Id => self.Id;

    /// <summary>Where it stands, or the end of the road that it is on.</summary>
    public NodeId Node { get; private set; } = self.Node;

    public UnitVoice Voice { get; } = new(self, world.Radio);

    public Hold Hold { get; } = new(self, world.Goods, world.Radio);

    public void Receive(OrderReleased order)
    {
        (_toRead, _order) = (order, order.Steps.Count > 0 ? order.Id : null);
        Voice.Answer(order.Id, OrderState.Accepted);
        Wake();
    }

    public void BreakDown(int seconds)
    {
        _repairedAt = world.Agenda.Now + seconds;
        Wake();
    }

    /// <summary>Makes a waiting unit look again.</summary>
    public void Wake()
    {
        if (_waiting)
        {
            _waiting = false;
            world.Agenda.After(0, Act);
        }
    }

    private void Act()
    {
        if (_repairedAt > world.Agenda.Now)
        {
            LeaveWorkplace();
            Voice.Status(UnitActivity.BrokenDown, null, Node);
            world.Agenda.At(_repairedAt, () =>
            {
                Voice.Status(UnitActivity.Available, null, Node);
                Act();
            });
            return;
        }

        ReadOrder();
        var canGo = _itinerary.TryJoin(Node);
        if (!canGo || _itinerary.Next.Step is not { Kind: StepKind.Clear } step || world.Roads[step.Road!.Value] != _workplace)
        {
            LeaveWorkplace();
        }

        if (!canGo)
        {
            StandBy();
        }
        else if (_itinerary.Next.Leg is not { } leg)
        {
            Transfer(_itinerary.Next.Step!);
        }
        else if (world.Roads[leg.Road] is { } obstacle)
        {
            Face(obstacle);
        }
        else
        {
            Drive(leg);
        }
    }

    private void ReadOrder()
    {
        if (_toRead is { } order)
        {
            var asOf = world.Radio.SecondsOf(order.AsOf);
            _transfers.RemoveAll(transfer => transfer.HeardAt <= asOf);
            _itinerary.Follow(order.Steps, [.. _transfers.Select(transfer => transfer.Step)]);
            _toRead = null;
        }
    }

    private void StandBy()
    {
        if (_order is not null && _itinerary.IsEmpty)
        {
            Voice.Answer(_order, OrderState.Done);
            _order = null;
        }

        Voice.Status(UnitActivity.Available, null, Node);
        _waiting = true;
    }

    private void Drive(Leg leg)
    {
        Node = leg.To;
        Voice.Status(UnitActivity.UnderWay, self.Role == UnitRole.Scout ? null : NextJob(), Node);
        if (world.Roads.See(leg.Road) && world.HasSweep)
        {
            Voice.Saw(leg.Road);
        }

        var (road, endsCheck) = (world.Network[leg.Road], _itinerary.Next.Step is { IsCheck: true });
        _itinerary.Advance();
        world.Agenda.After(road.SecondsFrom(leg.From) ?? road.SecondsFrom(leg.To).GetValueOrDefault(), () =>
        {
            if (endsCheck)
            {
                Voice.Confirm(Node);
            }

            Act();
        });
    }

    private void Transfer(PlanStep step)
    {
        Voice.Status(UnitActivity.Working, NextJob(), Node);
        _itinerary.Advance();

        // One stop serves all that is loaded or unloaded there.
        var stop = new List<PlanStep> { step };
        for (
            ;
            !_itinerary.IsEmpty && _itinerary.Next is { Leg: null, Step: { } next } && next.Kind == step.Kind && next.Site == step.Site;
            _itinerary.Advance()
        )
        {
            stop.Add(next);
        }

        world.Agenda.After(step.Kind is StepKind.Load or StepKind.Collect ? self.LoadingSeconds : self.UnloadingSeconds, () =>
        {
            _transfers.AddRange(stop.Select(done => (done, Hold.Transfer(done, _itinerary.Steps))));
            Act();
        });
    }

    private void Face(Obstacle obstacle)
    {
        world.Roads.Discover(obstacle, Id);
        var equipped = obstacle.Damage.Equipment is null || self.Equipment.Contains(obstacle.Damage.Equipment);
        if (_itinerary.Steps.All(step => step.IsCheck || (step.Need is { } need && world.Goods.Owed.GetValueOrDefault(need, 1) == 0)))
        {
            // The desk sends no new order for needs that are met, or for a way that another unit has checked.
            _itinerary.Follow([], []);
            Act();
        }
        else if (_itinerary.IsOnOwnWay)
        {
            Act();
        }
        else if (_itinerary.Next.Step?.Kind != StepKind.Clear || obstacle.WorkLeft is null || !equipped || (obstacle.Crew ?? Id) != Id)
        {
            _waiting = true;
            world.Stopped?.Invoke(Id, obstacle.Damage.Road);
        }
        else if (obstacle.Damage.SafeFrom > world.Agenda.Now)
        {
            Voice.Status(UnitActivity.Arrived, NextJob(), Node);
            world.Agenda.After(Math.Min(SpellSeconds, obstacle.Damage.SafeFrom - world.Agenda.Now), Act);
        }
        else
        {
            Clear(obstacle, Math.Min(SpellSeconds, obstacle.WorkLeft.Value));
        }
    }

    private void Clear(Obstacle obstacle, int seconds)
    {
        var road = obstacle.Damage.Road;
        Voice.Status(UnitActivity.Working, Job.Clear(road), Node);
        (_workplace, obstacle.Crew) = (obstacle, Id);
        if (_workedSeconds % Hour == 0)
        {
            // On the spot most of the first guess's error goes, and after an hour's work all of it.
            world.Roads.Report(obstacle, _workedSeconds == 0 ? Math.Pow(obstacle.Damage.GuessFactor, 0.25) : 1, Id);
        }

        world.Agenda.After(seconds, () =>
        {
            _workedSeconds += seconds;
            if ((obstacle.WorkLeft -= seconds) == 0 && world.Roads[road] == obstacle)
            {
                world.Roads.Open(road);
                world.Radio.Send("RoadCleared", new { road, unit = Id });
            }

            Act();
        });
    }

    private void LeaveWorkplace()
    {
        if (_workplace is { } left && world.Roads[left.Damage.Road] == left)
        {
            left.Crew = null;
            world.Roads.Report(left, errorFactor: 1, Id);
            world.WakeUnits();
        }

        (_workplace, _workedSeconds) = (null, 0);
    }

    private Job? NextJob() =>
        _itinerary
            .Steps.Where(step => step.Kind != StepKind.Clear || world.Roads.IsShut(step.Road!.Value))
            .Select(Job.Of)
            .FirstOrDefault(job => job is not null);
}
