using Operations.Incidents.Events;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Simulation.Disasters;

namespace Operations.Simulation.Worlds;

/// <summary>A disaster as it unfolds. Orders go in and reports come out; the desk learns of the truth in no other way.</summary>
internal sealed class World
{
    private const double StockOverNeeds = 1.3;

    private readonly Dictionary<string, FieldUnit> _units;
    private readonly HashSet<string> _reachable;
    private readonly int _lastTurnAt;
    private readonly int? _checkInSeconds;

    public World(Disaster disaster, DateTimeOffset onset)
    {
        (Network, Sites, HasSweep) = (disaster.Network, disaster.Sites, disaster.Sweep.Count > 0);
        Radio = new Radio(Agenda, onset, disaster.Options);
        (Roads, Goods) = (new TrueRoads(Radio), new TrueGoods(Agenda, Radio));
        var reachable = disaster.Reachable();
        _reachable = [.. reachable.Select(site => site.Id)];
        CutOff = new CutOffMeter(Network, Agenda, Roads, disaster.Depot.Node, reachable);
        _units = disaster.Units.ToDictionary(unit => unit.Id, unit => new FieldUnit(unit, this));
        _lastTurnAt = disaster
            .Damage.Select(damage => damage.StrikesAt)
            .Concat(disaster.Demands.Select(demand => demand.At))
            .Append(0)
            .Max();
        _checkInSeconds = disaster.Options.CheckInSeconds;
        Roads.Changed += WakeUnits;
        Brief(disaster);
        Schedule(disaster);
    }

    public RoadNetwork Network { get; }

    public IReadOnlyList<Site> Sites { get; }

    /// <summary>Told whenever a unit stands before a road that it cannot pass.</summary>
    public Action<string, RoadId>? Stopped { get; set; }

    public Agenda Agenda { get; } = new();

    public Radio Radio { get; }

    public TrueRoads Roads { get; }

    public TrueGoods Goods { get; }

    public CutOffMeter CutOff { get; }

    public bool HasSweep { get; }

    public IReadOnlyCollection<FieldUnit> Units => _units.Values;

    /// <summary>Every village that can be reached is, and the ground has stopped shaking.</summary>
    public bool IsReconnected => Agenda.Now >= _lastTurnAt && CutOff.Sites.Count == 0;

    public bool IsRelieved => IsReconnected && Goods.OwesNothingTo(_reachable);

    public double LateBy(int end) => Goods.Late(_reachable, end);

    /// <summary>Lets time pass, has the units say where they are, and returns the reports that have got through.</summary>
    public List<Message> Advance(int seconds)
    {
        var checkIn = (Agenda.Now + seconds) / _checkInSeconds != Agenda.Now / _checkInSeconds;
        Agenda.RunUntil(Agenda.Now + seconds);
        foreach (var unit in Units)
        {
            unit.Voice.Position(unit.Node, checkIn);
        }

        Agenda.RunUntil(Agenda.Now);
        return Radio.TakeArrived();
    }

    /// <summary>An order for a unit that is not simulated is left to whoever drives it.</summary>
    public void Deliver(OrderReleased order) => _units.GetValueOrDefault(order.Unit)?.Receive(order);

    public void WakeUnits()
    {
        foreach (var unit in Units)
        {
            unit.Wake();
        }
    }

    private void Brief(Disaster disaster)
    {
        foreach (var site in disaster.Sites)
        {
            Radio.Send(
                "SiteReported",
                new
                {
                    site = site.Id,
                    site.Kind,
                    site.Name,
                    site.Node,
                    site.People,
                }
            );
        }

        foreach (var demands in disaster.Demands.GroupBy(demand => demand.Commodity))
        {
            Goods.Stock(disaster.Depot.Id, demands.Key, Math.Ceiling(StockOverNeeds * demands.Sum(demand => demand.Quantity) / 100) * 100);
        }

        foreach (var unit in Units)
        {
            unit.Voice.Introduce();
        }

        if (HasSweep)
        {
            Radio.Send("SweepRequested", new { roads = disaster.Sweep, name = "Main roads" });
        }
    }

    private void Schedule(Disaster disaster)
    {
        foreach (var damage in disaster.Damage)
        {
            Agenda.At(damage.StrikesAt, () =>
            {
                var obstacle = Roads.Shut(damage);
                Agenda.At(damage.PhonedInAt, () => Roads.Discover(obstacle, unit: null));
            });
        }

        foreach (var demand in disaster.Demands)
        {
            Agenda.At(demand.At, () => Goods.Arise(demand));
        }

        foreach (var (unit, at, seconds) in disaster.Breakdowns)
        {
            Agenda.At(at, () => _units[unit].BreakDown(seconds));
        }
    }
}
