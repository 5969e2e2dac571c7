using Operations.Formats;
using Operations.Incidents.Situations;
using Operations.Roads;
using Operations.Solvers.Search;

namespace Operations.Benchmarks.Planning;

/// <summary>A frozen disaster on a real map: damage around a few centres, where most of the villages are too.</summary>
internal static class District
{
    public static readonly string[] Maps = ["andorra-2021.osm.pbf", "liechtenstein-2021.osm.pbf", "legazpi-philippines-2025.osm.pbf"];

    public static RoadNetwork Read(DirectoryInfo data, string map)
    {
        using var file = File.OpenRead(Path.Combine(data.FullName, "maps", map));
        return NetworkReader.Read(file, map).Network;
    }

    /// <summary>200 blockages, 3 depots and 60 villages; 30 of those need water by a deadline 2 to 12 hours away.</summary>
    public static Situation Generate(RoadNetwork network, int seed, int crews, int trucks)
    {
        var (rng, parts) = (new Rng(seed), NetworkParts.Of(network));
        var mainland = network.RoadIds.Where(road => parts.PartOf(network[road].From) == 0).ToArray();
        var centres = Enumerable.Range(0, 5).Select(_ => network.PositionOf(network[rng.Pick(mainland)].From)).ToList();
        var hit = mainland.OrderBy(road => centres.Min(network.PositionOf(network[road].From).MetresTo)).Take(800).ToArray();
        rng.Shuffle(hit.AsSpan());
        int Typical(double median) => (int)(median * Math.Exp(2.4 * (rng.NextDouble() + rng.NextDouble() - 1))) + 1;

        Site[] depots = [.. Enumerable.Range(0, 3).Select(i => new Site($"depot{i}", SiteKind.Depot, network[rng.Pick(mainland)].From))];
        Site[] villages =
        [
            .. Enumerable
                .Range(0, 60)
                .Select(i => new Site(
                    $"village{i}",
                    SiteKind.Settlement,
                    network[rng.Pick(i % 3 == 0 ? mainland : hit)].From,
                    Typical(150)
                )),
        ];
        Need[] needs =
        [
            .. villages
                .Take(trucks > 0 ? 30 : 0)
                .Select(site => new Need(
                    $"water-{site.Id}",
                    site.Id,
                    "water",
                    3 * site.People,
                    rng.Between(2 * 3600, 12 * 3600),
                    rng.Between(1, 5)
                )),
        ];
        return new Situation
        {
            Sequence = 1,
            AsOf = new DateTimeOffset(2026, 3, 1, 8, 0, 0, TimeSpan.Zero),
            Roads = [.. hit.Take(200).Select(road => new RoadCondition(road, RoadState.Blocked, Typical(3600)))],
            Sites = [.. depots, .. villages],
            Stocks = [.. depots.Select(depot => new Stock(depot.Id, "water", Math.Ceiling(needs.Sum(need => need.Quantity) / 2)))],
            Needs = needs,
            Units =
            [
                .. Enumerable.Range(0, crews).Select(i => new Unit($"crew{i}", UnitRole.Crew, depots[i % 3].Node)),
                .. Enumerable.Range(0, trucks).Select(i => new Unit($"truck{i}", UnitRole.Truck, depots[i % 3].Node) { CapacityKg = 5000 }),
            ],
        };
    }
}
