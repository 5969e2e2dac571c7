using Operations.Incidents.Events;
using Operations.Incidents.Orders;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Roads.Graphs;

namespace Operations.Planning.Scenes;

/// <summary>A situation in the terms that the search for crews and trucks works in: indexes and flat arrays.</summary>
internal sealed class Scene
{
    // A site with no people is still to be reconnected, after all others.
    private const double EmptySiteWeight = 1e-3;

    public Scene(RoadNetwork network, Situation situation, TravelTimes openRoads, TravelTimes clearedRoads)
    {
        (Network, Situation) = (network, situation);
        Areas = new Areas(network, situation.Roads);
        Sites = situation.Sites.ToDictionary(site => site.Id);
        Blockages =
        [
            .. situation
                .Roads.Where(road => road.State == RoadState.Blocked)
                .Select(road => new Blockage(road, Areas.SpotOf(network[road.Road].From), Areas.SpotOf(network[road.Road].To))),
        ];
        BlockageOn = Blockages.Index().ToDictionary(entry => entry.Item.Condition.Road, entry => entry.Index);
        Crossings = [.. Blockages.SelectMany(CrossingsOf)];
        Crews = [.. InService(UnitRole.Crew).Select((unit, index) => new Crew(index, unit, Areas.SpotOf(unit.Node)))];
        Trucks =
        [
            .. InService(UnitRole.Truck)
                .Where(unit => unit.CapacityKg > 0 || unit.Cargo.Values.Any(quantity => quantity > 0))
                .Select((unit, index) => new Truck(index, unit, Areas.SpotOf(unit.Node))),
        ];
        Scouts = [.. InService(UnitRole.Scout).Select((unit, index) => new Scout(index, unit, Areas.SpotOf(unit.Node)))];
        Demands =
        [
            .. situation
                .Needs.Where(need => Sites.ContainsKey(need.Site))
                .Select(need => new Demand(
                    need,
                    SpotOf(need.Site),
                    KgPerUnit(need.Commodity),
                    Math.Max(need.Priority, PriorityOf(need.Site))
                )),
        ];
        DemandOf = Demands.Index().ToDictionary(entry => entry.Item.Need.Id, entry => entry.Index);
        Supplies = [.. Stocks(), .. Trucks.SelectMany(CargoOf)];
        var siteAreas = situation.Sites.Select(site => Areas.AreaOf(site.Node)).ToArray();

        // Every point must have its number before the distances are laid out.
        foreach (var doubt in situation.Unconfirmed)
        {
            SpotOf(doubt.Site);
        }

        HasDepot = new bool[Areas.Count];
        People = new double[Areas.Count];
        foreach (var (site, area) in situation.Sites.Zip(siteAreas))
        {
            HasDepot[area] |= site.Kind == SiteKind.Depot;
            People[area] += PeopleOf(site);
        }

        Commitments.Apply(this);
        Reach = new CrewReach(this);
        openRoads.Shut(situation.Roads.Select(road => road.Road));
        clearedRoads.Shut(
            situation.Roads.Select(road => road.Road).Where(road => !BlockageOn.TryGetValue(road, out var at) || !Blockages[at].CanBeOpened)
        );
        Distances = new Distances(openRoads, clearedRoads, Areas.Points);
        Rationing.Apply(this);
        DemandWeight = Demands.Sum(demand => demand.Weight * demand.Ration);
    }

    public RoadNetwork Network { get; }

    public Situation Situation { get; }

    public bool JoinsEverything => Situation.Goal == Goal.Reconnect;

    public Areas Areas { get; }

    public Distances Distances { get; }

    public CrewReach Reach { get; }

    public Dictionary<string, Site> Sites { get; }

    public Blockage[] Blockages { get; }

    public Dictionary<RoadId, int> BlockageOn { get; }

    public Crossing[] Crossings { get; }

    public Crew[] Crews { get; }

    /// <summary>Those that can carry something.</summary>
    public Truck[] Trucks { get; }

    /// <summary>Only their checks are planned in a scene.</summary>
    public Scout[] Scouts { get; }

    public Demand[] Demands { get; }

    public Dictionary<string, int> DemandOf { get; }

    /// <summary>Priority × kg of all rations.</summary>
    public double DemandWeight { get; }

    public Supply[] Supplies { get; }

    /// <summary>By area.</summary>
    public bool[] HasDepot { get; }

    /// <summary>By area, with a dispatcher's priorities applied; above 0 wherever there is a site.</summary>
    public double[] People { get; }

    public double KgPerUnit(string commodity) => Situation.Commodities.FirstOrDefault(known => known.Id == commodity)?.KgPerUnit ?? 1;

    /// <summary>With a dispatcher's priority applied.</summary>
    public double PeopleOf(Site site) => Math.Max(site.People, EmptySiteWeight) * PriorityOf(site.Id);

    public Spot SpotOf(string site) => Areas.SpotOf(Sites[site].Node);

    private IEnumerable<Unit> InService(UnitRole role) => Situation.Units.Where(unit => unit.Role == role && unit.InService);

    private int PriorityOf(string site) =>
        Situation.Overrides.LastOrDefault(decision => decision.Kind == OverrideKind.Priority && decision.Site == site)?.Priority ?? 1;

    private Crossing[] CrossingsOf(Blockage blockage)
    {
        var road = Network[blockage.Condition.Road];
        return
        [
            new(blockage.From, blockage.To, road.ForwardSeconds ?? TravelTimes.Never),
            new(blockage.To, blockage.From, road.BackwardSeconds ?? TravelTimes.Never),
        ];
    }

    private IEnumerable<Supply> Stocks() =>
        Situation
            .Stocks.Where(stock => stock.Quantity > Demand.Crumb && Sites.ContainsKey(stock.Site))
            .Select(stock => new Supply(stock.Commodity, stock.Quantity, SpotOf(stock.Site), stock.Site));

    private List<Supply> CargoOf(Truck truck)
    {
        truck.CargoKg = truck.Unit.Cargo.Sum(cargo => Math.Max(0, cargo.Value) * KgPerUnit(cargo.Key));
        return
        [
            .. truck
                .Unit.Cargo.Where(cargo => cargo.Value > Demand.Crumb)
                .OrderBy(cargo => cargo.Key, StringComparer.Ordinal)
                .Select(cargo => new Supply(cargo.Key, cargo.Value, truck.Start, null, truck.Index)),
        ];
    }
}
