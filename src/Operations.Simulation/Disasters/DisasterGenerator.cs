using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Solvers.Search;
using static Operations.Simulation.Durations;

namespace Operations.Simulation.Disasters;

internal static class DisasterGenerator
{
    public const string Excavator = "excavator";

    private const int MostSweptRoads = 1500;

    private static readonly Commodity Water = new("water", 1, "litre", 3);
    private static readonly Commodity Food = new("food", 1, "kg", 0.6);
    private static readonly Commodity Medicine = new("medicine", 5, "kit");

    /// <summary>Sites, damage and needs do not depend on the number of units, so that fleets can be compared on one disaster.</summary>
    public static Disaster Generate(RoadNetwork network, DisasterOptions options)
    {
        var rng = new Rng(options.Seed);
        var sites = SiteChooser.Choose(network, options, rng);
        var fromDepot = new PathTree(network, sites[0].Node);
        Site[] villages = [.. sites.Where(site => site.People > 0 && fromDepot.Reaches(site.Node))];
        var damage = new DamageGenerator(network, options, fromDepot, villages, rng).Generate();
        Demand[] demands = [.. villages.SelectMany(village => DemandsOf(village, rng))];
        var units = Fleet(options, sites[0].Node);
        var mainRoads = fromDepot
            .Reached.SelectMany(node => network.LinksOf(node.Index).ToArray(), (_, link) => new RoadId(link.Road))
            .Where(road => options.Scouts > 0 && network[road].Class <= RoadClass.Tertiary);
        return new Disaster(
            network,
            options,
            sites,
            units,
            damage,
            demands,
            Breakdowns(units, options, rng),
            [.. mainRoads.Distinct().Take(MostSweptRoads)]
        );
    }

    private static IEnumerable<Demand> DemandsOf(Site village, Rng rng)
    {
        // Towns have stores of their own, so only the worst hit of their people need supplies.
        var people = Math.Clamp(village.People, 50, 1200);
        (Commodity Commodity, double Chance, double Quantity, int FirstHour, int Priority)[] kinds =
        [
            (Water, 0.6, people * 3, 18, rng.Between(2, 3)),
            (Food, 0.3, people * 0.6, 30, 1),
            (Medicine, 0.1, people / 20.0, 12, 5),
        ];
        foreach (var (commodity, chance, quantity, firstHour, priority) in kinds)
        {
            if (rng.Chance(chance))
            {
                var at = rng.Chance(0.7) ? 0 : rng.Between(Hour, 6 * Hour);
                var deadline = at + (rng.Between(firstHour, 2 * firstHour) * Hour);
                var demand = new Demand(
                    at,
                    $"{commodity.Id}-{village.Id}",
                    village.Id,
                    commodity,
                    Math.Ceiling(quantity),
                    deadline,
                    priority
                );
                yield return demand;
                if (rng.Chance(0.3))
                {
                    yield return demand with
                    {
                        At = at + rng.Between(2 * Hour, 8 * Hour),
                        Quantity = Math.Ceiling(quantity * rng.Between(30, 80) / 100),
                    };
                }
            }
        }
    }

    private static Unit[] Fleet(DisasterOptions options, NodeId depot)
    {
        return
        [
            .. Of(UnitRole.Crew, options.Crews).Select((crew, index) => crew with { Equipment = index % 2 == 0 ? [Excavator] : [] }),
            .. Of(UnitRole.Truck, options.Trucks).Select((truck, index) => truck with { CapacityKg = index % 2 == 0 ? 8000 : 5000 }),
            .. Of(UnitRole.Scout, options.Scouts),
            .. Of(UnitRole.Hauler, options.Haulers).Select(hauler => hauler with { CapacityCubicMetres = 14 }),
        ];

        IEnumerable<Unit> Of(UnitRole role, int count) =>
            Enumerable
                .Range(1, count)
                .Select(number => new Unit($"{role}-{number}".ToLowerInvariant(), role, depot) { Name = $"{role} {number}" });
    }

    private static Breakdown[] Breakdowns(Unit[] units, DisasterOptions options, Rng rng)
    {
        var salt = (long)rng.NextBits();
        return
        [
            .. from sameRole in units.GroupBy(unit => unit.Role)
            from numbered in sameRole.Index()
            let luck = new Rng(salt + (4 * numbered.Index) + (int)sameRole.Key)
            where luck.Chance(options.BreakdownShare)
            select new Breakdown(numbered.Item.Id, luck.Between(2 * Hour, 16 * Hour), luck.Between(Hour, 3 * Hour)),
        ];
    }
}
