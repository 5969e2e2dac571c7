using System.Globalization;
using Operations.Incidents.Events;
using Operations.Incidents.Intake;
using Operations.Incidents.Ledger;
using Operations.Incidents.Situations;
using Operations.Simulation.Disasters;
using Operations.Simulation.Policies;
using Operations.Simulation.Worlds;
using static Operations.Simulation.Durations;

namespace Operations.Simulation.Runs;

/// <summary>One disaster under one policy: reports go through the real intake and ledger, and plans go back out as orders.</summary>
internal sealed class ClosedLoop
{
    public const int Horizon = 7 * Day;

    public static readonly DateTimeOffset Onset = new(2026, 3, 1, 8, 0, 0, TimeSpan.Zero);

    /// <summary>The desk takes in what has arrived this often.</summary>
    private const int CycleSeconds = 2 * Minute;

    /// <summary>Time passing is news too.</summary>
    private const int LongestPlanSeconds = 30 * Minute;

    private const int MostFaults = 20;

    private readonly World _world;
    private readonly Dispatcher _dispatch;
    private readonly ReportIntake _intake;
    private readonly SafetyCheck _safety;
    private readonly OrderDesk _orders;
    private readonly List<string> _faults = [];
    private GoodsCheck? _goods;
    private int _plannedAt;
    private int _plans;

    public ClosedLoop(Disaster disaster, Dispatcher dispatch)
    {
        var opened = new IncidentOpened("Simulation", "simulated", Release: ReleaseMode.Auto)
        {
            Id = "opened",
            ObservedAt = Onset,
            ReceivedAt = Onset,
        };
        (_world, _dispatch) = (new World(disaster, Onset), dispatch);
        (_intake, Ledger, _safety) = (
            new ReportIntake(disaster.Network, opened),
            new IncidentLedger(disaster.Network),
            new SafetyCheck(disaster.Network)
        );
        _orders = new OrderDesk(Ledger, _world, _safety);
        Ledger.Append(opened);
        _world.Stopped = (unit, road) => Fault(_safety.FaultOfStop(unit, road));
    }

    public IncidentLedger Ledger { get; }

    public int Now => _world.Agenda.Now;

    public IReadOnlyList<string> Faults => _faults;

    /// <summary>Gets a line for each report that matters and each order.</summary>
    public Action<string>? Trace { get; init; }

    /// <summary>The incident's setting of that name.</summary>
    public bool Checks
    {
        init =>
            Ledger.Append(
                new IncidentChanged
                {
                    Id = "checks",
                    ObservedAt = Onset,
                    ReceivedAt = Onset,
                    Checks = value,
                }
            );
    }

    /// <summary>Whether the dispatcher follows the plan's advice to take a crew off its job.</summary>
    public bool Recalls { get; init; }

    public static Outcome Run(
        Disaster disaster,
        Policy policy,
        Effort effort,
        Action<string>? trace = null,
        CancellationToken cancellation = default
    ) =>
        new ClosedLoop(policy.Omniscient ? disaster.Revealed() : disaster, policy.Start(disaster.Network, effort))
        {
            Trace = trace,
            Checks = policy.Checks,
            Recalls = policy.Recalls,
        }.Run(cancellation);

    /// <summary>Until everyone is reached and supplied and the last report is in, or the horizon.</summary>
    public Outcome Run(CancellationToken cancellation = default)
    {
        do
        {
            cancellation.ThrowIfCancellationRequested();
            Cycle();
        } while (Now < Horizon && !(_world.IsRelieved && _world.Radio.Outstanding == 0));

        var cutOff = _world.CutOff;
        return new Outcome(
            cutOff.PersonHoursBy(Now),
            _world.LateBy(Now),
            (double)cutOff.LongestWaitBy(Now) / Hour,
            _orders.Changed,
            _plans,
            _world.IsRelieved,
            _faults,
            cutOff.Timeline
        );
    }

    public void Cycle()
    {
        var news = _plans == 0;
        foreach (var message in _world.Advance(_plans == 0 ? 0 : CycleSeconds))
        {
            news |= Store(message) && !message.Routine;
        }

        if (news || Now - _plannedAt >= LongestPlanSeconds)
        {
            Plan(Ledger.Current(_world.Radio.TimeOf(Now)));
        }
    }

    private bool Store(Message message)
    {
        var read = _intake.Read(message.Report, "simulation", _world.Radio.TimeOf(Now));
        if (read.Event is null || read.Reason is not null)
        {
            Fault($"the desk did not accept {message.Report}: {read.Reason}");
            return false;
        }

        if (Ledger.SequenceOf(read.Event.Id) is not null)
        {
            return false;
        }

        Ledger.Append(read.Event);
        _safety.Hear(message.Report);
        if (!message.Routine)
        {
            Trace?.Invoke(Stamped(message.Report.GetRawText()));
        }

        return true;
    }

    private void Plan(Situation situation)
    {
        var plan = _dispatch(situation);
        (_plannedAt, _plans) = (Now, _plans + 1);
        Fault(plan.SearchFailure is { } failure ? $"the search failed: {failure}" : null);
        _goods ??= new GoodsCheck(_world);
        foreach (
            var fault in _safety.FaultsOf(plan.Units).Concat(GoodsCheck.FaultsOf(situation, plan.Units)).Concat(_goods.FaultsOf(situation))
        )
        {
            Fault(fault);
        }

        if (Recalls && plan.Recalls.Count > 0)
        {
            foreach (var recall in plan.Recalls)
            {
                Trace?.Invoke(Stamped($"recall: {recall.Text}"));
                _orders.Recall(recall, situation.AsOf);
            }

            // Each round frees a crew, so this ends.
            Plan(Ledger.Current(situation.AsOf));
            return;
        }

        foreach (var order in _orders.Release(situation, plan))
        {
            Trace?.Invoke(Stamped(OrderDesk.Describe(order)));
        }
    }

    private void Fault(string? fault)
    {
        if (fault is not null && _faults.Count < MostFaults)
        {
            _faults.Add(Stamped(fault));
            Trace?.Invoke(Stamped($"FAULT {fault}"));
        }
    }

    private string Stamped(string text) => string.Create(CultureInfo.InvariantCulture, $"{Now / Hour,3}:{Now % Hour / Minute:00} {text}");
}
