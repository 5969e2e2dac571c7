using System.Text.Json;
using Operations.Benchmarks.Scale;
using Operations.Incidents;
using Operations.Incidents.Events;
using Operations.Incidents.Intake;
using Operations.Incidents.Ledger;
using Operations.Incidents.Orders;
using Operations.Planning;
using Operations.Planning.Plans;
using Operations.Roads;
using Operations.Roads.Snapping;
using Operations.Server.Plans;
using Operations.Simulation.Disasters;
using Operations.Simulation.Runs;
using Operations.Solvers.Search;

namespace Operations.Benchmarks.Replay;

/// <summary>
/// A disaster and its first plan, then as many events as are asked for: mostly GPS fixes along that plan, a tenth of them late.
/// </summary>
internal sealed class LongIncident
{
    private const int EventsPerPlan = 50;

    private readonly Rng _rng = new(1);
    private readonly Disaster _disaster;
    private readonly ReportIntake _intake;
    private readonly Plan _plan;
    private readonly (UnitPlan Unit, RoadId[] Way)[] _units;

    public LongIncident(Workload workload, RoadNetwork network, string networkId)
    {
        var opened = new IncidentOpened("Replay", networkId, Clock: IncidentClock.Reports) { Id = "opened", ObservedAt = ClosedLoop.Onset };
        (_disaster, _intake, Ledger) = (
            DisasterGenerator.Generate(network, workload.Options),
            new ReportIntake(network, opened),
            new IncidentLedger(network)
        );
        Ledger.Append([opened, .. Workload.Briefing(_disaster).Select(report => _intake.Read(report, "desk", ClosedLoop.Onset).Event!)]);
        _plan = new Planner(network).Replan(Ledger.Current(ClosedLoop.Onset));
        _units =
        [
            .. _plan
                .Units.Select(unit => (unit, Way: unit.Steps.SelectMany(step => step.Roads ?? []).ToArray()))
                .Where(unit => unit.Way.Length > 0),
        ];
    }

    public IncidentLedger Ledger { get; }

    private DateTimeOffset Now => ClosedLoop.Onset.AddSeconds(5 * Ledger.Sequence);

    /// <summary>The first plan again and again.</summary>
    public IEnumerable<PublishedPlan> Plans() =>
        Enumerable
            .Range(1, (int)(Ledger.Sequence - _plan.BasedOnSequence) / EventsPerPlan + 1)
            .Select(version => new PublishedPlan(
                _plan with
                {
                    Version = version,
                    BasedOnSequence = _plan.BasedOnSequence + ((version - 1) * EventsPerPlan),
                    Settled = true,
                },
                Now
            ));

    public void Grow()
    {
        var ((unit, _), road) = (_rng.Pick(_units), _rng.Pick(_disaster.Damage).Road);
        var secondsLate = _rng.Between(0, 9) == 0 ? _rng.Between(1, 3600) : 0;
        Ledger.Append(
            _rng.Between(0, 99) switch
            {
                < 70 => Fix(secondsLate),
                < 78 => Read(
                    new
                    {
                        type = "UnitReported",
                        unit = unit.Unit,
                        activity = _rng.Pick(["underWay", "arrived", "working"]),
                        job = Job.Clear(road),
                    },
                    secondsLate
                ),
                < 85 => Read(
                    new
                    {
                        type = "RoadBlocked",
                        road,
                        clearingMinutes = _rng.Between(20, 180),
                    },
                    secondsLate
                ),
                < 90 => Read(
                    new
                    {
                        type = "RoadCleared",
                        road,
                        unit = unit.Unit,
                    },
                    secondsLate
                ),
                < 95 => Read(
                    new
                    {
                        type = "ReliefDelivered",
                        unit = unit.Unit,
                        need = _rng.Pick(_disaster.Demands).Need,
                        quantity = 5,
                    },
                    secondsLate
                ),
                < 99 => new OrderReleased(unit.Unit, 1, Now, unit.Steps)
                {
                    Id = $"e{Ledger.Sequence}",
                    ObservedAt = Now,
                    Undated = true,
                },
                _ => Retraction(),
            }
        );
    }

    public IncidentEvent Fix(int secondsLate)
    {
        var (unit, way) = _rng.Pick(_units);
        var at = Ledger.Network.MiddleOf(way[Ledger.Sequence / _units.Length % way.Length]);
        return Read(
            new
            {
                type = "UnitReported",
                unit = unit.Unit,
                at,
            },
            secondsLate
        );
    }

    /// <summary>Of one of the last hundred events.</summary>
    public IncidentEvent Retraction() =>
        Read(new { type = "ReportRetracted", report = $"e{Ledger.Sequence - _rng.Between(1, 100)}" }, secondsLate: 0);

    private IncidentEvent Read(object fields, int secondsLate)
    {
        var report = JsonSerializer.SerializeToNode(fields, OpsJson.Options)!;
        (report["id"], report["observedAt"]) = ($"e{Ledger.Sequence}", Now.AddSeconds(-secondsLate));
        return _intake.Read(JsonSerializer.SerializeToElement(report), "phone", Now).Event!;
    }
}
