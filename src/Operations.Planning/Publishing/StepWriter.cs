using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Planning.Checks;
using Operations.Planning.Crews;
using Operations.Planning.Scenes;
using Operations.Planning.Searching;
using Operations.Planning.Trucks;
using Operations.Roads;

namespace Operations.Planning.Publishing;

/// <summary>Turns timed routes into steps, road by road, and notes which drives use which openings.</summary>
internal sealed class StepWriter(Scene scene, WayFinder ways, Wording wording)
{
    private readonly List<(int Blockage, Leg Leg)> _uses = [];
    private readonly HashSet<RoadId>? _seen = scene.Situation.Coverage.SweepRequested ? [.. scene.Situation.Coverage.Seen] : null;

    public ILookup<int, Leg> Uses => _uses.ToLookup(use => use.Blockage, use => use.Leg);

    /// <summary>The steps for the crew's jobs from <paramref name="firstJob"/> on, still without their purposes.</summary>
    public IEnumerable<PlanStep> Of(Crew crew, CrewRoutes routes, int firstJob = 0)
    {
        foreach (var (job, leg) in routes[crew].Zip(Draft.LegsOf(scene, routes, crew)).Skip(firstJob))
        {
            if (Drive(leg, routes.Openings) is { } drive)
            {
                yield return drive;
            }

            var (crossing, blockage, end) = (scene.Crossings[job], scene.Blockages[job >> 1], routes.Openings[job >> 1]);
            yield return new PlanStep(StepKind.Clear, end - crew.SecondsOn(crossing, blockage), end)
            {
                Road = blockage.Condition.Road,
                From = scene.Distances.NodeOf(crossing.Entry),
                To = scene.Distances.NodeOf(crossing.Exit),
                Pinned = blockage.Owner >= 0 ? true : null,
            };
        }
    }

    public List<PlanStep> Of(CheckRound round, Openings openings)
    {
        var checks = round.Checks.Select(check => Check(scene.Sites[check.Site], check.Leg, openings));
        if (round.Route is not { } route)
        {
            return [.. checks];
        }

        var legs = Draft.LegsOf(scene, route).ToList();
        return
        [
            .. Deliveries(route, legs, 0, round.BeforeDrop, openings),
            .. checks,
            .. Deliveries(route, legs, round.BeforeDrop, route.Drops.Length, openings),
        ];
    }

    private PlanStep Check(Site site, Leg leg, Openings openings)
    {
        var text = $"checks the way to {wording.Site(site.Id)}, {Wording.Number(site.People)} people";
        return Drive(leg, openings)! with { Site = site.Id, Why = new Purpose(PurposeKind.ChecksWay, text, [site.Id], site.People) };
    }

    private List<PlanStep> Deliveries(TruckRoute route, List<Leg> legs, int firstDrop, int endDrop, Openings openings)
    {
        var steps = new List<PlanStep>();
        for (var index = firstDrop; index < endDrop; index++)
        {
            foreach (var (stop, leg) in route.Loadings.Zip(legs).Where(loading => loading.First.BeforeDrop == index))
            {
                steps.AddRange(Drive(leg, openings) is { } toDepot ? [toDepot] : []);
                steps.AddRange(Loads(route, stop));
            }

            steps.AddRange(Drive(legs[route.Loadings.Length + index], openings) is { } toSite ? [toSite] : []);
            var delivery = Delivery(route, index);
            if (steps is [.., { Kind: StepKind.Deliver } last] && last.Need == delivery.Need)
            {
                steps[^1] = last with { Quantity = last.Quantity + delivery.Quantity };
            }
            else
            {
                steps.Add(delivery);
            }
        }

        return steps;
    }

    private IEnumerable<PlanStep> Loads(TruckRoute route, LoadingStop stop)
    {
        var (trip, seconds) = (Array.Find(route.Trips, candidate => candidate.First == stop.BeforeDrop), route.Truck.Unit.LoadingSeconds);
        var loads = route
            .Drops[trip.First..trip.End]
            .Where(drop => !scene.Supplies[drop.Supply].IsCargo && scene.Supplies[drop.Supply].Spot == scene.Supplies[stop.Supply].Spot)
            .GroupBy(drop => drop.Supply)
            .ToList();
        return loads.Select(
            (load, index) =>
                new PlanStep(
                    StepKind.Load,
                    stop.Arrival + (seconds * index / loads.Count),
                    stop.Arrival + (seconds * (index + 1) / loads.Count)
                )
                {
                    Site = scene.Supplies[load.Key].Site,
                    Commodity = scene.Supplies[load.Key].Commodity,
                    Quantity = load.Sum(drop => drop.Quantity),
                }
        );
    }

    private PlanStep Delivery(TruckRoute route, int index)
    {
        var (need, time) = (scene.Demands[route.Drops[index].Demand].Need, route.Times[index]);
        var text = $"brings {need.Commodity} to {wording.Site(need.Site)} at {wording.Time(time.End)}";
        return new PlanStep(StepKind.Deliver, time.Arrival, time.End)
        {
            Need = need.Id,
            Site = need.Site,
            Commodity = need.Commodity,
            Quantity = route.Drops[index].Quantity,
            Pinned = index == 0 && route.StartsWithPin ? true : null,
            Why = new Purpose(PurposeKind.Supplies, text, [need.Site], AtSeconds: time.End),
        };
    }

    /// <summary>The unit leaves as late as it can for its earliest arrival, so that it waits where it is and not at a blockage.</summary>
    private PlanStep? Drive(Leg leg, Openings openings)
    {
        if (leg.From == leg.To)
        {
            return null;
        }

        var (distances, pace) = (scene.Distances, leg.Vehicle.Pace);
        var arrival = ways.Arrival(openings, leg.From, leg.To, leg.Departure, pace);
        var (roads, seconds, spot) = (new List<RoadId>(), 0, leg.From);
        void DriveTo(Spot next)
        {
            distances.OpenRoads.AppendPath(distances.NodeOf(spot), distances.NodeOf(next), roads);
            seconds += Seconds.At(pace, distances.Open(spot, next));
        }

        foreach (var crossing in ways.LastWay())
        {
            DriveTo(scene.Crossings[crossing].Entry);
            roads.Add(scene.Blockages[crossing >> 1].Condition.Road);
            (seconds, spot) = (seconds + Seconds.At(pace, scene.Crossings[crossing].Seconds), scene.Crossings[crossing].Exit);
            _uses.Add((crossing >> 1, leg));
        }

        DriveTo(leg.To);
        return new PlanStep(StepKind.Drive, arrival - seconds, arrival)
        {
            From = distances.NodeOf(leg.From),
            To = distances.NodeOf(leg.To),
            Roads = roads,
            Unseen = leg.Vehicle is Truck && _seen is not null ? roads.FindAll(road => !_seen.Contains(road)) : null,
        };
    }
}
