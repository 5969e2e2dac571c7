using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Crews;
using Operations.Planning.Plans;
using Operations.Planning.Scenes;
using static Operations.Roads.Graphs.TravelTimes;

namespace Operations.Planning.Publishing;

/// <summary>Says what a plan leaves undone, why, and what would help.</summary>
internal sealed class Shortfalls(Scene scene, Openings openings, Bounds bounds, Wording wording)
{
    private readonly Obstacles _obstacles = new(scene, openings, wording);
    private readonly Dictionary<string, Func<int, List<RoadCondition>?>> _waysFromStock = [];

    public IEnumerable<Problem> OfSites()
    {
        var wayTo = _obstacles.From(Enumerable.Range(0, scene.HasDepot.Length).Where(area => scene.HasDepot[area]));
        var noDepot = !scene.HasDepot.Contains(true);
        return scene
            .Situation.Sites.Where(site => openings.LinkedAt(scene.Areas.AreaOf(site.Node)) == Never)
            .Select(site =>
                noDepot
                    ? new Problem(
                        site.Id,
                        SubjectKind.Site,
                        ProblemKind.NoDepot,
                        $"{wording.Site(site.Id)} has no depot to be linked to",
                        "Place a depot"
                    )
                    : _obstacles.Explain(site.Id, SubjectKind.Site, wording.Site(site.Id), wayTo(scene.Areas.AreaOf(site.Node)))
            );
    }

    /// <param name="conflicting">Needs that are proved not to be all met in time, whatever the plan.</param>
    public IEnumerable<Problem> OfNeeds(IEnumerable<NeedOutlook> outlooks, IReadOnlySet<string> conflicting)
    {
        foreach (var (need, outlook) in scene.Situation.Needs.Zip(outlooks))
        {
            if (!scene.DemandOf.TryGetValue(need.Id, out var index))
            {
                yield return new Problem(
                    need.Id,
                    SubjectKind.Need,
                    ProblemKind.UnknownSite,
                    $"Nobody has reported where {need.Site} is",
                    "Report the site"
                );
            }
            else if (need.Quantity - outlook.Planned > Demand.Crumb)
            {
                var problem = WhyShort(scene.Demands[index], outlook.Planned);
                yield return problem with
                {
                    Commodity = need.Commodity,
                    Quantity = problem.Quantity ?? need.Quantity - outlook.Planned,
                };
            }
            else if (outlook.LateSeconds > 0)
            {
                yield return WhyLate(scene.Demands[index], outlook.LateSeconds, conflicting.Contains(need.Id));
            }
        }
    }

    /// <summary>Accepted jobs and overrides on work that is still to do, which the plan does not follow.</summary>
    public IEnumerable<Problem> OfCommitments(IReadOnlyList<UnitPlan> plans)
    {
        var jobs = plans.SelectMany(plan => plan.Steps.Select(Job.Of).OfType<Job>(), (plan, job) => (plan.Unit, job)).ToHashSet();
        bool IsViolated(Job? job, string? unit) =>
            (scene.BlockageOf(job) >= 0 || scene.DemandFor(job) >= 0) && !jobs.Contains((unit ?? "", job!));
        Problem Violation(string subject, SubjectKind kind, Job job, string unitId) =>
            new(subject, kind, ProblemKind.OverrideViolated, WhyNot(job, unitId))
            {
                Roads = scene.BlockageOf(job) is >= 0 and var at ? [scene.Blockages[at].Condition.Road] : null,
            };

        return scene
            .Situation.Overrides.Where(given => given.Kind is OverrideKind.Assign or OverrideKind.Pin && IsViolated(given.Job, given.Unit))
            .Select(given => Violation(given.Id, SubjectKind.Override, given.Job!, given.Unit ?? ""))
            .Concat(
                scene
                    .Situation.Units.Where(unit => unit.InService && IsViolated(unit.Job, unit.Id))
                    .Select(unit => Violation(unit.Id, SubjectKind.Unit, unit.Job!, unit.Id))
            );
    }

    private string WhyNot(Job job, string unitId)
    {
        var unit = scene.Situation.Units.FirstOrDefault(candidate => candidate.Id == unitId);
        var blockage = scene.BlockageOf(job) is >= 0 and var at ? scene.Blockages[at] : null;
        var what = blockage is null
            ? $"deliver to {wording.Site(scene.Demands[scene.DemandFor(job)].Need.Site)}"
            : $"clear {wording.Roads([blockage.Condition.Road])}";
        var why = unit switch
        {
            null or { InService: false } => "it is not in service",
            _ when unit.Role != (blockage is null ? UnitRole.Truck : UnitRole.Crew) => "that is not its kind of work",
            _ when blockage?.Condition.Equipment is { } tool && !unit.Equipment.Contains(tool) => $"it has no {tool}",
            _ when blockage is { Owner: >= 0 } && scene.Crews[blockage.Owner].Unit != unit => "another crew has that job",
            _ when scene.Situation.Overrides.Any(other => other.Forbids(unitId, job)) => "that is forbidden",
            _ => blockage is null ? "it has no way, goods or time to do so" : "it has no way there, or no time in its shift",
        };
        return $"{unit?.Name ?? unitId} cannot {what}: {why}";
    }

    private Problem WhyShort(Demand demand, double planned)
    {
        var (need, place) = (demand.Need, wording.Site(demand.Need.Site));
        Problem Because(ProblemKind kind, string reason, string remedy) => new(need.Id, SubjectKind.Need, kind, reason, remedy);
        if (!scene.Supplies.Any(supply => supply.Commodity == need.Commodity))
        {
            return NoStock(demand);
        }

        if (WayFromStock(need.Commodity)(demand.Spot.Area) is not { Count: 0 } and var way)
        {
            return _obstacles.Explain(need.Id, SubjectKind.Need, place, way);
        }

        if (demand.Supplies.Length == 0)
        {
            return Because(ProblemKind.NoRoad, $"One-way roads leave no way from the stock to {place}", "Check the map's one-way roads");
        }

        var (hasTruck, noFleet) = (Rationing.HasTruck(scene, demand), scene.Trucks.Length == 0);
        if (hasTruck && need.Quantity - demand.Ration > Demand.Crumb && (noFleet || demand.Ration - planned <= Demand.Crumb))
        {
            return NoStock(demand);
        }

        if (!hasTruck || noFleet)
        {
            return Because(ProblemKind.NoTruck, $"No truck can take {need.Commodity} to {place}", "One truck that can get there");
        }

        var goods = $"all the {need.Commodity} for {place}";
        return scene.Trucks.Concat<Vehicle>(scene.Crews).Any(vehicle => vehicle.ShiftEnd < Seconds.Horizon)
            ? Because(ProblemKind.NoTime, $"The shifts end before {goods} can be brought", "One more truck, or longer shifts")
            : Because(ProblemKind.NoTruck, $"The trucks have no room in this plan for {goods}", "One more truck");
    }

    private Problem NoStock(Demand demand)
    {
        var (need, missing) = (demand.Need, demand.Need.Quantity - demand.Ration);
        var amount = wording.Amount(missing, need.Commodity);
        var reason = $"Stock that can reach {wording.Site(need.Site)} falls short by {amount}";
        return new Problem(need.Id, SubjectKind.Need, ProblemKind.NoStock, reason, $"Find another {amount}") { Quantity = missing };
    }

    private Problem WhyLate(Demand demand, int lateSeconds, bool conflicts)
    {
        var (need, earliest) = (demand.Need, bounds.EarliestDelivery(demand));
        var reason = $"The {need.Commodity} for {wording.Site(need.Site)} is {Wording.Duration(lateSeconds)} late";
        var waitsForRoad = openings.LinkedAt(demand.Spot.Area) is < Never and var linked && linked + 1800 > demand.Deadline && linked > 0;
        var (why, remedy) =
            earliest > demand.Deadline
                ? ($", and no plan could bring any before {wording.Time(earliest)}", "A later deadline, or another means of transport")
            : conflicts ? (", and no plan could meet this deadline together with the others", "One more crew, or more stock nearby")
            : waitsForRoad ? ($", as the road opens at {wording.Time(openings.LinkedAt(demand.Spot.Area))}", "One more crew")
            : ("", "One more truck");
        return new Problem(need.Id, SubjectKind.Need, ProblemKind.Late, reason + why, remedy)
        {
            Commodity = need.Commodity,
            LateSeconds = lateSeconds,
            Proved = earliest > demand.Deadline || conflicts,
        };
    }

    private Func<int, List<RoadCondition>?> WayFromStock(string commodity) =>
        _waysFromStock.TryGetValue(commodity, out var known)
            ? known
            : _waysFromStock[commodity] = _obstacles.From(
                scene.Supplies.Where(supply => supply.Commodity == commodity).Select(supply => supply.Spot.Area)
            );
}
