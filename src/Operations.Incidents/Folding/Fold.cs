using Operations.Incidents.Events;
using Operations.Incidents.Ledger;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;

namespace Operations.Incidents.Folding;

/// <summary>Takes events in the order in which they happened, and says what follows from them.</summary>
internal sealed class Fold
{
    private readonly RoadNetwork _network;
    private readonly RoadBook _roads;
    private readonly ReliefBook _relief;
    private readonly CoverageBook _coverage;
    private readonly VisitBook _visits;
    private readonly OverrideBook _overrides;
    private readonly Dictionary<string, UnitState> _units;
    private readonly Outstanding _outstanding;
    private readonly UnitRules _rules;

    public Fold(RoadNetwork network, Fold? from = null)
    {
        _network = network;
        _roads = new RoadBook(network, from?._roads);
        _relief = new ReliefBook(from?._relief);
        _coverage = new CoverageBook(network, from?._coverage);
        _visits = new VisitBook(from?._visits);
        _overrides = new OverrideBook(from?._overrides);
        _units = from?._units.ToDictionary(unit => unit.Key, unit => unit.Value.Copy()) ?? [];
        _outstanding = new Outstanding(_roads, _relief, _coverage, _visits);
        _rules = new UnitRules(network, _roads, _outstanding, _overrides, _visits);
    }

    public Fold Copy() => new(_network, this);

    public void Apply(IncidentEvent entry, DateTimeOffset at)
    {
        _relief.Apply(entry, at);
        switch (entry)
        {
            case UnitReported report:
                _rules.Report(HeardFrom(report.Unit, at), report, at);
                break;
            case RoadEvent report:
                ApplyToRoads(report, at);
                break;
            case SiteReported { Node: { } node } site:
                _visits.Place(site.Site, node);
                break;
            case DuplicateJudged verdict:
                _roads.Judge(verdict);
                break;
            case SweepRequested sweep:
                _coverage.Ask(sweep.Roads);
                break;
            case DebrisReported debris:
                _roads.SetDebris(debris.Road, debris.CubicMetres);
                break;
            case DebrisHauled haul:
                Haul(HeardFrom(haul.Unit, at), haul, at);
                break;
            case ReliefLoaded load:
                _rules.Finish(
                    HeardFrom(load.Unit, at),
                    step => step.Kind == StepKind.Load && (step.Site, step.Commodity) == (load.Site, load.Commodity),
                    null,
                    at
                );
                break;
            case ReliefDelivered delivery:
                _rules.Finish(
                    HeardFrom(delivery.Unit, at),
                    step => step.Kind == StepKind.Deliver && step.Need == delivery.Need,
                    Job.Deliver(delivery.Need),
                    at
                );
                break;
            case OrderReleased order:
                _rules.Release(UnitNamed(order.Unit), order, at);
                break;
            case OrderAnswered answer:
                _rules.Answer(HeardFrom(answer.Unit, at), answer, at);
                break;
            case OverrideSet set:
                _overrides.Add(new Override(set.Id, set.Kind, set.Sender, set.Job, set.Unit, set.Site, set.Priority));
                break;
        }
    }

    public Situation SituationAt(long sequence, DateTimeOffset now, IncidentSettings settings)
    {
        var units = _units.Values.OrderBy(unit => unit.Id, StringComparer.Ordinal).ToList();
        var situation = new Situation
        {
            Sequence = sequence,
            AsOf = now.ToUniversalTime(),
            Goal = settings.Goal,
            TimeZone = settings.TimeZone,
            Roads = _roads.Conditions(units.Select(unit => unit.Spell).OfType<Spell>(), now),
            Units = [.. units.Select(unit => UnitOf(unit, now)).OfType<Unit>()],
            Debris = _roads.Piles(),
            Overrides = [.. _overrides.All.Where(decision => decision.Job is null || _outstanding.Has(decision.Job, now))],
            Missing = [.. units.Select(unit => unit.Missing).OfType<MissingFact>()],
            Orders = new OrderStatus(_roads, _outstanding, now).Of(units),
            Coverage = _coverage.Coverage,
        };
        situation = _relief.Fill(situation, _roads);
        return settings.Checks ? situation with { Unconfirmed = _visits.Among(situation.Sites) } : situation;
    }

    private Unit? UnitOf(UnitState unit, DateTimeOffset now)
    {
        var job =
            unit.Job is { } reported && _outstanding.Has(reported, now) ? reported
            : unit.Order is { State: OrderState.Accepted } order ? _outstanding.FirstJobOf(order, now)
            : null;
        var mayKeepIt = job is not null && unit.InService && !_overrides.Frees(unit.Id, job);
        return unit.ToUnit(now) is { } known ? known with { Cargo = _relief.CargoOf(unit.Id), Job = mayKeepIt ? job : null } : null;
    }

    private UnitState UnitNamed(string id) => _units.TryGetValue(id, out var unit) ? unit : _units[id] = new UnitState(id);

    private UnitState HeardFrom(string id, DateTimeOffset at)
    {
        var unit = UnitNamed(id);
        unit.HeardAt = at;
        return unit;
    }

    private void ApplyToRoads(RoadEvent report, DateTimeOffset at)
    {
        var reporter = report.Unit is { } id ? HeardFrom(id, at) : null;
        _coverage.See(report.Roads);
        if (report is RoadsSeen)
        {
            return;
        }

        var newlyShut = report is RoadCleared ? [] : report.Roads.Where(_roads.IsOpen).ToList();
        _roads.Apply(report, at);
        if (newlyShut.Count > 0)
        {
            _visits.CountBlockage();
        }

        if (report is RoadCleared)
        {
            _overrides.DropClearings(job => _outstanding.Has(job, at));
        }

        foreach (var unit in _units.Values)
        {
            unit.Place = newlyShut.Count > 0 ? unit.Place?.AfterShutting(newlyShut, _network, _roads) : unit.Place;
            if (report is RoadCleared && (unit == reporter || (unit.Spell is { } spell && report.Roads.Contains(spell.Road))))
            {
                _rules.Finish(unit, step => step is { Kind: StepKind.Clear, Road: { } road } && report.Roads.Contains(road), null, at);
            }

            if (report is not RoadBlocked && unit.Job is { Kind: JobKind.Clear } job && !_outstanding.Has(job, at))
            {
                _rules.EndJob(unit, at);
            }
        }
    }

    private void Haul(UnitState unit, DebrisHauled haul, DateTimeOffset at)
    {
        if (haul.Road is { } road)
        {
            _roads.TakeDebris(road, haul.CubicMetres);
            unit.DebrisCubicMetres += haul.CubicMetres;
            _rules.Finish(unit, step => step.Kind == StepKind.Collect && step.Road == road, Job.Haul(road), at);
        }
        else
        {
            unit.DebrisCubicMetres = Math.Max(0, unit.DebrisCubicMetres - haul.CubicMetres);
            _rules.Finish(unit, step => step.Kind == StepKind.Tip, null, at);
        }
    }
}
